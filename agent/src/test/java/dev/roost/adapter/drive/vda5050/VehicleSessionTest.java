package dev.roost.adapter.drive.vda5050;

import static dev.roost.drive.DriveEvent.Condition.BROKEN;
import static dev.roost.drive.DriveReports.move;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.adapter.drive.MoveTracker;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.drive.DriveEvent.Arrived;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.drive.DriveReports;
import dev.roost.drive.Move;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the virtual vehicle cannot show: lost messages, and a 2.1 vehicle that follows a line. */
class VehicleSessionTest {
  private static final String TOPIC = StrictVehicle.TOPIC;
  private static final String WAY_LEFT = "{\"nodeId\": \"B\"}";

  private final DriveReports reports = new DriveReports();
  private final MoveTracker tracker = new MoveTracker();
  private final VehicleSession session =
      new VehicleSession(StrictVehicle.settings(VehicleProfile.STANDARD), tracker);

  @BeforeEach
  void start() {
    tracker.useMission(Mission.builder().sites(List.of(new Site("A", 1, 1))).build());
    tracker.start(reports, "the vehicle");
    reports.awaitHealth(BROKEN, "waiting");
    session.hear(new BrokerMessage(TOPIC + "/factsheet", "{}".getBytes(UTF_8), 0, true), 0);
    hear("", "A", "");
    reports.expect(new Located("A"));
    reports.awaitReady();
  }

  @Test
  void lostOrderIsRepeatedAndLostArrivalIsAskedFor() {
    tracker.begin(move(1, "A", "B", 0));
    LenientJson order = sentAt(0);
    assertThat(order.text("version")).isEqualTo("2.1.0");
    assertThat(order.json().toString()).doesNotContain("nodePosition");
    assertThat(session.next(SECONDS.toNanos(1))).isEmpty();
    LenientJson repeat = sentAt(4);
    assertThat(repeat.text("orderId")).isEqualTo(order.text("orderId"));
    assertThat(repeat.number("headerId")).isEqualTo(order.number("headerId") + 1);

    hear(order.text("orderId"), "A", WAY_LEFT);
    assertThat(sentAt(8).list("actions").get(0).text("actionType")).isEqualTo("stateRequest");
    assertThat(reports.unread()).isEmpty();
    hear(order.text("orderId"), "B", "");
    assertThat(reports.unread()).containsExactly(new Arrived(1));
  }

  @Test
  void orderThatEndsEarlyOrIsForgottenFails() {
    tracker.begin(move(1, "A", "B", 0));
    hear(sentAt(0).text("orderId"), "A", "");
    reports.expectFailure(1, "cancelled at the vehicle");

    tracker.begin(move(2, "A", "B", 0));
    hear(sentAt(0).text("orderId"), "A", WAY_LEFT);
    hear("", "", "");
    reports.expectFailure(2, "dropped the order");
  }

  @Test
  void vehicleWithNoPositionThatStoppedBeyondANodeDrivesOnToTheNext() {
    Site[] line = {new Site("A", 1, 1), new Site("B", 1, 1), new Site("C", 1, 1)};
    tracker.useMission(DriveReports.narrowLine(line));
    tracker.follow(DriveReports.route(1, line));
    String order = sentAt(0).text("orderId");
    session.lose("the link is lost");
    reports.expectBreakdown(1, "the link is lost");
    hear(order, "B", "{\"nodeId\": \"C\"}");
    assertThat(sentAt(0).list("actions").get(0).text("actionType")).isEqualTo("cancelOrder");
    hear(order, "B", "");
    reports.awaitReady();

    tracker.begin(move(3, "A", "B", 0));
    LenientJson onward = sentAt(0);
    assertThat(onward.list("nodes")).map(node -> node.text("nodeId")).containsExactly("B", "C");
    hear(onward.text("orderId"), "C", "");
    assertThat(reports.unread()).containsExactly(new Located("C"));
  }

  @Test
  void vehicleWithNoPositionIsJudgedByItsDistanceSinceTheLastNode() {
    byte[] factsheet = "{\"physicalParameters\": {\"length\": 1}}".getBytes(UTF_8);
    session.hear(new BrokerMessage(TOPIC + "/factsheet", factsheet, 0, true), 0);
    Move move = move(1, "A", "B", 0);
    tracker.begin(move);
    String order = sentAt(0).text("orderId");
    hearBeyondA(order, WAY_LEFT, 1.4);
    assertThat(reports.departures()).isEmpty();
    hearBeyondA(order, WAY_LEFT, 1.6);
    assertThat(reports.departures()).containsExactly(1L);

    tracker.cancel(move);
    hearBeyondA(order, "", 1.6);
    assertThat(reports.unread()).isEmpty();
    hearBeyondA(order, "", 0);
    assertThat(reports.unread()).containsExactly(new Located("A"));
  }

  @Test
  void farewellCancelsAnOrderThatNoStateHasShownYet() {
    tracker.begin(move(1, "A", "B", 0));
    sentAt(0);
    tracker.stop();
    assertThat(sentAt(0).list("actions").get(0).text("actionType")).isEqualTo("stateRequest");
    assertThat(session.farewell(0).orElseThrow().payload()).asString(UTF_8).contains("cancelOrder");
  }

  @Test
  void anotherMastersOrderIsLeftAlone() {
    hear("fleet-manager-17", "A", WAY_LEFT);
    reports.awaitHealth(BROKEN, "someone else's order");
    assertThat(session.next(0)).isEmpty();
    assertThat(session.farewell(0)).isEmpty();
  }

  @Test
  void silentVehicleIsOutOfServiceAndARetainedStateDoesNotReviveIt() {
    assertThat(session.next(SECONDS.toNanos(31))).isEmpty();
    assertThat(sentAt(46).list("actions")).hasSize(1);
    reports.awaitHealth(BROKEN, "stopped sending");
    session.hear(new BrokerMessage(TOPIC + "/state", state("", "A", ""), 0, true), 0);
    assertThat(reports.unread()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null", "[1", "{}", "{\"nodeStates\": 3, \"edgeStates\": []}"})
  void unreadableStateIsNamed(String payload) {
    session.hear(new BrokerMessage(TOPIC + "/state", payload.getBytes(UTF_8), 0, false), 0);
    reports.awaitHealth(BROKEN, "not VDA 5050 2.x");
  }

  private LenientJson sentAt(long seconds) {
    return LenientJson.parse(session.next(SECONDS.toNanos(seconds)).orElseThrow().payload());
  }

  private void hear(String orderId, String lastNodeId, String nodeStates) {
    byte[] state = state(orderId, lastNodeId, nodeStates);
    session.hear(new BrokerMessage(TOPIC + "/state", state, 0, false), 0);
  }

  private void hearBeyondA(String orderId, String nodeStates, double metres) {
    String state =
        new String(state(orderId, "A", nodeStates), UTF_8)
            .replace("\"agvPosition\": null", "\"distanceSinceLastNode\": " + metres);
    session.hear(new BrokerMessage(TOPIC + "/state", state.getBytes(UTF_8), 0, false), 0);
  }

  private static byte[] state(String orderId, String lastNodeId, String nodeStates) {
    return """
        {"version": "2.1.0", "orderId": "%s", "lastNodeId": "%s", "nodeStates": [%s],
         "edgeStates": [], "driving": false, "operatingMode": "AUTOMATIC", "agvPosition": null,
         "errors": [null], "batteryState": {"batteryCharge": 80},
         "safetyState": {"eStop": "NONE", "fieldViolation": false}}
        """
        .formatted(orderId, lastNodeId, nodeStates)
        .getBytes(UTF_8);
  }
}
