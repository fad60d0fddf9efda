package dev.roost.adapter.drive.vda5050;

import static dev.roost.adapter.drive.vda5050.VehicleKind.INORBIT;
import static dev.roost.adapter.drive.vda5050.VehicleKind.ISAAC;
import static dev.roost.adapter.drive.vda5050.VehicleKind.V2_1;
import static dev.roost.drive.DriveReports.route;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.drive.DriveEvent.Arrived;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.graph.Edge;
import dev.roost.mission.Mission;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Vehicles that lack optional fields, or limit how often they take orders. */
class FactsheetTest extends VehicleBench {
  private static final String POSITION = "order.nodes.nodePosition";

  @ParameterizedTest
  @CsvSource({"V2_1,maxSpeed", "V3_0,maximumSpeed"})
  void onlyListedFieldsAreSentEvenFromBesideTheSite(VehicleKind kind, String speed) {
    startWithSpeedLimit(kind);
    vehicle.unsupported = Set.of("theta", "allowedDeviationXY", "allowedDeviationTheta", speed);
    vehicle.factsheet = supporting(POSITION, "state.agvPosition.theta");
    vehicle.x = 0.2;
    driveToD();
    assertThat(vehicle.refusals).isZero();
  }

  @Test
  void listedFieldsAreSentAndSoIsAPositionThatTheListForgets() {
    startWithSpeedLimit(V2_1);
    vehicle.factsheet = supporting("order.edge.maxSpeed", POSITION + ".allowedDeviationXy");
    driveToD();
    assertThat(vehicle.orders.toString())
        .contains("maxSpeed", "nodePosition", "allowedDeviationXY")
        .doesNotContainIgnoringCase("theta");
  }

  @ParameterizedTest
  @CsvSource({"SUPPORTED,false", "REQUIRED,true"})
  void orientationThatCannotBeLeftOpenIsSentOnlyIfRequired(String support, boolean sent) {
    start(V2_1);
    vehicle.factsheet = supporting(POSITION + ".theta").replace("SUPPORTED", support);
    driveToD();
    assertThat(vehicle.orders.toString().contains("theta")).isEqualTo(sent);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[1",
        "{protocolFeatures: {optionalParameters: []}}",
        "{protocolFeatures: 3, protocolLimits: {timing: {minOrderInterval: -1}}}"
      })
  void factsheetThatSaysNothingChangesNothing(String factsheet) {
    startWithSpeedLimit(V2_1);
    vehicle.factsheet = factsheet;
    driveToD();
    assertThat(vehicle.orders.toString()).contains("theta", "allowedDeviationXY", "maxSpeed");
  }

  @Test
  void vehicleThatGivesNoFactsheetIsOrderedAfterAShortWait() {
    start(V2_1);
    vehicle.factsheet = null;
    tracker.follow(route(1, A, B));
    pass(5);
    assertThat(orderSeconds).containsExactly(4.0);
  }

  @Test
  void factsheetThatComesDuringAnOrderLeavesItsUpdatesAlone() {
    start(V2_1);
    tracker.follow(route(1, A, B, C, D));
    exchange();
    byte[] factsheet = supporting(POSITION).getBytes(UTF_8);
    session.hear(new BrokerMessage(StrictVehicle.TOPIC + "/factsheet", factsheet, 0, true), 0);
    reachNextNode();
    assertThat(vehicle.way()).containsExactly("C", "D");
  }

  @ParameterizedTest
  @CsvSource({
    "INORBIT,allowedDeviationTheta",
    "V2_1,theta",
    "V2_1,maxSpeed",
    "V3_0,allowedDeviationXY",
    "V3_0,maximumSpeed"
  })
  void fieldThatARefusalNamesIsLeftOutAndNoMoveFails(VehicleKind kind, String field) {
    startWithSpeedLimit(kind);
    vehicle.unsupported = Set.of(field);
    driveToD();
    assertThat(vehicle.refusals).isOne();
  }

  @Test
  void refusalThatNamesNoFieldIsMendedByTheFactsheetOfVersion2() {
    startWithSpeedLimit(INORBIT);
    vehicle.unsupported = Set.of("allowedDeviationXY");
    vehicle.namesFields = false;
    vehicle.factsheet = supporting(POSITION + ".theta").replace("SUPPORTED", "REQUIRED");
    tracker.follow(route(1, A, B));
    exchange();
    reports.expectBreakdown(1, "refused the order: orderError");
    reports.expect(new Located("A"));
    reports.awaitReady();
    driveToD();
  }

  @Test
  void orderThatTheVehicleCannotReadIsItsOwnFaultAndTheReferencesAreGiven() {
    start(ISAAC);
    refuseWith("validationError", "Error", "bad timestamp");
    reports.expectBreakdown(1, "refused the order: validationError (Error: bad timestamp)");
    pass(1);
    reports.expect(new Located("A"));
    pass(58);
    assertThat(reports.unread()).isEmpty();
    pass(2);
    reports.awaitReady();
  }

  @Test
  void refusalThatCitesAPlaceIsHeldAgainstTheLane() {
    start(V2_1);
    refuseWith("orderError", "nodeId", "B");
    reports.expectFailure(1, "orderError (nodeId: B)");
  }

  @ParameterizedTest
  @CsvSource({"V2_1,minOrderInterval", "V3_0,minimumOrderInterval"})
  void ordersUpdatesAndRepeatsKeepTheLeastInterval(VehicleKind kind, String key) {
    start(kind);
    vehicle.factsheet = "{protocolLimits: {timing: {%s: 7.5}}}".formatted(key);
    vehicle.ignoresOrders = true;
    tracker.follow(route(1, A, B, C, D, E, A));
    exchange();
    vehicle.ignoresOrders = false;
    pass(8);
    assertThat(vehicle.way()).as("enough way until the next update").hasSize(3);
    for (int move = 1; move <= 5; move++) {
      reachNextNode();
      reports.expect(new Arrived(move));
      pass(3);
    }
    tracker.follow(route(6, A, B));
    pass(9);
    assertThat(orderSeconds).containsExactly(0.0, 8.0, 16.0, 24.0);
    assertThat(reports.unread()).isEmpty();
  }

  /** Only the last of the three edges to D has the limit, so an update is the first to carry it. */
  private void startWithSpeedLimit(VehicleKind kind) {
    start(kind);
    List<Edge> edges = List.of(new Edge(2, 3, 5).withMaxSpeed(0.3));
    tracker.useMission(Mission.builder().sites(List.of(A, B, C, D)).edges(edges).build());
  }

  private void driveToD() {
    tracker.follow(route(11, A, B, C, D));
    exchange();
    for (int move = 11; move <= 13; move++) {
      reachNextNode();
      assertThat(reports.unread()).containsExactly(new Arrived(move));
      reports.next();
    }
  }

  private void refuseWith(String type, String key, String value) {
    vehicle.ignoresOrders = true;
    tracker.follow(route(1, A, B));
    exchange();
    var references = List.of(Map.of("referenceKey", key, "referenceValue", value));
    vehicle.errors.add(
        Map.of("errorType", type, "errorLevel", "WARNING", "errorReferences", references));
    exchange();
  }

  private static String supporting(String... parameters) {
    return Stream.of(parameters)
        .map(name -> "{parameter: '" + name + "', support: 'SUPPORTED'}")
        .collect(joining(",", "{protocolFeatures: {optionalParameters: [", "]}}"));
  }
}
