package dev.roost.adapter.drive.serial;

import static dev.roost.drive.DriveEvent.Condition.BROKEN;
import static dev.roost.drive.DriveEvent.Condition.LOW_BATTERY;
import static dev.roost.drive.DriveReports.FOR_EVER;
import static dev.roost.drive.DriveReports.move;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent.Arrived;
import dev.roost.drive.DriveEvent.Charge;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.drive.DriveReports;
import dev.roost.drive.Move;
import dev.roost.mission.Site;
import dev.roost.mission.Site.Position;
import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Java drive against the C firmware, over a pseudo-terminal. */
@Execution(ExecutionMode.CONCURRENT)
class SerialDriveTest {
  /** So long that neither a busy machine trips the watchdog, nor a test waits it out. */
  private static final Duration LENIENT = ChildProcess.PATIENCE.multipliedBy(2);

  private static final String OFF = "motors off";

  private static Path program;

  @TempDir Path directory;
  private final DriveReports reports = new DriveReports();
  private FirmwareBench bench;
  private Drive drive;

  @BeforeAll
  static void compile(@TempDir Path build) {
    program = FirmwareBench.compile(build);
  }

  @BeforeEach
  void plugIn() throws IOException {
    bench = new FirmwareBench(List.of(program), directory);
  }

  @AfterEach
  void clearUp() throws IOException {
    if (drive != null) {
      drive.close();
    }
    bench.close();
  }

  @Test
  void namesAndPositionsReachTheFirmwareAndComeBack() throws IOException {
    connect();
    Site from = new Site("Halle Süd", 1, 1, new Position(-1.5, 0.002), null);
    Site to = new Site("$a,b*50%41", 1, 1, new Position(2000, 3), null);
    drive.go(new Move(1, from, to, 0.05));
    reports.expect(new Arrived(1));
    assertThat(bench.motors())
        .containsExactly("motors on from Halle Süd (-1500, 2) to $a,b*50%41 (2000000, 3000)", OFF);

    bench.play("carry 倉庫, $1 *%2C");
    reports.expect(new Located("倉庫, $1 *%2C"));
  }

  @Test
  void longestOrderFitsTheFirmwaresBuffer() {
    connect();
    Position far = new Position(-2_147_483, -2_147_483);
    Site from = new Site("a".repeat(63), 1, 1, far, null);
    drive.go(new Move(4_294_967_295L, from, new Site("b".repeat(63), 1, 1, far, null), 1e12));
    bench.awaitMotorEvents(1);
    assertThat(bench.motors().get(0)).endsWith("b".repeat(63) + " (-2147483000, -2147483000)");

    drive.go(move(5, "A", "c".repeat(64), 0));
    reports.expectFailure(5, "up to 63 bytes");
  }

  @Test
  void everyMoveIsMadeExactlyOnceOnANoisyLine() throws IOException {
    bench.play("noise 100");
    connect();
    List<String> expected = new ArrayList<>();
    for (int number = 1; number <= 10; number++) {
      drive.go(move(number, "S" + number, "S" + (number + 1), 0));
      reports.expect(new Arrived(number));
      expected.addAll(List.of("motors on from S" + number + " to S" + (number + 1), OFF));
    }
    assertThat(bench.motors()).isEqualTo(expected);
    assertThat(bench.count("noise")).isGreaterThan(10);
  }

  @Test
  void waitsForABoardThatIsDeafAfterOpening() throws IOException {
    bench.play("reset");
    start(bench.device(), Duration.ofSeconds(1));
    drive.go(move(1, "A", "B", 0));
    reports.expect(new Health(BROKEN, "waiting for the board at " + bench.device()));
    reports.expectFailure(1, "waiting for the board");
    reports.awaitReady();
    assertThat(bench.motors()).isEmpty();
  }

