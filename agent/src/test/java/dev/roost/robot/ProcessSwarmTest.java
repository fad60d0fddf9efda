package dev.roost.robot;

import static dev.roost.robot.SwarmListener.eventually;
import static dev.roost.robot.SwarmListener.until;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Alert;
import dev.roost.proto.Census;
import dev.roost.proto.Control;
import dev.roost.proto.Envelope;
import dev.roost.proto.Presence;
import dev.roost.proto.Relay;
import dev.roost.proto.Revision;
import dev.roost.testkit.ChildProcess;
import dev.roost.testkit.TcpProxy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The faults that a simulator could get wrong, on real processes and a real broker. */
@Execution(ExecutionMode.CONCURRENT)
class ProcessSwarmTest {
  @TempDir private Path directory;

  @Test
  void redistributesAndOutlivesItsCountersAndItsBroker() throws IOException {
    try (ProcessSwarm swarm = new ProcessSwarm(directory, 1, 2, 3)) {
      for (int robot = 1; robot <= 6; robot++) {
        swarm.start("r" + robot, "A");
      }
      swarm.awaitSettled(1, 2, 3);

      // A third of the swarm, and all of it counters.
      until(() -> swarm.listener.counters().size() > 1);
      swarm.listener.counters().stream().limit(2).forEach(id -> swarm.robot(id).kill());
      swarm.awaitSettled(1, 1, 2);

      swarm.broker.restart();
      swarm.retarget(3, 0, 1);
      swarm.awaitSettled(3, 0, 1);
    }
  }

  @Test
  void aLaneOfOneHoldsThroughTheLossOfItsKeeperAndItsBroker() throws IOException {
    String mission =
        """
        name: test
        sites: {A: {target: %d}, B: {target: %d}, C: {at_least: 1}}
        links: [{from: A, to: B, travel_time: 1.5, capacity: 1}]
        one_way: [[A, C]]
        """;
    try (ProcessSwarm swarm = new ProcessSwarm(directory, mission.formatted(1, 0))) {
      // The first robot becomes the keeper, and no edge leads away from where it stands.
      swarm.start("keeper", "C");
      until(() -> swarm.listener.keeper.getKey().equals("keeper"));
      List<ChildProcess> robots =
          Stream.of("r1", "r2", "r3", "r4")
              .map(
                  id ->
                      swarm.start(id, swarm.command(LaneAgent.class, id, "A", swarm.broker.url())))
              .toList();
      until(() -> swarm.listener.keeper.getValue() == 5);
      Supplier<String> told =
          () -> robots.stream().map(ChildProcess::stdout).collect(Collectors.joining());

      swarm.deploy(mission.formatted(0, 1).replace("at_least: 1", ""));
      until(() -> told.get().contains("crossed"));
      swarm.robot("keeper").kill();
      until(() -> !swarm.listener.keeper.getKey().equals("keeper"));
      swarm.broker.restart();

      until(() -> told.get().lines().count() >= 4);
      assertThat(told.get().lines()).containsOnly("crossed");
    }
  }

  @Test
  void robotIsCountedAgainAfterItsWillHasFired() throws IOException {
    try (ProcessSwarm swarm = new ProcessSwarm(directory, 1, 0, 0);
        TcpProxy wifi = TcpProxy.to(swarm.broker.port())) {
      swarm.start("near", "A");
      swarm.awaitSettled(1, 0, 0);
      ChildProcess far =
          swarm.start("far", swarm.command(AgentCommand.class, "far", "A", wifi.url()));
      swarm.awaitSettled(2, 0, 0);

      wifi.cut();
      until(() -> swarm.listener.goodbyes.containsKey("far"));
      until(() -> swarm.listener.census().get("A").census().getCount() == 1);
      wifi.restore();

      swarm.awaitSettled(2, 0, 0);
      assertThat(swarm.listener.presences.get("far").getSession())
          .isGreaterThan(swarm.listener.goodbyes.get("far").getSession());
      assertThat(far.stderr()).contains("out of touch").doesNotContain("moving");
    }
  }

  @Test
  void wallClockStepsChangeNothing() throws IOException {
    try (ProcessSwarm swarm = new ProcessSwarm(directory, 1, 0, 0)) {
      Path offset = setClock("+0");
      ProcessBuilder command =
          swarm.command(ClockTellingAgent.class, "r1", "A", swarm.broker.url());
      command
          .environment()
          .putAll(
              Map.of(
                  "LD_PRELOAD",
                  ChildProcess.run("faketime", "-m", "now", "printenv", "LD_PRELOAD").strip(),
                  "FAKETIME_TIMESTAMP_FILE",
                  offset.toString(),
                  "FAKETIME_CACHE_DURATION",
                  "1",
                  "FAKETIME_DONT_FAKE_MONOTONIC",
                  "1",
                  "FAKETIME_FORCE_MONOTONIC_FIX",
                  "0"));
      ChildProcess robot = swarm.start("r1", command);
      swarm.awaitSettled(1, 0, 0);

      for (int hours : new int[] {-1, 1}) {
        setClock("%+dh".formatted(hours));
        robot.awaitOutput("hours=" + hours);
        // Long enough for a keep-alive to fall due.
        long uptimeMs = swarm.listener.presences.get("r1").getUptimeMs();
        until(() -> swarm.listener.presences.get("r1").getUptimeMs() > uptimeMs + 7_500);
      }
      swarm.retarget(0, 1, 0);
      swarm.awaitSettled(0, 1, 0);

      assertThat(swarm.listener.presences.get("r1").getSession()).isEqualTo(1);
      assertThat(swarm.listener.presences.get("r1").getMoves()).isEqualTo(1);
      assertThat(swarm.listener.goodbyes).isEmpty();
    }
  }

