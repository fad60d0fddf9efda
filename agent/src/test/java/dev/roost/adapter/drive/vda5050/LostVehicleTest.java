package dev.roost.adapter.drive.vda5050;

import static dev.roost.drive.DriveEvent.Condition.BROKEN;
import static dev.roost.drive.DriveEvent.Condition.READY;
import static dev.roost.drive.DriveReports.route;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.adapter.mqtt.BrokerMessage;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.drive.DriveEvent.Located;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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
