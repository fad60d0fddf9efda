package dev.roost.adapter.drive.vda5050;

import static dev.roost.drive.DriveEvent.Condition.BROKEN;
import static dev.roost.drive.DriveEvent.Condition.READY;
import static dev.roost.drive.DriveReports.narrowLine;
import static dev.roost.drive.DriveReports.route;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.drive.DriveEvent.Arrived;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.graph.Edge;
import dev.roost.mission.Mission;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A vehicle that gets away from its order. The drive must say no more than it knows. */
class LostVehicleTest extends VehicleBench {
  private static final Health FIT = new Health(READY, "");

  @ParameterizedTest
  @EnumSource
  void vehicleThatDroveOnIsLocatedBeforeItIsReady(VehicleKind kind) {
    setOutAndLoseTheLink(kind);
    vehicle.reachNextNode();
    vehicle.reachNextNode();
    exchange();
    assertThat(reports.unread()).containsExactly(new Located("C"), FIT);
  }

  @ParameterizedTest
  @EnumSource
  void vehicleThatIsStillDrivingStaysBrokenUntilItHasStopped(VehicleKind kind) {
    setOutAndLoseTheLink(kind);
    vehicle.reachNextNode();
    session.hear(vehicle.state(), nowNanos);
    reports.awaitHealth(BROKEN, "still driving");
    exchange();
    assertThat(reports.unread()).containsExactly(new Located("B"), FIT);
  }

  @ParameterizedTest
  @EnumSource
  void vehicleThatNeverLeftIsLocatedAtItsOrigin(VehicleKind kind) {
    setOutAndLoseTheLink(kind);
    exchange();
    reports.awaitHealth(BROKEN, "still driving");
    assertThat(reports.unread()).containsExactly(new Located("A"), FIT);
  }

  @Test
  void vehicleThatStoppedOnItsFirstEdgeIsNotLocatedAtItsOrigin() {
    setOutAndLoseTheLink(VehicleKind.V2_1);
    vehicle.x = 2;
    exchange();
    reports.awaitHealth(BROKEN, "still driving");
    assertThat(reports.unread()).containsExactly(FIT);
  }

  @ParameterizedTest
  @EnumSource
  void repeatedMoveIsFinishedFromBeyondItsEnd(VehicleKind kind) {
    setOutAndLoseTheLink(kind);
    vehicle.reachNextNode();
    vehicle.y = 2;
    exchange();
    reports.awaitReady();
    tracker.follow(route(4, A, B));
    exchange();
    assertThat(reports.unread()).isEmpty();
    assertThat(vehicle.way()).containsExactly("B");
    reachNextNode();
    assertThat(reports.unread()).containsExactly(new Arrived(4));
  }

  @ParameterizedTest
  @EnumSource
  void repeatedMoveOnACurvedLaneNeverLeadsBackToTheOrigin(VehicleKind kind) {
    setOut(kind);
    vehicle.x = vehicle.y = 2;
    for (int number = 4; number <= 5; number++) {
      tracker.cancel(tracker.wanted().route().get(0));
      pass(4);
      tracker.follow(route(number, A, B));
      pass(4);
      assertThat(vehicle.way()).containsExactly("B");
    }
  }

  @Test
  void vehicleThatWasStoppedTwiceOnABlockedLaneStillTakesAnother() {
    start(VehicleKind.V3_0);
    for (int number = 1; number <= 2; number++) {
      tracker.follow(route(number, A, B));
      pass(4);
      vehicle.x = 2;
      vehicle.raise("NODE_UNREACHABLE", "CRITICAL");
      pass(4);
      reports.expectFailure(number, "NODE_UNREACHABLE");
    }
    tracker.follow(route(3, A, D));
    pass(4);
    assertThat(vehicle.way()).containsExactly("A", "D");
  }

