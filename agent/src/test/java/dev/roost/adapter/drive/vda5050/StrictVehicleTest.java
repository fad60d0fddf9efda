package dev.roost.adapter.drive.vda5050;

import static dev.roost.adapter.drive.vda5050.VehicleKind.ISAAC;
import static dev.roost.adapter.drive.vda5050.VehicleKind.V2_1;
import static dev.roost.adapter.drive.vda5050.VehicleKind.V3_0;
import static dev.roost.drive.DriveEvent.Condition.BROKEN;
import static dev.roost.drive.DriveEvent.Condition.LOW_BATTERY;
import static dev.roost.drive.DriveReports.route;
import static dev.roost.drive.DriveReports.site;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;

import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.drive.DriveEvent.Arrived;
import dev.roost.drive.DriveEvent.Charge;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.drive.Move;
import dev.roost.graph.Edge;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The session against each kind of vehicle, in virtual time. */
class StrictVehicleTest extends VehicleBench {
  @ParameterizedTest
  @EnumSource
  void followsARouteFromALittleBesideItsSite(VehicleKind kind) {
    start(kind);
    vehicle.x = 0.2;
    tracker.follow(route(1, A, B, C, D, E));
    exchange();
    for (int move = 1; move <= 4; move++) {
      assertThat(reports.unread()).isEmpty();
      if (kind != ISAAC) {
        assertThat(vehicle.way()).as("a way on which to keep its speed").hasSize(move < 4 ? 2 : 1);
      }
      reachNextNode();
      reports.expect(new Arrived(move));
    }
    assertThat(vehicle.way()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void routeThatIsCutShortEndsAtTheFirstNodeWhereItCan(VehicleKind kind) {
    start(kind);
    tracker.follow(route(1, A, B, C, D, E));
    exchange();
    tracker.follow(route(1, A, B));
    reachNextNode();
    assertThat(vehicle.way()).containsExactly("C");
    reachNextNode();
    assertThat(reports.unread()).containsExactly(new Located("C"));
    assertThat(vehicle.way()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void vehicleThatStoppedBeyondAPlaceIsLocatedOnlyOnceItIsBackThere(VehicleKind kind) {
    start(kind);
    List<Move> route = route(1, A, B, C);
    tracker.follow(route);
    exchange();
    tracker.cancel(route.get(0));
    vehicle.reachNextNode();
    vehicle.y = 2;
    exchange();
    assertThat(vehicle.way()).isEmpty();

    tracker.follow(route(3, A, D));
    exchange();
    assertThat(reports.unread()).isEmpty();
    assertThat(vehicle.way()).containsExactly("B");
    reachNextNode();
    assertThat(reports.unread()).containsExactly(new Located("B"));
  }

  @ParameterizedTest
  @EnumSource
  void getsNoOrderWhileItsEmergencyStopIsActive(VehicleKind kind) {
    start(kind);
    vehicle.safety.put("eStop", "MANUAL");
    exchange();
    tracker.follow(route(1, A, B));
    exchange();
    reports.expectBreakdown(1, "emergency stop is active");
    assertThat(vehicle.orders).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"eStop,", "eStop,PRESSED", "eStop,true", "fieldViolation,", "fieldViolation,maybe"})
  void isNeverReadyWithSafetyFieldsThatCannotBeRead(String key, String value) {
    start(V3_0);
    vehicle.safety.put(key, value);
    exchange();
    reports.awaitHealth(BROKEN, "safetyState cannot be read");
  }

  @ParameterizedTest
  @CsvSource({"V2_1,maxSpeed", "V3_0,maximumSpeed"})
  void orderHasTheMapsOwnIdsLevelsAndSpeeds(VehicleKind kind, String speedKey) {
    start(kind);
    Site attic = site("attic", 0, 0).withLevel("top");
    Edge lift = new Edge(0, 1, 5).withId("lift 1").withMaxSpeed(0.3);
    tracker.useMission(
        Mission.builder().sites(List.of(A.withLevel("hall"), attic)).edges(List.of(lift)).build());
    tracker.follow(route(1, A, attic));
    exchange();
    LenientJson edge = new LenientJson(vehicle.orders.get(0)).list("edges").get(0);
    assertThat(edge.text("edgeId")).isEqualTo("lift 1");
    assertThat(edge.number(speedKey)).isEqualTo(0.3);
    reachNextNode();
    assertThat(vehicle.map).isEqualTo("top");
    assertThat(reports.unread()).containsExactly(new Arrived(1));
  }

  @ParameterizedTest
  @CsvSource({"INORBIT,noRouteError", "V3_0,START_NODE_OUT_OF_RANGE"})
  void refusalThatCitesNoOrderFailsTheMoveAtOnceAndIsNotHeldAgainstTheNext(
      VehicleKind kind, String type) {
    start(kind);
    vehicle.ignoresOrders = true;
    tracker.follow(route(1, A, B));
    exchange();
    vehicle.raise("dustyScanner", "WARNING");
    exchange();
    assertThat(reports.unread()).isEmpty();
    vehicle.raise(type, "WARNING");
    exchange();
    reports.expectFailure(1, "refused the order: " + type + " says the maker");

    tracker.follow(route(2, A, B));
    pass(5);
    assertThat(reports.unread()).isEmpty();
    pass(7);
    reports.expectFailure(2, "did not take the order: " + type);
  }

  @Test
  void vehicleThatTakesNoUpdateGetsANewOrderWhereItsFirstEnds() {
    start(V2_1);
    tracker.follow(route(1, A, B, C, D));
    exchange();
    vehicle.ignoresOrders = true;
    reachNextNode();
    vehicle.raise("orderUpdateError", "WARNING");
    exchange();
    vehicle.ignoresOrders = false;
    reachNextNode();
    reachNextNode();
    assertThat(reports.unread()).containsExactly(new Arrived(1), new Arrived(2), new Arrived(3));
  }

  @Test
  void lostUpdateIsRepeatedToAVehicleThatHasRunOutOfWay() {
    start(V2_1);
    tracker.follow(route(1, A, B, C, D));
    exchange();
    vehicle.ignoresOrders = true;
    reachNextNode();
    reachNextNode();
    vehicle.ignoresOrders = false;
    pass(4);
    reachNextNode();
    assertThat(reports.unread()).containsExactly(new Arrived(1), new Arrived(2), new Arrived(3));
  }

  @ParameterizedTest
  @CsvSource({"V3_0,NODE_UNREACHABLE,CRITICAL", "ISAAC,'',FATAL"})
  void blockedWayFailsTheMoveAndLeavesTheVehicleInService(
      VehicleKind kind, String type, String level) {
    start(kind);
    tracker.follow(route(1, A, B));
    exchange();
    vehicle.raise(type, level);
    exchange();
    reports.expectFailure(1, "says the maker");
    tracker.follow(route(2, A, D));
    exchange();
    reachNextNode();
    assertThat(reports.unread()).containsExactly(new Arrived(2));
  }

  @Test
  void vehicleAtASiteThatARevisionAddsIsFoundThere() {
    start(V2_1);
    vehicle.x = 30;
    exchange();
    reports.awaitHealth(BROKEN, "stands at no site");
    tracker.useMission(Mission.builder().sites(List.of(A, site("new", 30, 0))).build());
    session.review(nowNanos);
    reports.expect(new Located("new"));
    reports.awaitReady();
  }

  @Test
  void vehicleThatIsTakenFromItsEdgeByHandIsNotThoughtToBeThereStill() {
    start(V2_1);
    List<Move> route = route(1, A, B);
    tracker.follow(route);
    exchange();
    tracker.cancel(route.get(0));
    vehicle.y = 5;
    exchange();
    reports.expect(new Located("D"));
    vehicle.x = -30;
    exchange();
    reports.awaitHealth(BROKEN, "stands at no site");
  }

  @Test
  void passerByIsWaitedOutAndALastingObstacleIsNot() {
    start(V2_1);
    for (int passerBy = 0; passerBy < 6; passerBy++) {
      vehicle.safety.put("fieldViolation", true);
      pass(6);
      vehicle.safety.put("fieldViolation", false);
      pass(1);
    }
    assertThat(reports.unread()).isEmpty();
    vehicle.safety.put("fieldViolation", true);
    pass(31);
    reports.awaitHealth(BROKEN, "protective field");
  }

  @ParameterizedTest
  @EnumSource(names = "ISAAC", mode = EXCLUDE)
  void vehicleThatChargesOfItsOwnAccordIsUsedOnceItIsFull(VehicleKind kind) {
    start(kind);
    vehicle.charging = true;
    exchange();
    reports.expect(new Health(LOW_BATTERY, "80%, charging"));
    vehicle.percent = 100;
    exchange();
    reports.awaitReady();
    assertThat(vehicle.charging).isTrue();
    tracker.follow(route(1, A, B));
    exchange();
    assertThat(vehicle.way()).containsExactly("B");
  }

  @ParameterizedTest
  @EnumSource(names = "ISAAC", mode = EXCLUDE)
  void chargesEachTimeItIsToldAndStaysInService(VehicleKind kind) {
    start(kind);
    for (int time = 0; time < 2; time++) {
      tracker.chargeAt(A);
      pass(10);
      tracker.chargeAt(null);
      pass(10);
    }
    assertThat(reports.charges())
        .extracting(Charge::charging)
        .containsExactly(false, true, false, true, false);
    assertThat(vehicle.actions)
        .filteredOn(action -> !action.containsValue("clearInstantActions"))
        .hasSize(4);
    assertThat(reports.unread()).isEmpty();
  }

  @Test
  void actionIsNotRepeatedToAVehicleThatIsOnlySlowToSendItsState() {
    start(VehicleKind.INORBIT);
    tracker.chargeAt(A);
    for (int second = 0; second < 5; second++) {
      session.next(SECONDS.toNanos(second)).ifPresent(vehicle::receive);
    }
    assertThat(vehicle.actions)
        .extracting(action -> action.get("actionType"))
        .containsExactly("startCharging", "stateRequest");
  }

  @Test
  void isaacIsNeverSentToASiteWithNoPosition() {
    start(ISAAC);
    tracker.follow(route(1, A, new Site("task", 1, 1)));
    exchange();
    reports.expectFailure(1, "needs a position");
  }

  @Test
  void instantActionsOfVersion3DoNotPileUp() {
    start(V3_0);
    tracker.follow(route(1, A, B));
    exchange();
    int most = 0;
    for (int second = 0; second < 3600; second++) {
      nowNanos += SECONDS.toNanos(1);
      Optional<BrokerMessage> message = session.next(nowNanos);
      message.ifPresent(vehicle::receive);
      message.ifPresent(any -> session.hear(vehicle.state(), nowNanos));
      most = Math.max(most, vehicle.actions.size());
    }
    assertThat(most).isBetween(2, 10);
    assertThat(reports.unread()).isEmpty();
  }

  @Test
  void vehicleWhoseStateHasGrownTooLargeToReadIsCleared() {
    start(V3_0);
    vehicle.actions.addAll(Collections.nCopies(30_000, Map.of("actionStatus", "FINISHED")));
    session.hear(new BrokerMessage(StrictVehicle.TOPIC + "/state", new byte[0], 0, false), 0);
    for (int second = 0; second < 30; second++) {
      session.next(SECONDS.toNanos(second)).ifPresent(vehicle::receive);
    }
    assertThat(vehicle.actions).hasSizeLessThan(10);
  }

  @ParameterizedTest
  @CsvSource({"under way,1", "order lost,0", "just cancelled,1", "unheard,0", "link lost,0"})
  void isaacIsToldToCancelOnlyAnOrderThatItIsKnownToRun(String situation, int cancels) {
    start(ISAAC);
    vehicle.ignoresOrders = situation.equals("order lost");
    tracker.follow(route(1, A, B));
    exchange();
    if (situation.equals("unheard") || situation.equals("link lost")) {
      vehicle.reachNextNode();
      nowNanos += SECONDS.toNanos(10);
    }
    if (situation.equals("link lost")) {
      session.lose("the link is lost");
    }
    tracker.stop();
    if (!situation.equals("under way")) {
      session.next(nowNanos).ifPresent(vehicle::receive);
    }
    session.farewell(nowNanos).ifPresent(vehicle::receive);
    assertThat(vehicle.actions).hasSize(cancels);
  }

  @ParameterizedTest
  @ValueSource(strings = {"agv7", "plant/agv7", "a/b/c/d/e"})
  void topicMayHaveAnyLevelsSinceTheVehicleNamesItself(String topic) {
    start(V2_1);
    var settings = new VehicleSettings(topic, V2_1.profile, null, 0.5, 1, 20, 95, Duration.ZERO);
    session = new VehicleSession(settings, tracker);
    assertThat(session.next(0).orElseThrow().topic()).isEqualTo(topic + "/instantActions");
    session.hear(new BrokerMessage(topic + "/state", vehicle.state().payload(), 0, false), 0);
    tracker.chargeAt(A);
    LenientJson action = LenientJson.parse(session.next(0).orElseThrow().payload());
    assertThat(action.text("manufacturer") + " " + action.text("serialNumber")).isEqualTo("Acme 7");
  }

  @Test
  void isaacWithoutItsProfileIsNamed() {
    start(V2_1);
    session.hear(new StrictVehicle(ISAAC).state(), nowNanos);
    reports.awaitHealth(BROKEN, "profile=isaac");
  }
}
