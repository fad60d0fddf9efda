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

import dev.roost.adapter.drive.MoveTracker;
import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.drive.DriveEvent.Arrived;
import dev.roost.drive.DriveEvent.Charge;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.drive.DriveReports;
import dev.roost.drive.Move;
import dev.roost.graph.Edge;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The session against each kind of vehicle, in virtual time. */
class StrictVehicleTest {
  private static final Site A = site("A", 0, 0);
  private static final Site B = site("B", 5, 0);
  private static final Site C = site("C", 5, 5);
  private static final Site D = site("D", 0, 5);
  private static final Site E = site("E", 0, 10);

  private final DriveReports reports = new DriveReports();
  private final MoveTracker tracker = new MoveTracker();
  private StrictVehicle vehicle;
  private VehicleSession session;
  private long nowNanos;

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
    reports.expect(new Arrived(1));
    tracker.follow(route(2, B, A));
    exchange();
    assertThat(vehicle.way()).containsExactly("C");
    reachNextNode();
    assertThat(reports.unread()).containsExactly(new Located("C"));
    assertThat(vehicle.way()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void cancelledVehicleCountsAtItsLastNodeAndSetsOutFromWhereItStopped(VehicleKind kind) {
    start(kind);
    List<Move> route = route(1, A, B, C);
    tracker.follow(route);
    exchange();
    tracker.cancel(route.get(0));
    vehicle.reachNextNode();
    vehicle.y = 2;
    exchange();
    assertThat(vehicle.way()).isEmpty();
    reports.expect(new Located("B"));

    tracker.follow(route(3, B, A));
    exchange();
    assertThat(vehicle.way()).containsExactly("B", "A");
    reachNextNode();
    reachNextNode();
    assertThat(reports.unread()).containsExactly(new Arrived(3));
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
  @CsvSource({"INORBIT,noRouteError", "ISAAC,validationError", "V3_0,START_NODE_OUT_OF_RANGE"})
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
    assertThat(vehicle.actions).hasSize(4);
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
  void isaacWithoutItsProfileIsNamed() {
    start(V2_1);
    session.hear(new StrictVehicle(ISAAC).state(), nowNanos);
    reports.awaitHealth(BROKEN, "profile=isaac");
  }

  private void start(VehicleKind kind) {
    tracker.useMission(Mission.builder().sites(List.of(A, B, C, D, E)).build());
    tracker.start(reports, "the vehicle");
    vehicle = new StrictVehicle(kind);
    session = new VehicleSession(StrictVehicle.settings(kind.profile), tracker);
    exchange();
    reports.awaitHealth(BROKEN, "waiting");
    reports.expect(new Located("A"));
    reports.awaitReady();
  }

  /** The vehicle sends its state, and again after each message, until none is due. */
  private void exchange() {
    for (int messages = 0; messages < 10; messages++) {
      session.hear(vehicle.state(), nowNanos);
      Optional<BrokerMessage> message = session.next(nowNanos);
      if (message.isEmpty()) {
        return;
      }
      vehicle.receive(message.get());
    }
    throw new AssertionError("the session never falls silent");
  }

  private void pass(int seconds) {
    for (int second = 0; second < seconds; second++) {
      nowNanos += SECONDS.toNanos(1);
      exchange();
    }
  }

  private void reachNextNode() {
    vehicle.reachNextNode();
    exchange();
  }
}