  @Test
  void heartbeatAfterTheGoodbyeRaisesNoGhost() throws IOException {
    try (ProcessSwarm swarm = new ProcessSwarm(directory, 1, 0, 0)) {
      SwarmListener listener = swarm.listener;
      swarm.start("stays", "A");
      swarm.awaitSettled(1, 0, 0);
      ChildProcess leaves = swarm.start("leaves", "A");
      swarm.awaitSettled(2, 0, 0);

      assertThat(leaves.terminate()).isZero();
      until(() -> listener.goodbyes.containsKey("leaves"));
      swarm.awaitSettled(1, 0, 0);
      Presence last = listener.presences.get("leaves");
      Presence late = last.toBuilder().setSequence(last.getSequence() + 1).build();
      listener.counts.clear();
      listener.publish("presence/A/leaves", Wire.wrap(late).toByteArray());

      until(() -> listener.counts.stream().filter(count -> count.site().equals("A")).count() >= 3);
      assertThat(listener.counts).allMatch(count -> count.census().getCount() <= 1);
      // The same words on a later connection do count, so the counter was listening.
      Presence back = late.toBuilder().setSession(late.getSession() + 1).build();
      listener.publish("presence/A/leaves", Wire.wrap(back).toByteArray());
      until(() -> listener.census().get("A").census().getCount() == 2);
    }
  }

  @Test
  void twinsAreDiagnosedAndEvictNobody() throws IOException {
    try (ProcessSwarm swarm = new ProcessSwarm(directory, 1, 0, 0)) {
      ChildProcess elder = swarm.start("twin", "A");
      swarm.awaitSettled(1, 0, 0);
      ChildProcess younger = swarm.start("twin", "A");

      younger.awaitOutput("another robot has the same id, so this one stands down");
      elder.awaitOutput("another robot has the same id");
      swarm.awaitSettled(1, 0, 0);
      assertThat(swarm.listener.presences.get("twin").getAlertsList())
          .contains(Alert.ALERT_DUPLICATE_ID);
      assertThat(swarm.broker.log().lines().filter(line -> line.contains(" as twin-"))).hasSize(2);
    }
  }

  @Test
  void badPayloadsOnEveryTopicAreCountedAndDropped() throws IOException {
    Revision.Builder revision = Revision.newBuilder().setNumber(9);
    Envelope order = Wire.wrap(revision.setText(ProcessSwarm.mission(0, 0, 1)).build());
    Map<String, Envelope> topics =
        Map.of(
            "presence/A/x", Wire.wrap(Presence.newBuilder().setSite("A").setSequence(1).build()),
            "census/B/x", Wire.wrap(Census.newBuilder().setRollCall(true).build()),
            "relay/B/x", Wire.wrap(Relay.getDefaultInstance()),
            "catchup/A/x", order,
            "goodbye/x", Wire.goodbye(1, 1),
            "mission", order,
            "control", Wire.wrap(Control.newBuilder().setEpoch(9).setPaused(true).build()));
    try (ProcessSwarm swarm = new ProcessSwarm(directory, 1, 1, 0)) {
      SwarmListener listener = swarm.listener;
      swarm.start("a", "A");
      swarm.start("b", "B");
      swarm.awaitSettled(1, 1, 0);
      until(
          () -> !listener.census().get("A").counter().equals(listener.census().get("B").counter()));
      String target = listener.census().get("A").counter();

      topics.forEach(
          (topic, sound) -> {
            listener.publish(topic, "garbage".getBytes(UTF_8));
            listener.publish(topic, sound.toBuilder().setProtocol(2).build().toByteArray());
            listener.publish(
                topic, padded(sound, topic.matches("mission|catchup.*") ? 1 << 20 : 1 << 18));
          });
      listener.publish("mission", padded(order, 40 << 20)); // more than the robot's heap
      String nan = ProcessSwarm.mission(".nan", 1, 1);
      listener.publish("mission", Wire.wrap(revision.setText(nan).build()).toByteArray());

      eventually(
          () ->
              assertThat(listener.presences.get(target).getDropped())
                  .isEqualTo(3L * topics.size() + 2));
      swarm.retarget(0, 1, 1);
      swarm.awaitSettled(0, 1, 1);
      assertThat(listener.presences.get(target).getSession()).isEqualTo(1);
    }
  }

  /** The message with an unknown field, which alone would be tolerated. */
  private static byte[] padded(Envelope message, int bytes) {
    UnknownFieldSet.Field padding =
        UnknownFieldSet.Field.newBuilder()
            .addLengthDelimited(ByteString.copyFrom(new byte[bytes]))
            .build();
    return message.toBuilder()
        .setUnknownFields(UnknownFieldSet.newBuilder().addField(99, padding).build())
        .build()
        .toByteArray();
  }

  private Path setClock(String offset) throws IOException {
    Path draft = Files.writeString(directory.resolve("clock.new"), offset + "\n");
    return Files.move(draft, directory.resolve("clock"), ATOMIC_MOVE);
  }
}