  @Test
  void failureFreesANarrowLaneOnlyIfTheVehicleStopsAtItsOrigin() {
    start(VehicleKind.V3_0);
    tracker.useMission(narrowLine(A, B));
    tracker.follow(route(1, A, B));
    exchange();
    vehicle.raise("NODE_UNREACHABLE", "CRITICAL");
    pass(4);
    reports.expectFailure(1, "NODE_UNREACHABLE");

    tracker.follow(route(2, A, B));
    pass(4);
    vehicle.raise("NODE_UNREACHABLE", "CRITICAL");
    session.hear(vehicle.state(), nowNanos);
    vehicle.x = 2;
    exchange();
    reports.expectBreakdown(2, "NODE_UNREACHABLE");
    pass(10);
    assertThat(reports.unread()).containsExactly(FIT);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void failureIsJudgedByTheLaneOnWhichTheVehicleStops(boolean rollsOn) {
    start(VehicleKind.V3_0);
    List<Edge> edges = List.of(new Edge(0, 1, 5), new Edge(1, 2, 5).withCapacity(1, false));
    tracker.useMission(Mission.builder().sites(List.of(A, B, C)).edges(edges).build());
    tracker.follow(route(1, A, B, C));
    exchange();
    vehicle.x = 2;
    vehicle.raise("NODE_UNREACHABLE", "CRITICAL");
    session.hear(vehicle.state(), nowNanos);
    if (rollsOn) {
      vehicle.reachNextNode();
      vehicle.y = 2;
    }
    exchange();
    if (rollsOn) {
      reports.expect(new Arrived(1));
      reports.expectBreakdown(2, "NODE_UNREACHABLE");
    } else {
      reports.expectFailure(1, "NODE_UNREACHABLE");
    }
  }

  @ParameterizedTest
  @EnumSource(names = "ISAAC", mode = EnumSource.Mode.EXCLUDE)
  void vehicleLeavesOnceItsLengthIsClearOfTheOrigin(VehicleKind kind) {
    start(kind);
    byte[] factsheet = "{\"physicalParameters\": {\"length\": 2}}".getBytes(UTF_8);
    session.hear(new BrokerMessage(StrictVehicle.TOPIC + "/factsheet", factsheet, 0, true), 0);
    tracker.follow(route(1, A, B, C));
    exchange();
    vehicle.x = 2.4;
    exchange();
    assertThat(reports.departures()).isEmpty();
    vehicle.x = 2.6;
    exchange();
    reachNextNode();
    assertThat(reports.departures()).containsExactly(1L);

    vehicle.y = 4;
    tracker.cancel(tracker.wanted().route().get(0));
    exchange();
    tracker.follow(route(3, B, A));
    exchange();
    assertThat(vehicle.way()).containsExactly("B", "A");
    assertThat(reports.departures()).as("on its way back to B").containsExactly(1L);
  }

  @Test
  void vehicleOfUnknownLengthNeverLeaves() {
    setOut(VehicleKind.V2_1);
    vehicle.x = 4;
    exchange();
    assertThat(reports.departures()).isEmpty();
  }

  @Test
  void vehicleThatDropsItsOrderElsewhereDoesNotFailBackToItsOrigin() {
    setOut(VehicleKind.V2_1);
    vehicle = new StrictVehicle(VehicleKind.V2_1);
    vehicle.x = vehicle.y = 5;
    exchange();
    assertThat(reports.unread()).containsExactly(new Located("C"));
  }

  @Test
  void vehicleThatAnotherMasterTakesIsBrokenBeforeItsMoveFails() {
    setOut(VehicleKind.V2_1);
    String state = new String(vehicle.state().payload(), UTF_8).replace("roost-", "other-");
    session.hear(new BrokerMessage(vehicle.state().topic(), state.getBytes(UTF_8), 0, false), 0);
    reports.expectBreakdown(1, "someone else's order");
  }

  private void setOut(VehicleKind kind) {
    start(kind);
    tracker.follow(route(1, A, B, C, D));
    exchange();
  }

  private void setOutAndLoseTheLink(VehicleKind kind) {
    setOut(kind);
    session.lose("the link is lost");
    reports.expectBreakdown(1, "the link is lost");
  }
}
