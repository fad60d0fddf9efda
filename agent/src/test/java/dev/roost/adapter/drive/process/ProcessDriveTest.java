package dev.roost.adapter.drive.process;

import static dev.roost.drive.DriveEvent.Condition.BROKEN;
import static dev.roost.drive.DriveEvent.Condition.LOW_BATTERY;
import static dev.roost.drive.DriveReports.FOR_EVER;
import static dev.roost.drive.DriveReports.move;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.roost.adapter.drive.NumberedMoves.Numbered;
import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent.Arrived;
import dev.roost.drive.DriveEvent.Health;
import dev.roost.drive.DriveEvent.Located;
import dev.roost.drive.DriveReports;
import dev.roost.drive.Move;
import dev.roost.mission.Site;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

class ProcessDriveTest {
  private static final Path EXAMPLE = Checkout.path("examples/process-drive/drive.py");
  private static final Duration LONG = ChildProcess.PATIENCE.multipliedBy(2);
  private static final ProgramTimeouts LENIENT = new ProgramTimeouts(LONG, LONG, LONG);
  private static final String PRELUDE =
      """
      import json, os, signal, subprocess, sys, time
      def say(kind, **fields): print(json.dumps(dict(type=kind, **fields)))
      input()
      say("health", condition="ready")
      """;

  @TempDir Path directory;
  private final DriveReports reports = new DriveReports();
  private final Logger logger = (Logger) LoggerFactory.getLogger(ProcessDrive.class);
  private final ListAppender<ILoggingEvent> log = new ListAppender<>();
  private Drive drive;

  @BeforeEach
  void listen() {
    log.start();
    logger.addAppender(log);
  }

  @AfterEach
  void clearUp() {
    logger.detachAppender(log);
    if (drive != null) {
      drive.close();
    }
  }

  @Test
  void exampleArrivesAndCancels() {
    start(LENIENT, "python3", EXAMPLE.toString());
    Move cancelled = move(1, "A", "B", FOR_EVER);
    drive.go(cancelled);
    awaitLog("driving from A to B");
    drive.cancel(cancelled);
    drive.go(move(2, "A", "C", 0.01));
    reports.expect(new Arrived(2));
    assertThat(reports.departures()).containsExactly(2L);
  }

  @Test
  void exampleStopsWhenItsAgentDies() throws IOException {
    Path orders =
        Files.writeString(
            directory.resolve("orders"),
            ProgramOrders.go(new Numbered(1, move(1, "A", "B", FOR_EVER), 0), null));
    try (ChildProcess example =
        ChildProcess.start(new ProcessBuilder(EXAMPLE.toString()).redirectInput(orders.toFile()))) {
      assertThat(example.awaitExit()).isZero();
      assertThat(example.stdout()).contains("stopped on the way");
    }
  }

  @Test
  void everyMessageHasTheDocumentedForm() {
    run(
        """
        assert json.loads(sys.stdin.buffer.readline()) == {"type": "go", "move": 1, "travel_seconds": 2.5,
            "from": {"name": 'a "b"\\n\\xfc'}, "to": {"name": "01", "x": -1.5, "y": 2}}
        say("failed", move=1, reason="blocked", extra=[1])
        say("located", site="S\\xfcd")
        say("health", condition="low_battery", detail="9%")
        assert json.loads(input())["move"] == 2
        say("located", site="C")
        assert json.loads(input()) == {"type": "cancel", "move": 2}
        say("health", condition="broken", detail="no\\nlidar")
        input()
        """);
    Site to = new Site("01", 1, 1, new Site.Position(-1.5, 2), null);
    drive.go(new Move(1, new Site("a \"b\"\nü", 1, 1), to, 2.5));
    reports.expectFailure(1, "blocked");
    reports.expect(new Located("Süd"));
    reports.expect(new Health(LOW_BATTERY, "9%"));
    drive.go(move(2, "Süd", "B", 1));
    reports.expect(new Located("C"));
    reports.expect(new Health(BROKEN, "no lidar"));
  }

  @Test
  void badLinesAreLoggedUpToALimitAndPassedOver() {
    run(
        """
        input()
        for line in ["hello", "null", "[]", '{"type": "arrived"}', '{"type": "arrived", "move": 1.5}',
                     '{"type": "health", "condition": "fine"}', '{"type": "dance"}', "x" * 3_000_000,
                     '{"a": ' + "[" * 5000] + ["spam"] * 100:
            print(line)
        say("arrived", move=99)
        sys.stdout.buffer.write(b'\\xef\\xbb\\xbf{"type": "arrived", "move": 1}\\r\\n')
        input()
        """);
    drive.go(move(1, "A", "B", 1));
    reports.expect(new Arrived(1));
    assertThat(logged()).filteredOn(line -> line.startsWith("ignored")).hasSize(20);
    assertThat(logged()).allMatch(line -> line.length() < 500);
    assertThat(String.join("\n", logged())).contains("hello", "needs a \"move\"", "low_battery");
  }

  @Test
  void crashFailsTheMoveWithItsCauseAndTheProgramStartsAgain() {
    run(
        """
        if json.loads(input())["move"] == 1:
            raise OSError("no motor board")
        say("arrived", move=2)
        """);
    drive.go(move(1, "A", "B", 1));
    reports.expectBreakdown(1, "python3 ended with status 1: OSError: no motor board");
    reports.awaitReady();
    drive.go(move(2, "A", "B", 1));
    reports.expect(new Arrived(2));
  }

  @Test
  void restartsComeEverMoreSlowly() {
    long startNanos = System.nanoTime();
    run("");
    for (int restart = 0; restart < 3; restart++) {
      reports.awaitReady();
    }
    assertThat(Duration.ofNanos(System.nanoTime() - startNanos))
        .isGreaterThan(Duration.ofMillis(250 + 500 + 1000));
  }

  @Test
  void silentProgramIsReplaced() {
    ProgramTimeouts brief = new ProgramTimeouts(LONG, LONG, Duration.ofMillis(200));
    start(brief, "python3", "-c", PRELUDE + "input()");
    reports.awaitHealth(BROKEN, "is stuck");
    reports.awaitReady();
  }

  @Test
  void programThatReadsNothingBlocksNobodyAndDiesWithItsChildren() {
    run(
        """
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        say("located", site=f"{os.getpid()} {subprocess.Popen(['sleep', '3600']).pid}")
        time.sleep(3600)
        """);
    List<String> pids = List.of(((Located) reports.next()).site().split(" "));
    // Each order is larger than a pipe's buffer.
    for (int number = 1; number <= 1000; number++) {
      drive.go(move(number, "A", "B".repeat(100_000), 1));
    }
    drive.close();
    for (String pid : pids) {
      // An orphan that nobody has reaped counts as alive, but has no command.
      await()
          .atMost(ChildProcess.PATIENCE)
          .until(
              () ->
                  ProcessHandle.of(Long.parseLong(pid)).flatMap(p -> p.info().command()).isEmpty());
    }
  }

  private void run(String script) {
    start(LENIENT, "python3", "-c", PRELUDE + script);
  }

  private void start(ProgramTimeouts timeouts, String... command) {
    drive = new ProcessDrive(List.of(command), directory, timeouts);
    drive.start(reports);
    reports.awaitReady();
  }

  private List<String> logged() {
    synchronized (log) {
      return log.list.stream().map(ILoggingEvent::getFormattedMessage).toList();
    }
  }

  private void awaitLog(String text) {
    await()
        .atMost(ChildProcess.PATIENCE)
        .until(() -> logged().stream().anyMatch(line -> line.contains(text)));
  }
}