  @Test
  void resetInMidMoveFailsItAndDoesNotRepeatIt() throws IOException {
    connect();
    setOut();
    bench.play("reset");
    reports.expectBreakdown(1, "the board has reset");
    reports.awaitReady();
    drive.go(move(2, "A", "C", 0));
    reports.expect(new Arrived(2));
    assertThat(bench.motors())
        .containsExactly("motors on from A to B", OFF, "motors on from A to C", OFF);
  }

  @Test
  void restartedAgentLearnsTheSiteAndMayReuseMoveNumbers() {
    connect();
    drive.go(move(1, "A", "B", 0));
    reports.expect(new Arrived(1));
    drive.close();

    start(bench.device(), LENIENT);
    reports.awaitHealth(BROKEN, "waiting");
    reports.expect(new Located("B"));
    reports.awaitReady();
    drive.go(move(1, "B", "C", 0));
    reports.expect(new Arrived(1));
    assertThat(bench.motors()).contains("motors on from B to C");
  }

  @Test
  void findsTheBoardUnderANewPathAndStopsItsStaleMove() {
    start(directory.resolve("ttyACM*"), LENIENT);
    reports.awaitReady();
    setOut();
    bench.unplug();
    reports.expectBreakdown(1, "ttyACM0 was unplugged");
    reports.awaitHealth(BROKEN, "plug the board in");

    bench.plugIn("ttyACM1");
    reports.awaitReady();
    assertThat(bench.motors()).containsExactly("motors on from A to B", OFF);
    drive.go(move(2, "A", "B", 0));
    reports.expect(new Arrived(2));
  }

  @Test
  void doesNotGuessBetweenTwoDevices() throws IOException {
    Path other = Files.createFile(directory.resolve("ttyACM7"));
    start(directory.resolve("ttyACM*"), LENIENT);
    reports.awaitHealth(BROKEN, "matches 2 devices");
    Files.delete(other);
    reports.awaitReady();
  }

  @Test
  void fileThatIsNoPortIsNamedAndLeftAlone() throws IOException {
    Path file = Files.writeString(directory.resolve("notes.txt"), "keep");
    start(file, LENIENT);
    reports.awaitHealth(BROKEN, "not a serial port");
    assertThat(file).hasContent("keep");
  }

