package dev.roost.harness.stress;

import dev.roost.core.wire.Wire;
import dev.roost.graph.Edge;
import dev.roost.harness.agents.FleetOptions;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.RobotSelection;
import dev.roost.harness.fault.Scenario;
import dev.roost.harness.fault.Scenario.Episode;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Draws the faults of one trial. */
public final class RandomFaults {
  static final double SLOWEST_CLOCK = 0.9;
  static final double MOST_LOSS = 0.3;

  private static final double SPAN_SECONDS = 60;

  private final SplittableRandom random;
  private final Mission mission;
  private final LinkSettings link;
  private final FleetOptions fleet;

  /** Narrow themes let the checkers be strict, since nothing else can excuse a move. */
  public enum Theme {
    /** Faults that change neither the robots nor the target, and end before anyone is lost. */
    OUTAGES,
    /** Dead spots and blocked lanes, short and long, and the operator's orders. */
    FLOOR,
    ANYTHING,
    /**
     * Capacities and batteries, with the faults that they must outlast, and the orders of a floor.
     */
    BODIES
  }

  RandomFaults(SplittableRandom random, Mission mission, LinkSettings link, FleetOptions fleet) {
    this.random = random;
    this.mission = mission;
    this.link = link;
    this.fleet = fleet;
  }

  Scenario draw(Theme theme) {
    List<Episode> episodes = new ArrayList<>();
    for (int left =
            theme == Theme.OUTAGES
                ? random.nextInt(3)
                : random.nextInt(1, theme == Theme.FLOOR ? 4 : 9);
        left > 0;
        left--) {
      double at = random.nextDouble(random.nextBoolean() ? 5 : SPAN_SECONDS);
      episodes.addAll(
          switch (theme) {
            // Two of them in a row must still be shorter than missing_after.
            case OUTAGES ->
                List.of(
                    new Episode(
                        at, random.nextDouble(mission.missingAfterSeconds() / 3), outage()));
            case FLOOR -> List.of(onTheFloor(at));
            case ANYTHING -> List.of(anything(at));
            case BODIES -> new RandomIncidents(random, mission, this::outage, this::some).draw();
          });
    }
    episodes.sort(Comparator.comparingDouble(Episode::atSeconds));
    return new Scenario(List.copyOf(episodes));
  }

  private Fault outage() {
    return switch (random.nextInt(8)) {
      case 0 -> new Fault.Freeze(some());
      case 1 -> new Fault.BrokerRestart();
      case 2 ->
          new Fault.Noise(
              random.nextDouble() * (MOST_LOSS - link.loss()),
              random.nextDouble(0.3),
              random.nextDouble(1),
              random.nextDouble(2));
      case 3 -> new Fault.Split(some(), oneOf(List.of(Fault.Direction.values())));
      case 4 -> new Fault.Cut(some(), oneOf(List.of(Fault.Direction.values())));
      case 5 -> new Fault.Drift(some(), random.nextDouble(SLOWEST_CLOCK, 1.1));
      case 6 -> new Fault.DeadSpot(oneOf(mission.graph().sites()));
      default -> new Fault.Pause();
    };
  }

  private Episode onTheFloor(double at) {
    double span = random.nextDouble(random.nextBoolean() ? 40 : 200);
    Edge edge = oneOf(mission.graph().edges());
    return switch (random.nextInt(5)) {
      case 0, 1 -> new Episode(at, span, new Fault.DeadSpot(oneOf(mission.graph().sites())));
      case 2, 3 ->
          new Episode(
              at,
              span,
              new Fault.Block(mission.graph().name(edge.from()), mission.graph().name(edge.to())));
      default -> retarget(at);
    };
  }

  private Episode anything(double at) {
    double span = random.nextDouble(random.nextBoolean() ? 5 : 40);
    return switch (random.nextInt(20)) {
      case 0 -> new Episode(at, 0, new Fault.Crash(some(), random.nextBoolean()));
      case 1 -> new Episode(at, span, new Fault.Restart(some()));
      case 2 -> new Episode(at, 0, new Fault.Join(random.nextInt(1, 15), Optional.empty()));
      case 3 -> new Episode(at, span, new Fault.BadDrive(some(), random.nextBoolean()));
      case 4 -> retarget(at);
      case 5 ->
          new Episode(
              at,
              0,
              new Fault.Revise(
                  MissionWriter.write(
                      RandomMissions.revise(random, mission, !fleet.hasFirstRelease()))));
      case 6 -> new Episode(at, span, new Fault.DuplicateId(RobotSelection.any(1)));
      case 7 -> new Episode(at, span, fleet.signed() ? new Fault.WrongKey(some()) : outage());
      case 8 ->
          new Episode(
              at,
              span,
              mission.zoneBrokers().isEmpty()
                  ? outage()
                  : new Fault.ZoneDown(oneOf(List.copyOf(mission.zoneBrokers().keySet()))));
      // Release 0.1 never recovers from a false census.
      case 9 -> fleet.hasFirstRelease() ? retarget(at) : new Episode(at, 0, falseCensus());
      case 10, 11 -> onTheFloor(at);
      default -> new Episode(at, span, outage());
    };
  }

  private Episode retarget(double at) {
    List<Double> weights =
        mission.law() instanceof LawSpec.Settle
            ? RandomMissions.weights(random, mission.graph().size())
            : mission.sites().stream()
                .map(site -> site.waypoint() ? 0 : random.nextDouble(0.1, 1))
                .toList();
    return new Episode(at, 0, new Fault.Retarget(weights));
  }

  private Fault falseCensus() {
    long version =
        oneOf(List.of(Wire.MAX_SERIAL, Wire.MAX_SERIAL / 2, random.nextLong(Wire.MAX_SERIAL)));
    return new Fault.FalseCensus(
        oneOf(mission.withoutWaypoints().graph().sites()),
        version,
        oneOf(List.of(0L, Wire.MAX_MILLIS)),
        random.nextInt(100));
  }

  private RobotSelection some() {
    boolean counters = random.nextInt(3) == 0;
    return new RobotSelection(0, random.nextDouble(counters ? 1 : 0.6), counters, Optional.empty());
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
