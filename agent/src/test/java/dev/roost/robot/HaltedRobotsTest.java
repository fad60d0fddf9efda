package dev.roost.robot;

import static dev.roost.robot.SwarmListener.eventually;
import static dev.roost.robot.SwarmListener.until;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.adapter.drive.ScriptedDevice;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Alert;
import dev.roost.proto.Control;
import dev.roost.testkit.Checkout;
import dev.roost.testkit.TcpProxy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Agent processes on Mosquitto lose track of moving bodies, whose own positions are the judge. */
@Execution(ExecutionMode.CONCURRENT)
class HaltedRobotsTest {
  /** Enough for a robot that is wrongly given room to set out. */
  private static final int CENSUSES = 6;

  @TempDir private Path directory;

  @Test
  void fleetThatLosesPowerInMidTrafficKeepsTheJunctionToOne() throws IOException {
    String mission =
        """
        name: test
        sites:
          A: {target: %s}
          C: {target: %<s}
          B: {target: %s}
          p: {waypoint: true, capacity: 1}
          q: {waypoint: true, capacity: 1}
          x: {waypoint: true, capacity: 1}
        links: [[A, p, 0.3], [C, q, 0.3], [p, x, 0.6], [q, x, 0.6], [x, B, 0.3]]
        """;
    Map<String, String> sites = new TreeMap<>(Map.of("r1", "A", "r2", "A", "r3", "C", "r4", "C"));
    Bodies bodies = new Bodies(directory, "p", "q", "x");
    try (ProcessSwarm swarm = new ProcessSwarm(directory, mission.formatted(1, 0))) {
      startFleet(swarm, bodies, sites);
      bodies.holdUpOn("p>x");
      bodies.holdUpOn("q>x");
      swarm.deploy(mission.formatted(0, 1));
      until(() -> bodies.in("p>x", "x").size() + bodies.in("q>x", "x").size() == 1);
      awaitCensuses(swarm, "B", 2);

      sites.keySet().forEach(id -> swarm.robot(id).kill());
      swarm.listener.keeper = Map.entry("", 0);
      sites.forEach((id, site) -> start(swarm, id, site, bodies.drive(id)));
      until(() -> swarm.listener.keeper.getValue() == sites.size());
      awaitCensuses(swarm, "B", CENSUSES);
      bodies.letGoOn("p>x");
      bodies.letGoOn("q>x");

      eventually(() -> assertThat(bodies.in("B")).as("%s", swarm).hasSameSizeAs(sites.keySet()));
    }
  }

  @Test
  void agentThatRestartsInALiftKeepsItThoughItsDriveKnowsNoPlace() throws IOException {
    String mission =
        """
        name: test
        sites: {Low: {target: %s}, High: {target: %s}}
        links: [{from: Low, to: High, travel_time: 0.6, capacity: 1}]
        """;
    Map<String, String> sites = new TreeMap<>(Map.of("r1", "Low", "r2", "Low", "r3", "Low"));
    Bodies bodies = new Bodies(directory, "Low>High");
    try (ProcessSwarm swarm = new ProcessSwarm(directory, mission.formatted(1, 0))) {
      startFleet(swarm, bodies, sites);
      bodies.holdUpOn("Low>High");
      swarm.deploy(mission.formatted(0, 1));
      until(() -> !bodies.in("Low>High", "High").isEmpty());
      String rider = bodies.in("Low>High", "High").get(0);

      swarm.robot(rider).kill();
      start(swarm, rider, "Low", bodies.drive(rider));
      swarm.robot(rider).awaitOutput("held up");
      awaitCensuses(swarm, "Low", CENSUSES);
      bodies.letGoOn("Low>High");

      eventually(() -> assertThat(bodies.in("High")).as("%s", swarm).hasSameSizeAs(sites.keySet()));
    }
  }

