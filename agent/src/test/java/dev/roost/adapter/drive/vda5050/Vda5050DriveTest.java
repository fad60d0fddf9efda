package dev.roost.adapter.drive.vda5050;

import static dev.roost.drive.DriveEvent.Condition.BROKEN;
import static dev.roost.drive.DriveEvent.Condition.LOW_BATTERY;
import static dev.roost.drive.DriveReports.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.adapter.drive.ScriptedDevice;
import dev.roost.adapter.drive.catalog.DriveCatalog;
import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent.Arrived;
import dev.roost.drive.DriveEvent.Charge;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.drive.DriveReports;
import dev.roost.drive.Move;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.Mosquitto;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Against the virtual vehicle of vda-5050-lib, on Mosquitto. */
@Execution(ExecutionMode.CONCURRENT)
class Vda5050DriveTest {
  private static final Site A = site("A", 0, 0);
  private static final Site B = site("Halle Süd/#1", 5, 0);
  private static final Site C = site("C", 0, 5);

  /** The vehicle never gets there. */
  private static final Site FAR = site("far", -1e6, 0);

  @TempDir Path directory;
  private final DriveReports reports = new DriveReports();
  private final Mosquitto broker = Mosquitto.start();
  private ScriptedDevice vehicle;
  private Drive drive;

  @BeforeEach
  void switchOn() throws IOException {
    startVehicle();
    startDrive(A);
  }

  @AfterEach
  void clearUp() throws IOException {
    drive.close();
    vehicle.close();
    broker.close();
  }

  @Test
  void arrivesAndARestartedAgentCarriesOnWithTheSameNumbers() {
    drive.go(new Move(1, A, B, 0));
    reports.expect(new Arrived(1));
    drive.close();

    startDrive(B);
    drive.go(new Move(1, B, C, 0));
    reports.expect(new Arrived(1));
    assertThat(vehicle.lines("edge"))
        .containsExactly("edge A to Halle Süd/#1", "edge Halle Süd/#1 to C");
    assertThat(vehicle.lines("cancelled")).isEmpty();
  }

  @Test
  void carriedVehicleIsLocatedAndOneLeftOffTheSitesIsOutOfService() throws IOException {
    vehicle.play("carry 20 20");
    reports.awaitHealth(BROKEN, "stands at no site");
    vehicle.play("carry 0.2 5.1");
    reports.expect(new Located("C"));
    reports.awaitReady();
    drive.go(new Move(1, C, A, 0));
    reports.expect(new Arrived(1));
  }

  @Test
  void retainedFactsheetDecidesWhatAnOrderHolds() throws IOException {
    drive.close();
    vehicle.play("factsheet order.nodes.nodePosition");
    vehicle.play("carry 0.2 0");
    startDrive(A);
    drive.go(new Move(1, A, B, 0));
    reports.expect(new Arrived(1));
    assertThat(vehicle.lines("fields")).containsExactly("fields x y mapId");
  }

  @Test
  void followsARouteAndTakesAnUpdateOnTheWay() {
    drive.follow(DriveReports.route(1, A, B, C, A, FAR, B));
    for (int move = 1; move <= 3; move++) {
      reports.expect(new Arrived(move));
    }
    vehicle.awaitLines("update", 1);
    vehicle.awaitLines("edge A to far", 1);
    assertThat(vehicle.lines("cancelled")).isEmpty();
  }

  @Test
  void chargesWhenToldAndStopsBeforeItDrives() throws IOException {
    vehicle.play("battery 50");
    drive.startCharging(A);
    reports.awaitCharge(Charge::charging);
    drive.stopCharging();
    drive.go(new Move(1, A, B, 0));
    reports.expect(new Arrived(1));
    reports.awaitCharge(charge -> !charge.charging());
  }

  @Test
  void cancelledVehicleReturnsByWayOfItsOrigin() throws IOException {
    Move move = setOut(1);
    reports.awaitDeparture(1);
    drive.cancel(move);
    vehicle.awaitLines("cancelled", 1);
    leaveOnTheEdge();
    drive.go(new Move(2, A, C, 0));
    reports.expect(new Arrived(2));
    assertThat(vehicle.lines("edge"))
        .containsExactly("edge A to far", "edge roost-start to A", "edge A to C");
  }

