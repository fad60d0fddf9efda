package dev.roost.adapter.drive.serial;

import static dev.roost.drive.DriveEvent.Condition.BROKEN;
import static dev.roost.drive.DriveReports.site;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent.Arrived;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.drive.DriveReports;
import dev.roost.drive.Move;
import dev.roost.mission.Site;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Scanner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The real sketch on a simulated Uno with wheels, which tell where the robot really is. */
@Execution(ExecutionMode.CONCURRENT)
class SketchTest {
  private static final int UNO_FLASH_BYTES = 32_256;
  private static final int UNO_RAM_BYTES = 2048;
  private static final double NEAR_MM = 10;

  private static final Site A = site("A", 0, 0);
  private static final Site B = site("B", 0, 0.3);
  private static final Site C = site("C", 0.6, -0.3);

  @TempDir static Path built;

  private final DriveReports reports = new DriveReports();
  private FirmwareBench bench;
  private Drive drive;

  @BeforeAll
  static void build() {
    ChildProcess.run(
        "make", "-C", Checkout.path("firmware-notes"), "OUT=" + built, "simulated-uno");
  }

  @BeforeEach
  void switchOn(@TempDir Path directory) throws IOException {
    bench =
        new FirmwareBench(
            List.of(built.resolve("uno"), built.resolve("roost_drive.elf")), directory);
    startAgent();
    reports.awaitReady();
  }

  @AfterEach
  void switchOff() throws IOException {
    drive.close();
    bench.close();
  }

  @Test
  void leavesHalfAnUnoFree() {
    String sizes = ChildProcess.run("avr-size", built.resolve("roost_drive.elf"));
    Scanner figures = new Scanner(sizes.lines().toList().get(1));
    int text = figures.nextInt();
    int data = figures.nextInt();
    int bss = figures.nextInt();
    assertThat(text + data).isBetween(4096, UNO_FLASH_BYTES / 2);
    assertThat(data + bss).isLessThan(UNO_RAM_BYTES / 2);
    assertThat(built.resolve("roost_drive.hex")).content().startsWith(":");
  }

  @Test
  void keepsItsPoseAndSiteWhenOpeningThePortResetsIt() throws IOException {
    arrive(new Move(1, A, B, 0));
    resetBetweenAgents();
    reports.expect(new Located("B"));
    reports.awaitReady();
    arrive(new Move(1, B, C, 0));
  }

  @Test
  void setsOutFromWhereABumpStoppedItThoughItWasReset() throws IOException {
    bench.play("wall after 100");
    drive.go(new Move(1, A, B, 0));
    reports.expectFailure(1, "bumper");
    assertRestsAt(site("the wall", 0, 0.1));
    bench.play("wall after inf");
    bench.play("reset");
    reports.awaitReady();
    arrive(new Move(2, A, B, 0));
  }

  @Test
  void leavesItsOriginOnlyOnceItsBodyIsClear() throws IOException {
    Site far = site("far", 1, 0);
    bench.play("wall after 380");
    drive.go(new Move(1, A, far, 0));
    reports.expectFailure(1, "bumper");
    assertThat(reports.departures()).isEmpty();
    bench.play("wall after 40");
    drive.go(new Move(2, A, far, 0));
    reports.expectFailure(2, "bumper");
    assertRestsAt(site("the wall", 0.42, 0));
    assertThat(reports.departures()).containsExactly(2L);
  }

  @Test
  void bumpAtItsOriginDoesNotKeepANarrowLane() throws IOException {
    drive.useMission(DriveReports.narrowLine(A, B));
    bench.play("wall after 5");
    drive.go(new Move(1, A, B, 0));
    reports.expectFailure(1, "bumper");
    bench.play("wall after 100");
    drive.go(new Move(2, A, B, 0));
    reports.expectBreakdown(2, "bumper");
  }

  @Test
  void resetOnTheWayKeepsItStillUntilItIsPlaced() throws IOException {
    bench.play("reset after 100");
    drive.go(new Move(1, A, B, 0));
    reports.expectBreakdown(1, "reset");
    reports.awaitHealth(BROKEN, "pose lost");
    resetBetweenAgents();
    reports.awaitHealth(BROKEN, "pose lost");
    drive.go(new Move(2, A, B, 0));
    reports.expectFailure(2, "pose lost");
    assertRestsAt(site("on the way", 0, 0.1));

    bench.play("put 0 0");
    bench.play("press");
    reports.awaitReady();
    resetBetweenAgents();
    reports.awaitReady();
    arrive(new Move(3, A, B, 0));
  }

  @Test
  void findsItsLatestPoseAfterTheStoreHasGoneRound() throws IOException {
    for (int step = 1; step <= 15; step++) {
      Site from = site("S" + (step - 1), 0.01 * (step - 1), 0);
      arrive(new Move(step, from, site("S" + step, 0.01 * step, 0), 0));
    }
    bench.play("reset");
    reports.awaitReady();
    arrive(new Move(16, site("S15", 0.15, 0), site("end", 0.2, 0), 0));
  }

  private void startAgent() {
    drive = new SerialDrive(bench.device(), 115_200, Duration.ofHours(1), List.of());
    drive.start(reports);
    reports.awaitHealth(BROKEN, "waiting");
  }

  /** A running agent may miss a reset, if one of its greetings was still on the wire. */
  private void resetBetweenAgents() throws IOException {
    drive.close();
    bench.play("reset");
    startAgent();
  }

  private void arrive(Move move) {
    drive.go(move);
    reports.expect(new Arrived(move.number()));
    assertRestsAt(move.to());
  }

  private void assertRestsAt(Site site) {
    List<String> motors = bench.motors();
    String last = motors.get(motors.size() - 1);
    assertThat(last).startsWith("motors off at ");
    Scanner mm = new Scanner(last.substring("motors off at ".length()));
    Site.Position goal = requireNonNull(site.position());
    assertThat(Math.hypot(mm.nextInt() - 1000 * goal.x(), mm.nextInt() - 1000 * goal.y()))
        .as("mm between %s and %s", site.name(), last)
        .isLessThan(NEAR_MM);
  }
}
