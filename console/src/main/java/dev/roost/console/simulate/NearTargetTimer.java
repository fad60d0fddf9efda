package dev.roost.console.simulate;

import dev.roost.graph.SiteGraph;
import dev.roost.harness.run.RunObserver;
import dev.roost.mission.Mission;
import dev.roost.mission.TripMap;
import java.util.stream.IntStream;

/**
 * Notes when a run without faults first comes close to its target. Some laws never settle, so this
 * is the measure that all can be compared on.
 */
final class NearTargetTimer implements RunObserver {
  private final RunObserver progress;
  private final int toleratedRobots;

  /** By site, the target less the robots that stand there. A travelling robot fills no place. */
  private final int[] vacancies;

  private int openPlaces;
  private final SiteGraph graph;
  private final TripMap trips;
  private long moves;
  private double seconds = Double.POSITIVE_INFINITY;
  private long movesBefore;

  /** The swarm has arrived once at most this share of the target's places is open. */
  NearTargetTimer(Mission mission, double tolerance, RunObserver progress) {
    this.progress = progress;
    graph = mission.graph();
    trips = mission.trips();
    // The addend keeps a product such as 0.29 × 100 from falling short of a whole robot.
    toleratedRobots = (int) (tolerance * mission.robots() + 1e-9);
    int[] start = mission.startCounts(mission.robots());
    int[] target = mission.targetCounts(mission.robots());
    vacancies = IntStream.range(0, start.length).map(site -> target[site] - start[site]).toArray();
    openPlaces = IntStream.of(vacancies).filter(places -> places > 0).sum();
    check(0);
  }

  /** Infinite if the swarm has not arrived. */
  double seconds() {
    return seconds;
  }

  boolean happened() {
    return seconds < Double.POSITIVE_INFINITY;
  }

  long movesAfter() {
    return moves - movesBefore;
  }

  @Override
  public void departed(double now, String robot, int from, int to) {
    // The Markov model tells of a whole trip at once, and the agents of each edge.
    moves +=
        graph.edgeBetween(from, to) >= 0
            ? 1
            : trips.moves(
                trips.ofSites().graph().edgeBetween(trips.siteOf(from), trips.siteOf(to)));
    if (++vacancies[from] > 0) {
      openPlaces++;
    }
  }

  @Override
  public void arrived(double now, String robot, int site) {
    if (vacancies[site]-- > 0) {
      openPlaces--;
      check(now);
    }
  }

  private void check(double now) {
    if (openPlaces <= toleratedRobots && !happened()) {
      seconds = now;
      movesBefore = moves;
    }
  }

  @Override
  public boolean progress(double now, int[] counts, int[] target, long movesSoFar) {
    return progress.progress(now, counts, target, movesSoFar);
  }
}
