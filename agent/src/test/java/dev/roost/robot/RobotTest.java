package dev.roost.robot;

import static dev.roost.robot.SwarmListener.until;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.Journal;
import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.drive.Drive;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.proto.Alert;
import dev.roost.proto.Control;
import dev.roost.proto.Presence;
import dev.roost.proto.Revision;
import dev.roost.testkit.Mosquitto;
import dev.roost.testkit.Ports;
import dev.roost.testkit.TcpProxy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class RobotTest {
  @AutoClose private final Mosquitto broker = Mosquitto.start();
  @AutoClose private final SwarmListener swarm = new SwarmListener(broker.url());
  @TempDir private Path directory;

  /** Notes its calls, and never arrives. */
  private static class StuckDrive implements Drive {
    final List<String> calls = new CopyOnWriteArrayList<>();

    @Override
    public void start(Consumer<DriveEvent> events) {
      calls.add("start");
    }

    @Override
    public void go(Move move) {
      calls.add("go " + move.to().name());
    }

    @Override
    public void cancel(Move move) {
      calls.add("cancel " + move.to().name());
    }

    @Override
    public void close() {
      calls.add("close");
    }
  }

  @Test
  void followsOwnLawAndStopsItsDriveOnClosing() {
    StuckDrive drive = new StuckDrive();
    List<Move> moves = new CopyOnWriteArrayList<>();
    // The mission's own law would keep it at A.
    try (Robot robot =
        robot(1, 0, 0).law(mission -> (edge, view) -> 50).drive(drive).onMove(moves::add).start()) {
      until(() -> !moves.isEmpty());
      assertThat(robot.site()).isEqualTo("B");
    }
    assertThat(drive.calls).containsExactly("start", "go B", "cancel B", "close");
    until(() -> swarm.goodbyes.containsKey("r1"));
  }

  @Test
  void givesUpMoveThatTakesTooLong() {
    StuckDrive drive = new StuckDrive();
    try (Robot robot = robot(0, 1, 0).drive(drive).moveTimeout(Duration.ofMillis(200)).start()) {
      until(() -> drive.calls.contains("cancel B") && robot.site().equals("A"));
    }
    assertThat(drive.calls).startsWith("start", "go B", "cancel B");
  }

  @Test
  void outlivesDriveAndListenerThatThrow() {
    StuckDrive drive =
        new StuckDrive() {
          @Override
          public void go(Move move) {
            throw new IllegalStateException("thrown on purpose");
          }
        };
    Consumer<Move> listener =
        move -> {
          throw new IllegalStateException("thrown on purpose");
        };
    try (Robot robot = robot(0, 1, 0).drive(drive).onMove(listener).start()) {
      until(() -> swarm.presences.containsKey("r1") && swarm.presences.get("r1").getMoves() > 0);
      until(() -> swarm.presences.get("r1").getSite().equals("A") && robot.site().equals("A"));
    }
    assertThat(drive.calls).endsWith("close");
  }

  @Test
  void canBeClosedFromItsOwnListener() throws InterruptedException {
    CompletableFuture<Robot> self = new CompletableFuture<>();
    StuckDrive drive = new StuckDrive();
    self.complete(robot(0, 1, 0).drive(drive).onMove(move -> self.join().close()).start());
    self.join().awaitStop();
    assertThat(drive.calls).containsExactly("start", "go B", "cancel B", "close");
  }

  @Test
  void resumesWithItsSiteAndOrdersThoughTheBrokerHasLostThem() {
    try (Robot robot = robot(1, 0, 0).stateDirectory(directory).start()) {
      deploy(1, ProcessSwarm.mission(0, 1, 0));
      until(() -> robot.site().equals("B") && standsAt("B"));
      swarm.retain("control", Wire.wrap(Control.newBuilder().setEpoch(1).setPaused(true).build()));
      until(() -> swarm.presences.get("r1").getOrders().getPaused());
    }
    long firstBoot = swarm.presences.get("r1").getBoot();
    broker.restart();

    try (Robot robot = robot(1, 0, 0).stateDirectory(directory).start()) {
      until(() -> swarm.presences.get("r1").getBoot() != firstBoot);
      assertThat(robot.site()).isEqualTo("B");
      assertThat(swarm.presences.get("r1").getOrders().getRevision()).isEqualTo(1);
      assertThat(swarm.presences.get("r1").getOrders().getPaused()).isTrue();
    }
  }

  @Test
  void reportsStorageThatFailsUntilItWorksAgain() throws IOException {
    Path state = Files.createFile(directory.resolve("state"));
    try (Robot robot = robot(0, 1, 0).stateDirectory(state).start()) {
      until(
          () ->
              robot.site().equals("B")
                  && standsAt("B")
                  && alerts().contains(Alert.ALERT_STORAGE_FAULT));
      Files.delete(state);
      until(() -> !alerts().contains(Alert.ALERT_STORAGE_FAULT));
      assertThat(new StateFile(state, "r1").read(any -> {}).orElseThrow().memory().site())
          .isEqualTo("B");
    }
  }

  @Test
  void changesZoneUnnoticedAndItsOldWillVoidsNothing() {
    List<Input> linkNews = new CopyOnWriteArrayList<>();
    try (Mosquitto eastBroker = Mosquitto.start();
        SwarmListener east = new SwarmListener(eastBroker.url());
        TcpProxy westLink = TcpProxy.to(broker.port());
        Robot robot =
            Robot.builder(parse(zoned(westLink.url(), eastBroker.url())), "r1")
                .site("A")
                .journal(
                    (agent, nowNanos, input, outputs) -> {
                      if (input instanceof Input.Connected || input instanceof Input.Disconnected) {
                        linkNews.add(input);
                      }
                    })
                .start()) {
      until(() -> Integer.valueOf(1).equals(east.countsOfSwarm(1).get("B")));
      until(() -> Integer.valueOf(0).equals(swarm.countsOfSwarm(1).get("A")));

      westLink.reset();
      until(() -> swarm.goodbyes.containsKey("r1"));
      east.counts.clear();
      swarm.counts.clear();
      // It goes on counting the site that it left, over a new guest connection.
      until(() -> swarm.counts.size() >= 2 && !east.counts.isEmpty());

      assertThat(east.presences.get("r1").getSession())
          .isGreaterThan(swarm.goodbyes.get("r1").getSession());
      assertThat(east.counts).allMatch(count -> count.census().getCount() == 1);
      assertThat(east.goodbyes).isEmpty();
      assertThat(linkNews).containsExactly(new Input.Connected(1));
      assertThat(swarm.census()).containsOnlyKeys("A");

      robot.kill();
      until(() -> east.goodbyes.containsKey("r1"));
      assertThat(east.goodbyes.get("r1").getSession())
          .isEqualTo(east.presences.get("r1").getSession());
    }
  }

  @Test
  void followsRevisionToNewBrokersAndLetsTheOldOneGo() {
    try (Mosquitto newBroker = Mosquitto.start();
        SwarmListener there = new SwarmListener(newBroker.url());
        Robot robot = robot(1, 0, 0).start()) {
      deploy(1, zoned(newBroker.url(), newBroker.url()));
      until(() -> Integer.valueOf(1).equals(there.countsOfSwarm(1).get("B")));
      until(() -> broker.log().matches("(?s).*Client r1-\\S+ disconnected.*"));
      assertThat(robot.site()).isEqualTo("B");
      assertThat(swarm.goodbyes).isEmpty();
    }
  }

  @Test
  void revisionWithWrongBrokerCanBeMendedEvenAfterRestart() {
    String nowhere = "127.0.0.1:" + Ports.free();
    StateFile state = new StateFile(directory, "r1");
    try (Robot robot = robot(1, 0, 0).stateDirectory(directory).start()) {
      deploy(1, zoned(nowhere, nowhere));
      until(() -> revisionIn(state) == 1);
      deploy(2, zoned(nowhere, nowhere));
      until(() -> revisionIn(state) == 2);
      assertThat(robot.site()).isEqualTo("A");
    }
    try (Robot robot = robot(1, 0, 0).stateDirectory(directory).start()) {
      deploy(3, ProcessSwarm.mission(0, 1, 0));
      until(() -> robot.site().equals("B"));
    }
  }

  @Test
  void guestLetsResidentsReturnFirst() {
    try (Mosquitto eastBroker = Mosquitto.start()) {
      eastBroker.kill();
      Mission mission = parse(zoned(broker.url(), eastBroker.url()));
      CompletableFuture<Boolean> calling = new CompletableFuture<>();
      Journal rollCalls =
          (agent, nowNanos, input, outputs) -> {
            if (outputs.contains(new Output.Subscribe(Topic.presence("B", Topic.ANY)))) {
              calling.complete(true);
            }
          };
      try (Robot robot = Robot.builder(mission, "r1").site("A").journal(rollCalls).start()) {
        until(calling::isDone);
        swarm.counts.clear();
        until(() -> swarm.counts.size() >= 2);
        assertThat(robot.site()).isEqualTo("A");

        long beforeNanos = System.nanoTime();
        eastBroker.restart();
        until(() -> robot.site().equals("B"));
        // Residents try to reconnect at least every 1.5 s.
        assertThat(Duration.ofNanos(System.nanoTime() - beforeNanos))
            .isGreaterThan(Duration.ofSeconds(3));
      }
    }
  }

  private static long revisionIn(StateFile state) {
    return state.read(any -> {}).map(saved -> saved.memory().revision().getNumber()).orElse(0L);
  }

  private RobotBuilder robot(int a, int b, int c) {
    Mission mission = parse(ProcessSwarm.mission(a, b, c));
    return Robot.builder(mission, "r1").site("A").brokers(broker.url()).seed(1);
  }

  private void deploy(int number, String mission) {
    swarm.retain(
        "mission", Wire.wrap(Revision.newBuilder().setNumber(number).setText(mission).build()));
  }

  /** A robot counts at its goal from the moment that it chooses the trip. */
  private boolean standsAt(String site) {
    Presence presence = swarm.presences.get("r1");
    return presence != null && presence.getSite().equals(site) && presence.getOrigin().isEmpty();
  }

  private List<Alert> alerts() {
    return swarm.presences.get("r1").getAlertsList();
  }

  private static String zoned(String west, String east) {
    return """
        name: test
        zones: {west: {brokers: ["%s"]}, east: {brokers: ["%s"]}}
        sites: {A: {target: 0, zone: west}, B: {target: 1, zone: east}}
        links: [[A, B]]
        """
        .formatted(west, east);
  }

  private static Mission parse(String text) {
    return MissionReader.parse(text, "test", warning -> {});
  }
}
