package dev.roost.harness.run;

import dev.roost.graph.Apportionment;
import dev.roost.mission.Mission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Keeps the truth about the robots of one run, and passes it on to an observer. Times are mission
 * seconds and must not go back. Not thread-safe.
 */
public final class GroundTruth {
  private final RunSettings settings;
  private final RunObserver observer;
  private final Map<String, Spot> robots = new HashMap<>();
  private final int[] counts;
  private final List<double[]> samples = new ArrayList<>();
  private double[] targetShares;
  private int[] target = {};
  private int targetFor = -1;
  private int travelling;
  private long moves;
  private double changedAt;

  private record Spot(int site, boolean travelling) {}

  public GroundTruth(Mission mission, RunSettings settings, RunObserver observer) {
    this.settings = settings;
    this.observer = observer;
    counts = new int[mission.graph().size()];
    targetShares = mission.targetShares();
  }

  /** The robot counts at this site, without having moved there. */
  public void place(double seconds, String robot, int site) {
    put(seconds, robot, new Spot(site, false));
    observer.placed(seconds, robot, site);
  }

  public void remove(double seconds, String robot) {
    if (lift(seconds, robot)) {
      observer.removed(seconds, robot);
    }
  }

  public void depart(double seconds, String robot, int from, int to) {
    put(seconds, robot, new Spot(to, true));
    moves++;
    observer.departed(seconds, robot, from, to);
  }

  /** Ends the robot's move, if it has one. */
  public void arrive(double seconds, String robot) {
    Spot spot = robots.get(robot);
    if (spot != null && spot.travelling) {
      put(seconds, robot, new Spot(spot.site, false));
      observer.arrived(seconds, robot, spot.site);
    }
  }

  public void retarget(double seconds, double[] shares) {
    targetShares = shares.clone();
    targetFor = -1;
    changedAt = seconds;
    observer.retargeted(seconds, shares);
  }

  public int count(int site) {
    return counts[site];
  }

  public int robots() {
    return robots.size();
  }

  public long moves() {
    return moves;
  }

  /** Since when the swarm has been settled, if it is. */
  public OptionalDouble settledAtSeconds() {
    return travelling == 0 && Arrays.equals(counts, target())
        ? OptionalDouble.of(changedAt)
        : OptionalDouble.empty();
  }

  /** Tells the observer how things stand, and returns whether it wants the run to go on. */
  public boolean reportProgress(double seconds) {
    return observer.progress(seconds, counts, target(), moves);
  }

  public RunResult result(double endSeconds, Optional<RunResult.Traffic> traffic) {
    sampleBefore(Math.nextUp(endSeconds));
    return new RunResult(
        Arrays.stream(counts).boxed().toList(),
        Arrays.stream(target()).boxed().toList(),
        moves,
        settledAtSeconds(),
        endSeconds,
        List.copyOf(samples),
        traffic);
  }

  private int[] target() {
    if (targetFor != robots.size()) {
      targetFor = robots.size();
      target = Apportionment.of(targetShares, targetFor);
    }
    return target;
  }

  private void put(double seconds, String robot, Spot spot) {
    lift(seconds, robot);
    robots.put(robot, spot);
    counts[spot.site]++;
    travelling += spot.travelling ? 1 : 0;
    changedAt = seconds;
  }

  private boolean lift(double seconds, String robot) {
    sampleBefore(seconds);
    Spot spot = robots.remove(robot);
    if (spot != null) {
      counts[spot.site]--;
      travelling -= spot.travelling ? 1 : 0;
      changedAt = seconds;
    }
    return spot != null;
  }

  private void sampleBefore(double seconds) {
    List<Double> times = settings.sampleSeconds();
    while (samples.size() < times.size() && times.get(samples.size()) < seconds) {
      samples.add(Arrays.stream(counts).mapToDouble(n -> n / Math.max(1.0, robots())).toArray());
    }
  }
}
