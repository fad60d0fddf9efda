package dev.roost.harness.stress;

import dev.roost.harness.agents.AgentsModel;
import dev.roost.harness.agents.FleetOptions;
import dev.roost.harness.agents.Hardware;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.fault.Scenario.Episode;
import dev.roost.harness.released.EarlierRelease;
import dev.roost.harness.stress.RandomMissions.Shape;
import dev.roost.mission.Mission;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/** A mission, a fleet, a link and faults, and the seed of their run. */
public record Trial(
    long seed,
    Mission mission,
    FleetOptions fleet,
    LinkSettings link,
    Scenario scenario,
    RandomFaults.Theme theme) {
  public static Trial draw(long seed) {
    SplittableRandom root = new SplittableRandom(seed);
    SplittableRandom random = root.split();
    boolean bodies = seed % 4 == 2;
    boolean mixed = random.nextInt(8) == 0 && !bodies;
    FleetOptions fleet =
        new FleetOptions(
            mixed ? Map.of(EarlierRelease.FIRST, random.nextDouble(0.05, 0.95)) : Map.of(),
            mixed && random.nextBoolean() ? Optional.of(EarlierRelease.FIRST) : Optional.empty(),
            random.nextInt(16) == 0,
            true);
    Mission mission = mission(random, mixed, bodies);
    LinkSettings link =
        new LinkSettings(
            random.nextInt(3) == 0 ? random.nextDouble(0.5) : 0.02,
            random.nextBoolean() ? 0 : random.nextDouble(RandomFaults.MOST_LOSS));
    RandomFaults.Theme theme =
        bodies
            ? RandomFaults.Theme.BODIES
            : switch (random.nextInt(6)) {
              case 0 -> RandomFaults.Theme.OUTAGES;
              case 1 -> RandomFaults.Theme.FLOOR;
              default -> RandomFaults.Theme.ANYTHING;
            };
    return new Trial(
        seed,
        mission,
        perhapsWithSecondRelease(root.split(), fleet)
            .with(bodies ? RandomFloors.hardware(root.split()) : Hardware.USUAL),
        link,
        new RandomFaults(random, mission, link, fleet).draw(theme),
        theme);
  }

  /** Release 0.2 reads every mission that is drawn, and no checker spares it. */
  private static FleetOptions perhapsWithSecondRelease(
      SplittableRandom random, FleetOptions fleet) {
    if (random.nextInt(4) > 0) {
      return fleet;
    }
    Map<EarlierRelease, Double> shares = new HashMap<>(fleet.shares());
    double left = 1 - shares.getOrDefault(EarlierRelease.FIRST, 0.0);
    shares.put(EarlierRelease.SECOND, left * random.nextDouble(0.05, 0.95));
    Optional<EarlierRelease> console =
        random.nextBoolean() ? Optional.of(EarlierRelease.SECOND) : Optional.empty();
    return new FleetOptions(
        shares, fleet.console().or(() -> console), fleet.signed(), fleet.encoded());
  }

  private static Mission mission(SplittableRandom random, boolean forFirstRelease, boolean bodies) {
    boolean large = random.nextInt(100) == 0;
    boolean feedback = !large && random.nextInt(10) == 0 && !bodies;
    // The paper's feedback laws need edges that lead both ways.
    List<Shape> shapes =
        feedback ? List.of(Shape.CHAIN, Shape.TREE, Shape.GRID) : List.of(Shape.values());
    // Most swarms are small: they are quick to run, and one robot can matter more in them.
    int robots = random.nextInt(1, large ? 201 : random.nextInt(4) == 0 ? 41 : 13);
    Mission mission =
        RandomMissions.draw(
            random,
            shapes.get(random.nextInt(shapes.size())),
            random.nextInt(2, large ? 31 : 11),
            robots,
            random.nextInt(3) == 0 ? 0 : random.nextDouble(10));
    if (!forFirstRelease) {
      mission = random.nextInt(3) == 0 ? RandomMissions.withWaypoints(random, mission) : mission;
      mission =
          mission.toBuilder()
              .missingAfterSeconds(
                  random.nextBoolean() ? 15 : Mission.DEFAULT_MISSING_AFTER_SECONDS)
              .build();
    }
    mission = random.nextInt(5) == 0 ? RandomMissions.withZones(random, mission) : mission;
    if (bodies) {
      return RandomFloors.withBodies(random, mission);
    }
    return feedback ? RandomMissions.withFeedbackLaw(random, mission) : mission;
  }

  public AgentsModel model() {
    return new AgentsModel(mission, link, scenario).withFleet(fleet);
  }

  /** Whether no fault can excuse a move. Release 0.1 takes an outage for a loss. */
  boolean hasOnlyHarmlessOutages() {
    return theme == RandomFaults.Theme.OUTAGES && !fleet.hasFirstRelease();
  }

  boolean has(Class<? extends Fault> kind) {
    return scenario.episodes().stream().anyMatch(episode -> kind.isInstance(episode.fault()));
  }

  /** The trial in a few lines. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>();
    int sites = mission.withoutWaypoints().graph().size();
    lines.add(
        "%d robots on %d sites, %d waypoints and %d edges; %s law, delay %.2f s, loss %.0f%%"
            .formatted(
                mission.robots(),
                sites,
                mission.graph().size() - sites,
                mission.graph().edges().size(),
                mission.law().type(),
                link.delaySeconds(),
                100 * link.loss()));
    if (!mission.floorKeys().isEmpty()) {
      lines.add("the mission has " + String.join(", ", mission.floorKeys()));
    }
    fleet
        .shares()
        .forEach(
            (release, share) ->
                lines.add(
                    "about %.0f%% of the robots run release %s".formatted(100 * share, release)));
    fleet.console().ifPresent(release -> lines.add("the console is of release " + release));
    if (!fleet.hardware().equals(Hardware.USUAL)) {
      lines.add("some drives, bodies or disks fall short of the usual ones");
    }
    for (Episode episode : scenario.episodes()) {
      lines.add("at %.1f s: %s".formatted(episode.atSeconds(), episode.describe()));
    }
    return lines;
  }
}
