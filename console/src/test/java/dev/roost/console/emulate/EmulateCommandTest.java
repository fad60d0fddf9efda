package dev.roost.console.emulate;

import static dev.roost.testkit.ChildProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.console.operate.RoostCli;
import dev.roost.console.operate.TwoSiteMission;
import dev.roost.operator.SwarmState;
import dev.roost.operator.SwarmWatch;
import dev.roost.robot.Robot;
import dev.roost.testkit.Mosquitto;
import dev.roost.testkit.Ports;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small swarms in real time. They mostly wait, so they run side by side. */
@Execution(ExecutionMode.CONCURRENT)
class EmulateCommandTest {
  @TempDir private Path folder;

  @Test
  void theSwarmSettlesOnTheNewTargetAfterScriptedFaults() {
    Path faults =
        TwoSiteMission.write(
            folder,
            """
            faults:
              - {at: 0, type: drive_fails, robots: 2, for: 1}
              - {at: 0.5, type: crash, robots: 1, counters: true}
              - {at: 1, type: restart, robots: 2, for: 1}
              - {at: 1, type: join, robots: 3, site: B}
              - {at: 1.5, type: retarget, target: {A: 1, B: 3}}
              - {at: 2, type: broker_restart, for: 1}
            """);

    RoostCli run =
        RoostCli.succeed(
            "emulate", TwoSiteMission.mission(folder, 5, 1), "--faults", faults, "--json");

    assertThat(finalCounts(run)).isEqualTo("[2,6]");
    assertThat(firstRun(run).get("settled_at").isJsonNull()).isFalse();
  }

  @Test
  void robotsGoRoundABlockedLaneAndSitOutADeadSpotOnANoisyLink() {
    // B has a robot to count it, so the way there stays open while C's counter is silent.
    Path mission =
        TwoSiteMission.write(
            folder,
            """
      robots: 5
      sites: {A: {start: 3}, w: {waypoint: true}, B: {start: 1, target: 4}, C: {start: 1, target: 1}}
      links: [[A, B, 0.3], [A, w, 0.3], [w, B, 0.3], [B, C, 0.3]]
      """);
    Path faults =
        TwoSiteMission.write(
            folder,
            """
      faults:
        - {at: 0, type: block, from: A, to: B, for: 14}
        - {at: 0, type: dead_spot, site: C, for: 14}
        - {at: 0, type: noise, loss: 5%, delay: 20ms, for: 5}
        - {at: 1, type: cut, robots: 1, for: 1}
        - {at: 3, type: pause, for: 1}
      """);

    RoostCli run = RoostCli.succeed("emulate", mission, "--faults", faults, "--json");

    assertThat(finalCounts(run)).isEqualTo("[0,0,4,1]");
    assertThat(firstRun(run).get("alerts").toString()).contains("on the lane A - B", "unheard");
  }

  @Test
  void aRobotThatIsStalledAsItLeavesKeepsItsPlace() {
    Path mission =
        TwoSiteMission.write(
            folder,
            """
            robots: 2
            sites: {A: {start: 1}, B: {start: 1, target: 1, capacity: 1}, C: {target: 1}}
            links: [[A, B, 0.4], [B, C, 0.4]]
            """);
    Path faults =
        TwoSiteMission.write(folder, "faults: [{at: 0, type: stall, robots: all, for: 5}]");

    RoostCli run = RoostCli.succeed("emulate", mission, "--faults", faults, "--json");

    assertThat(finalCounts(run)).isEqualTo("[0,1,1]");
    assertThat(firstRun(run).get("over_capacity").getAsInt()).isZero();
    assertThat(firstRun(run).get("settled_at").getAsDouble()).isGreaterThan(5);
  }

