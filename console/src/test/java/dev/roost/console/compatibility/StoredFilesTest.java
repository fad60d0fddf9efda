package dev.roost.console.compatibility;

import static java.util.Optional.empty;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import dev.roost.graph.Edge;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.Fault.Direction;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.fault.Scenario.Episode;
import dev.roost.harness.fault.ScenarioReader;
import dev.roost.mission.Battery;
import dev.roost.mission.Lane;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.SharedCapacity;
import dev.roost.mission.Site;
import dev.roost.testkit.Checkout;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Files of each release mean what they say. {@link MissionFacts} covers the other missions. */
class StoredFilesTest {
  private static final Path GIVEN = Checkout.path("compatibility/0.1.0/given");
  private static final Path FLOORS = Checkout.path("compatibility/0.2.0/given");

  @Test
  void missionWithEveryKey() {
    Mission mission = mission("every-key.yaml");

    assertThat(mission.name()).isEqualTo("depot");
    assertThat(mission.durationSeconds()).hasValue(900);
    assertThat(mission.targetCounts(mission.robots())).containsExactly(12, 24, 4, 0);
    assertThat(mission.startCounts(mission.robots())).containsExactly(10, 0, 30, 0);
    assertThat(mission.sites())
        .extracting(Site::name, Site::position, Site::zone)
        .containsExactly(
            tuple("Inbound", new Site.Position(0, -1.5), "east"),
            tuple("Packing", new Site.Position(24, 0), "east"),
            tuple("Chargers", null, "west"),
            tuple("Yard", null, "west"));
    assertThat(mission.graph().edges())
        .containsExactly(
            new Edge(0, 1, 20),
            new Edge(1, 0, 20),
            new Edge(1, 2, 9),
            new Edge(2, 0, 3600),
            new Edge(2, 1, 9),
            new Edge(2, 3, 0.5),
            new Edge(3, 2, 0.5));
    assertThat(mission.zoneBrokers())
        .containsExactly(
            entry("east", List.of("mqtts://east-1.example:8883", "mqtts://east-2.example:8883")),
            entry("west", List.of("mqtt://west.example:1883")));
    assertThat(mission.law()).isEqualTo(new LawSpec.Settle(2, 0.5));
  }

  @Test
  void scenarioWithEveryFault() {
    RobotSelection one = RobotSelection.any(1);

    assertThat(
            ScenarioReader.read(GIVEN.resolve("every-fault.yaml"), mission("quadratic.yaml"))
                .episodes())
        .containsExactly(
            new Episode(1, 0, new Fault.Join(3, Optional.of("B"))),
            new Episode(2, 0, new Fault.Crash(one, true)),
            new Episode(3, 0.5, new Fault.Restart(part(0.25))),
            new Episode(4, 1, new Fault.Freeze(new RobotSelection(1, 0, true, empty()))),
            new Episode(5, 2, new Fault.BrokerRestart()),
            new Episode(6, 3, new Fault.Noise(0.1, 0.05, 0.2, 0.1)),
            new Episode(
                7,
                1,
                new Fault.Split(new RobotSelection(0, 1, false, Optional.of("A")), Direction.IN)),
            new Episode(8, 1, new Fault.Cut(RobotSelection.any(2), Direction.OUT)),
            new Episode(9, 1, new Fault.Cut(one, Direction.BOTH)),
            new Episode(10, 4, new Fault.Drift(part(0.5), 1.5)),
            new Episode(11, 1, new Fault.BadDrive(part(1), false)),
            new Episode(
                12, 1, new Fault.BadDrive(new RobotSelection(1, 0, false, Optional.of("C")), true)),
            new Episode(15, 0, new Fault.Retarget(List.of(1.0, 0.0, 3.0))));
  }

  @Test
  void missionWithEveryKeyOfAFloor() {
    Mission mission = floor("every-floor-key.yaml");

    assertThat(mission.missingAfterSeconds()).isEqualTo(120);
    assertThat(mission.sites())
        .extracting(
            Site::name, Site::waypoint, Site::level, Site::capacity, Site::atLeast, Site::chargers)
        .containsExactly(
            tuple("Dock", false, "L1", Site.UNLIMITED, 0, 2),
            tuple("lift1", true, "L1", Site.UNLIMITED, 0, 0),
            tuple("lift2", true, "L2", 2, 0, 0),
            tuple("Shelf", false, "L2", 5, 0, 0),
            tuple("Gate", false, null, Site.UNLIMITED, 1, 0),
            tuple("Yard", false, null, Site.UNLIMITED, 0, 0));
    assertThat(mission.graph().edge(mission.graph().edgeBetween(0, 1)))
        .extracting(Edge::id, Edge::maxSpeed, Edge::capacity)
        .containsExactly("door-1", 0.5, 1);
    assertThat(mission.sharedCapacities())
        .containsExactly(
            new SharedCapacity(
                "lift", 1, List.of("lift1", "lift2"), List.of(new Lane("lift1", "lift2"))));
    assertThat(mission.battery()).hasValue(new Battery(7200, 1800, 0.15));
    assertThat(mission.orders().closedPlaces()).containsExactly("Yard");
    assertThat(mission.orders().closedLanes()).containsExactly(new Lane("Gate", "Yard"));
    assertThat(mission.orders().recalled()).containsExactly(entry("r7", "Dock"));
    assertThat(mission.orders().takenAway()).containsExactly(entry("r9", 3L));
  }

  @Test
  void scenarioWithEveryFaultOfAFloor() {
    RobotSelection allAtB = new RobotSelection(0, 1, false, Optional.of("B"));

    assertThat(
            ScenarioReader.read(FLOORS.resolve("every-floor-fault.yaml"), floor("door.yaml"))
                .episodes())
        .containsExactly(
            new Episode(1, 10, new Fault.DeadSpot("B")),
            new Episode(2, 5, new Fault.Block("A", "B")),
            new Episode(3, 60, new Fault.DeadCharger("A")),
            new Episode(4, 20, new Fault.WeakBattery(RobotSelection.any(1), 0.8)),
            new Episode(20, 5, new Fault.Close(List.of("B"))),
            new Episode(30, 5, new Fault.Close(List.of("A", "B"))),
            new Episode(40, 5, new Fault.Recall(allAtB, "A")),
            new Episode(50, 2, new Fault.Pause()));
  }

  private static Mission floor(String name) {
    return MissionReader.read(FLOORS.resolve("missions").resolve(name), warning -> {});
  }

  private static RobotSelection part(double share) {
    return new RobotSelection(0, share, false, empty());
  }

  private static Mission mission(String name) {
    return MissionReader.read(GIVEN.resolve("missions").resolve(name), warning -> {});
  }
}