  /** The way to the waypoint is so long that the vehicle gets there only when it is carried. */
  @Test
  void vehicleThatLosesItsLinkKeepsThePlaceThatWasReleasedToIt() throws IOException {
    String mission =
        """
        name: test
        sites:
          A: {target: %s, position: [-1000000, 0]}
          w: {waypoint: true, position: [0, 0]}
          P: {target: %s, position: [10, 0], capacity: 1}
          C: {target: %s, position: [10, 10]}
          D: {target: %s, position: [20, 0]}
        one_way: [[A, w, 1], [w, P, 1], [C, P, 1], [P, D, 1]]
        """;
    try (ProcessSwarm swarm = new ProcessSwarm(directory, mission.formatted(1, 0, 1, 0));
        TcpProxy wifi = TcpProxy.to(swarm.broker.port());
        ScriptedDevice lost = vehicle("1", wifi.port(), "-1000000 0");
        ScriptedDevice other = vehicle("2", swarm.broker.port(), "10 10")) {
      String drive = "vda5050:" + swarm.broker.url() + " map=hall vehicle=uagv/v2/Acme/";
      start(swarm, "r1", "A", drive + "1");
      start(swarm, "r2", "C", drive + "2");
      resumeWhenComplete(swarm, 2);
      swarm.deploy(mission.formatted(0, 3, 2, 0));
      lost.awaitLines("way w P", 1);

      wifi.cut();
      wifi.reset();
      lost.play("carry -10 0");
      lost.awaitLines("reached P", 1);
      until(() -> hasDriveFault(swarm, "r1"));
      awaitCensuses(swarm, "C", CENSUSES);
      assertThat(List.of(where(lost), where(other))).containsExactly("at 10 0", "at 10 10");

      wifi.restore();
      until(() -> !hasDriveFault(swarm, "r1"));
      swarm.deploy(mission.formatted(0, 1, 0, 1));
      other.awaitLines("edge C to P", 1);
      assertThat(where(lost)).isEqualTo("at 20 0");
    }
  }

  private void startFleet(ProcessSwarm swarm, Bodies bodies, Map<String, String> sites)
      throws IOException {
    for (String id : sites.keySet()) {
      bodies.put(id, sites.get(id));
      start(swarm, id, sites.get(id), bodies.drive(id));
    }
    resumeWhenComplete(swarm, sites.size());
  }

  /** It is paused, since a robot that saw only part of the fleet would begin to spread it. */
  private void start(ProcessSwarm swarm, String id, String site, String drive) {
    ProcessBuilder command = swarm.command(AgentCommand.class, id, site, swarm.broker.url());
    command
        .command()
        .addAll(List.of("--drive=" + drive, "--state-dir=" + directory.resolve(id), "--paused"));
    swarm.start(id, command);
  }

  private static void resumeWhenComplete(ProcessSwarm swarm, int size) {
    until(() -> swarm.listener.keeper.getValue() == size);
    until(
        () ->
            swarm.listener.countsOfSwarm(size).values().stream().mapToInt(count -> count).sum()
                == size);
    swarm.listener.retain("control", Wire.wrap(Control.newBuilder().setEpoch(1).build()));
  }

  /** Unlike a sleep, this also waits for agents that a busy machine holds up. */
  private static void awaitCensuses(ProcessSwarm swarm, String site, int number) {
    swarm.listener.counts.clear();
    until(
        () ->
            swarm.listener.counts.stream().filter(count -> count.site().equals(site)).count()
                >= number);
  }

  private static boolean hasDriveFault(ProcessSwarm swarm, String id) {
    return swarm.listener.presences.get(id).getAlertsList().contains(Alert.ALERT_DRIVE_FAULT);
  }

  private ScriptedDevice vehicle(String serial, int port, String position) throws IOException {
    String script = Checkout.path("agent/src/test/js/vehicle.js").toString();
    ScriptedDevice vehicle =
        new ScriptedDevice(directory, "node", script, "mqtt://127.0.0.1:" + port, serial);
    vehicle.play("carry " + position);
    return vehicle;
  }

  private static String where(ScriptedDevice vehicle) throws IOException {
    vehicle.play("where");
    List<String> places = vehicle.lines("at ");
    return places.get(places.size() - 1);
  }
}