  @Test
  void closingStopsTheVehicleAndTheNextAgentDrivesOn() throws IOException {
    setOut(1);
    drive.close();
    vehicle.awaitLines("cancelled", 1);
    vehicle.play("carry -3 0");

    openDrive();
    reports.awaitReady();
    drive.go(new Move(1, A, FAR, 0));
    vehicle.awaitLines("edge", 2);
    assertThat(vehicle.lines("edge")).endsWith("edge roost-start to far");
  }

  @Test
  void faultsAndALowBatteryTakeItOutOfServiceWhileTheyLast() throws IOException {
    vehicle.play("battery 19");
    reports.expect(new Health(LOW_BATTERY, "19%"));
    vehicle.play("battery 21");
    vehicle.play("mode MANUAL");
    reports.awaitHealth(BROKEN, "'MANUAL'");
    vehicle.play("battery 90");
    vehicle.play("estop REMOTE");
    reports.awaitHealth(BROKEN, "emergency stop");
    vehicle.play("mode AUTOMATIC");
    vehicle.play("carry 0 5 attic");
    vehicle.play("estop NONE");
    reports.awaitHealth(BROKEN, "on map 'attic'");
    vehicle.play("carry 0 0");
    reports.awaitReady();

    setOut(1);
    vehicle.play("estop AUTOACK");
    vehicle.play("estop NONE");
    vehicle.play("fault add");
    reports.expectBreakdown(1, "scanner is dirty");
    vehicle.awaitLines("cancelled", 1);
    vehicle.play("fault remove");
    reports.awaitReady();
  }

  @Test
  void lostVehicleFailsItsMoveAndIsTakenBack() throws IOException {
    setOut(1);
    vehicle.close();
    reports.expectBreakdown(1, "lost its connection");
    startVehicle();
    reports.awaitLocation("A");
    reports.awaitReady();
    vehicle.play("stop");
    reports.awaitHealth(BROKEN, "gone offline");
  }

  @Test
  void lostBrokerFailsTheMoveWhichIsCancelledOnItsReturn() throws IOException {
    setOut(1);
    broker.kill();
    reports.expectBreakdown(1, "broker");
    broker.restart();
    reports.awaitReady();
    vehicle.awaitLines("cancelled", 1);
  }

  @Test
  void vehicleThatArrivesWhileItsBrokerIsDownIsLocatedBeforeItIsReady() throws IOException {
    setOut(1);
    broker.kill();
    reports.expectBreakdown(1, "broker");
    vehicle.play("carry -999990 0");
    vehicle.awaitLines("reached far", 1);
    broker.restart();
    reports.awaitLocation("far");
    reports.awaitReady();
  }

  /** Returns once the vehicle is clear of its origin. */
  private Move setOut(long number) throws IOException {
    Move move = new Move(number, A, FAR, 0);
    drive.go(move);
    vehicle.awaitLines("edge", 1);
    vehicle.play("carry -3 0");
    return move;
  }

  /** Where it stopped depends on timing. The battery's report shows that the drive has heard. */
  private void leaveOnTheEdge() throws IOException {
    vehicle.play("carry -3 0");
    vehicle.play("battery 10");
    reports.expect(new Health(LOW_BATTERY, "10%"));
    vehicle.play("battery 90");
    reports.awaitReady();
  }

  private void startVehicle() throws IOException {
    String script = Checkout.path("agent/src/test/js/vehicle.js").toString();
    vehicle =
        new ScriptedDevice(directory, "node", script, "mqtt://127.0.0.1:" + broker.port(), "7");
    vehicle.awaitLines("started", 1);
  }

  private void startDrive(Site expected) {
    openDrive();
    reports.expect(new Located(expected.name()));
    reports.awaitReady();
  }

  private void openDrive() {
    Mission mission = Mission.builder().sites(List.of(A, B, C, FAR)).build();
    String setting = "vda5050:" + broker.url() + " vehicle=uagv/v2/Acme/7 map=hall clearance=1";
    drive = DriveCatalog.open(setting, mission, directory);
    drive.start(reports);
    reports.awaitHealth(BROKEN, "waiting for a state");
  }
}