  @Test
  void reportsFailureHealthAndBeingCarried() throws IOException {
    connect();
    setOut();
    bench.play("bump");
    reports.expectFailure(1, "the bumper is pressed");
    bench.play("drain");
    reports.expect(new Health(LOW_BATTERY, "9%, and falling"));
    bench.play("break");
    reports.expect(new Health(BROKEN, "the left motor has stalled"));
    bench.play("mend");
    reports.awaitReady();

    drive.go(move(2, "A", "B", FOR_EVER));
    bench.awaitMotorEvents(3);
    bench.play("carry D");
    reports.expect(new Located("D"));

    drive.go(move(3, "A", "B", 0));
    reports.expect(new Located("D"));
    assertThat(bench.motors()).hasSize(4).endsWith(OFF);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void leavingIsReportedForItsOwnMoveAlone(boolean hasBattery) throws IOException {
    if (hasBattery) {
      bench.play("battery 31");
    }
    connect();
    setOut();
    bench.play("leave");
    reports.awaitDeparture(1);
    bench.play("arrive");
    reports.expect(new Arrived(1));
    drive.go(move(2, "B", "C", FOR_EVER));
    bench.awaitMotorEvents(3);
    bench.play("bump");
    reports.expectFailure(2, "bumper");
    assertThat(reports.departures()).containsExactly(1L);
    assertThat(reports.charges()).hasSize(hasBattery ? 1 : 0);
  }

  @Test
  void chargesWhenToldAndLeavesTheChargerForAMove() throws IOException {
    connect();
    bench.play("battery 31");
    reports.awaitCharge(new Charge(0.31, false)::equals);
    drive.startCharging(new Site("A", 1, 1));
    reports.awaitCharge(Charge::charging);
    drive.stopCharging();
    reports.awaitCharge(new Charge(0.31, false)::equals);

    drive.startCharging(new Site("A", 1, 1));
    reports.awaitCharge(Charge::charging);
    setOut();
    reports.awaitCharge(new Charge(0.31, false)::equals);
  }

  @Test
  void cancellingAndClosingStopTheMotors() {
    connect();
    drive.cancel(setOut());
    bench.awaitMotorEvents(2);
    drive.go(move(2, "A", "C", FOR_EVER));
    bench.awaitMotorEvents(3);
    drive.close();
    bench.awaitMotorEvents(4);
    assertThat(bench.motors())
        .containsExactly("motors on from A to B", OFF, "motors on from A to C", OFF);
    assertThat(reports.unread()).isEmpty();
  }

  @Test
  void watchdogStopsTheMotorsWhenTheAgentIsKilled() {
    try (ChildProcess agent = ChildProcess.start(agent(directory))) {
      agent.awaitOutput("going");
      bench.awaitMotorEvents(1);
      agent.kill();
      bench.awaitMotorEvents(2 * bench.count("motors on from A to B"));
      assertThat(bench.motors()).endsWith(OFF);
    }
    assertThat(directory).isDirectoryNotContaining("glob:**/roost-serial-*");
  }

  @Test
  void drivesThoughTheStateDirectoryCannotBeWritten() {
    ProcessBuilder builder = agent(Path.of("/dev/null"));
    builder.command().replaceAll(word -> word.replace("tmpdir=/dev/null", "tmpdir=" + directory));
    try (ChildProcess agent = ChildProcess.start(builder)) {
      agent.awaitOutput("going");
      bench.awaitMotorEvents(1);
    }
  }

  /** A limit on the size of files makes every disk as good as full. */
  @Test
  void isBrokenWhileTheLibraryHasNowhereToGoAndThenDrives() {
    ProcessBuilder builder = agent(directory);
    builder.command().addAll(0, List.of("prlimit", "--fsize=16384:unlimited"));
    try (ChildProcess agent = ChildProcess.start(builder)) {
      agent.awaitOutput("set STATE_DIRECTORY");
      ChildProcess.run("prlimit", "--fsize=unlimited", "--pid", agent.pid());
      agent.awaitOutput("going");
      bench.awaitMotorEvents(1);
    }
    assertThat(directory).isDirectoryNotContaining("glob:**/roost-serial-*");
  }

  /** As under a hardened unit: no home, no /tmp, and only the state directory to write in. */
  private ProcessBuilder agent(Path state) {
    ProcessBuilder builder = ChildProcess.java(EndlessMove.class.getName(), bench.device());
    builder.command().addAll(1, List.of("-Duser.home=/dev/null", "-Djava.io.tmpdir=/dev/null"));
    builder.environment().put("STATE_DIRECTORY", state.toString());
    return builder;
  }

  /** An agent that sets out whenever its drive is ready. */
  static final class EndlessMove {
    public static void main(String[] arguments) throws InterruptedException {
      Duration watchdog = Duration.ofSeconds(1);
      Drive drive = new SerialDrive(Path.of(arguments[0]), 115_200, watchdog, List.of());
      Semaphore ready = new Semaphore(0);
      drive.start(
          event -> {
            System.out.println(event);
            ready.release(event instanceof Health is && is.condition() != BROKEN ? 1 : 0);
          });
      for (int number = 1; ; number++) {
        ready.acquire();
        drive.go(move(number, "A", "B", FOR_EVER));
        System.out.println("going");
      }
    }
  }

  private void start(Path device, Duration watchdog) {
    drive = new SerialDrive(device, 115_200, watchdog, List.of());
    drive.start(reports);
  }

  private void connect() {
    start(bench.device(), LENIENT);
    reports.awaitReady();
  }

  private Move setOut() {
    Move move = move(1, "A", "B", FOR_EVER);
    drive.go(move);
    bench.awaitMotorEvents(1);
    return move;
  }
}