  @Test
  void ordersThatAnEarlierSwarmLeftAreOverruledAndLeftInPlace() {
    try (Mosquitto broker = Mosquitto.start()) {
      RoostCli.succeed("deploy", TwoSiteMission.mission(folder, 4, 0), "--broker", broker.url());
      RoostCli.succeed("pause", TwoSiteMission.mission(folder, 4, 0), "--broker", broker.url());

      RoostCli run =
          RoostCli.succeed(
              "emulate", TwoSiteMission.mission(folder, 2, 2), "--broker", broker.url(), "--json");

      assertThat(run.err()).contains("the broker retains orders");
      assertThat(finalCounts(run)).isEqualTo("[2,2]");
      try (SwarmWatch watch = watch(broker)) {
        SwarmState left =
            watch.await(s -> s.control().isPresent() && s.deployed().isPresent(), PATIENCE);
        assertThat(left.paused()).isTrue();
        assertThat(left.mission().orElseThrow().targetShares()).containsExactly(1, 0);
      }
    }
  }

  @Test
  void aRunningSwarmIsJoinedOnlyOnRequestAndGetsNoOrders() {
    Path mission = TwoSiteMission.mission(folder, 1, 1);
    try (Mosquitto broker = Mosquitto.start();
        Robot real = Robot.builder(mission, "real").site("A").brokers(broker.url()).start();
        SwarmWatch watch = watch(broker)) {
      watch.await(state -> state.swarmSize() == 1, PATIENCE);
      assertThat(RoostCli.refuse("emulate", mission, "--broker", broker.url())).contains("--join");
      assertThat(
              RoostCli.refuse(
                  "emulate",
                  TwoSiteMission.mission(folder, 1, 3),
                  "--broker",
                  broker.url(),
                  "--join"))
          .contains("another mission");

      RoostCli run =
          RoostCli.succeed(
              "emulate", mission, "--broker", broker.url(), "--join", "--robots=3", "--json");

      assertThat(finalCounts(run)).isEqualTo("[2,2]");
      assertThat(watch.state().orders().getEpoch()).isZero();
      assertThat(real.site()).isIn("A", "B");
    }
  }

  @Test
  void aBrokerThatDeniesTheRobotsIsNamedAsTheCause() {
    int port = Ports.free();
    Path readOnly = TwoSiteMission.write(folder, "topic read #\n");
    String config =
        "listener %d 127.0.0.1\nallow_anonymous true\nacl_file %s".formatted(port, readOnly);
    try (Mosquitto broker = Mosquitto.start(port, config)) {
      assertThat(
              RoostCli.fail(
                  "emulate", TwoSiteMission.mission(folder, 1, 1), "--broker", broker.url()))
          .contains("only 0 of 2 robots were heard", "access list");
    }
  }

  @Test
  void anUnreachableBrokerGivesOneLine() {
    assertThat(
            RoostCli.fail(
                "emulate",
                TwoSiteMission.mission(folder, 1, 1),
                "--broker=127.0.0.1:" + Ports.free()))
        .contains("cannot be reached")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --part=1/2                     |                              | add --broker
          --part=3/2                     |                              | no part 3/2
          --part=half                    |                              | write 2/3
          --port=70000                   |                              | from 1 to 65535
          --port=1 --zones               |                              | give one
          --zones                        |                              | has no zones
          --robots=100000                |                              | at most 5000
          --port=0                       | type: freeze, robots: 1      | 'roost simulate'
          --port=0                       | type: disk_fails, robots: 1  | 'roost simulate'
          --zones                        | type: broker_restart         | needs the embedded broker
          """)
  void whatCannotBeDoneIsRefusedBeforeAnythingStarts(String options, String fault, String message) {
    String faults = fault == null ? "" : "{at: 1, for: 1, " + fault + "}";
    Stream<Object> command =
        Stream.of(
            "emulate",
            TwoSiteMission.mission(folder, 1, 1),
            "--faults",
            TwoSiteMission.write(folder, "faults: [" + faults + "]"));

    assertThat(RoostCli.refuse(Stream.concat(command, Stream.of(options.split(" ", -1))).toArray()))
        .contains(message)
        .hasLineCount(1);
  }

  private static SwarmWatch watch(Mosquitto broker) {
    return SwarmWatch.open(
        "pair", List.of(BrokerAddress.parse(broker.url())), Credentials.ANONYMOUS);
  }

  private static JsonObject firstRun(RoostCli run) {
    return run.json().getAsJsonArray("runs").get(0).getAsJsonObject();
  }

  private static String finalCounts(RoostCli run) {
    return firstRun(run).get("final").toString();
  }
}
