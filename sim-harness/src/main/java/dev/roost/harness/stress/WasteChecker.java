package dev.roost.harness.stress;

import dev.roost.core.plan.EdgeFlow;
import dev.roost.core.step.Output;
import dev.roost.graph.CostedGraph;
import dev.roost.graph.ShortestPaths;
import dev.roost.graph.SiteGraph;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.harness.fault.Fault;
import dev.roost.mission.Mission;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Robots travel little more than they must. An outage may cost the few trips that were begun as it
 * struck. Any other fault may change where every robot belongs, and again when it heals.
 */
final class WasteChecker implements Checker {
  private static final double TIMES_THE_LEAST = 1.05;
  private static final int TRIPS_PER_OUTAGE = 4;

  /** Plans with release 0.1 go by moves, and its counters take an outage for a loss. */
  private static final int TRIPS_PER_ROBOT_AND_FAULT = 3;

  private final Trial trial;
  private final CostedGraph map;
  private double spent;

  WasteChecker(Trial trial) {
    this.trial = trial;
    map =
        trial.fleet().hasFirstRelease()
            ? CostedGraph.byMoves(trial.mission().graph())
            : trial.mission().costs();
  }

  @Override
  public void decided(double seconds, String robot, String site, Output.Go go) {
    SiteGraph graph = map.graph();
    int edge =
        graph.edgeBetween(
            graph.indexOf(go.move().from().name()), graph.indexOf(go.move().to().name()));
    spent += map.cost(edge);
  }

  @Override
  public void finished(VirtualSwarm swarm) {
    Mission mission = trial.mission();
    int robots = mission.robots();
    EdgeFlow flow =
        EdgeFlow.cheapest(
            map, EdgeFlow.surplus(mission.startCounts(robots), mission.targetCounts(robots)));
    double least =
        IntStream.range(0, map.graph().edges().size())
            .mapToDouble(e -> (double) flow.moves(e) * map.cost(e))
            .sum();
    int faults = trial.scenario().episodes().size();
    double spareTrips =
        trial.hasOnlyHarmlessOutages()
            ? TRIPS_PER_OUTAGE * faults
            : TRIPS_PER_ROBOT_AND_FAULT * (faults + 1.0) * swarm.robotsEver();
    double allowed =
        TIMES_THE_LEAST * least
            + (spareTrips + 2 * startsAtWaypoints() + slipsOnALossyLink() + retries())
                * longestTrip();
    if (spent > allowed) {
      throw new Violation(
          "waste: the robots travelled %.1f where %.1f was needed, and %.1f is allowed"
              .formatted(
                  spent / CostedGraph.UNIT, least / CostedGraph.UNIT, allowed / CostedGraph.UNIT));
    }
  }

  /** Such a robot goes to the nearest site, which may be the wrong way. */
  private int startsAtWaypoints() {
    Mission mission = trial.mission();
    int[] start = mission.startCounts(mission.robots());
    return IntStream.range(0, start.length)
        .map(place -> mission.sites().get(place).waypoint() ? start[place] : 0)
        .sum();
  }

  private int slipsOnALossyLink() {
    return trial.link().loss() > 0 ? TRIPS_PER_OUTAGE : 0;
  }

  /** A blocked lane or a failing drive is tried again every so many seconds. */
  private double retries() {
    return trial.scenario().episodes().stream()
        .filter(
            episode ->
                episode.fault() instanceof Fault.Block || episode.fault() instanceof Fault.BadDrive)
        .mapToDouble(episode -> 3 + episode.forSeconds() / 15)
        .sum();
  }

  private long longestTrip() {
    int places = map.graph().size();
    return IntStream.range(0, places)
        .mapToObj(origin -> new ShortestPaths(map, origin, new BitSet()))
        .flatMapToLong(ways -> IntStream.range(0, places).mapToLong(ways::costTo))
        .max()
        .orElse(0);
  }
}
