package dev.roost.harness.run;

import dev.roost.core.Output;
import dev.roost.graph.Apportionment;
import dev.roost.mission.Mission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Keeps the truth about the robots of one run, and passes it on to an observer. Times are mission
 * seconds and must not go back. Not thread-safe.
 */
public final class GroundTruth {
  private static final int MAX_ALERTS = 20;

  private final RunSettings settings;
  private final Set<String> alerts = new LinkedHashSet<>();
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

  private double travelSeconds;

  /** The robots that do not count now, and whether each is merely out of service. */
  private final Map<String, Boolean> absent = new HashMap<>();

  /** A robot counts at {@code site}. If it is on an edge, that leads to {@code next}. */
  private record Spot(int site, boolean travelling, int next, double since) {
    static Spot standing(int site) {
      return new Spot(site, false, site, 0);
    }
  }

  public GroundTruth(Mission mission, RunSettings settings, RunObserver observer) {
    this.settings = settings;
    this.observer = observer;
    counts = new int[mission.graph().size()];
    targetShares = mission.targetShares();
  }

  /** The robot counts at this site, without having moved there. */
  public void place(double seconds, String robot, int site) {
    put(seconds, robot, Spot.standing(site));
    observer.placed(seconds, robot, site);
  }

  /** The robot runs, but cannot drive. */
  public void takeOutOfService(double seconds, String robot) {
    remove(seconds, robot, true);
  }

  /** The robot has crashed, or nothing more is heard of it. */
  public void lose(double seconds, String robot) {
    remove(seconds, robot, false);
  }

  private void remove(double seconds, String robot, boolean outOfService) {
    lift(seconds, robot);
    if (!Objects.equals(absent.put(robot, outOfService), outOfService)) {
      observer.removed(seconds, robot, outOfService);
    }
  }

  /** The robot sets out on one edge of a trip to the goal. */
  public void depart(double seconds, String robot, int from, int to, int goal) {
    put(seconds, robot, new Spot(goal, true, to, seconds));
    moves++;
    observer.departed(seconds, robot, from, to);
  }

  /** Ends the robot's move, if it has one. */
  public void arrive(double seconds, String robot) {
    Spot spot = robots.get(robot);
    if (spot != null && spot.travelling) {
      put(seconds, robot, Spot.standing(spot.next));
      observer.arrived(seconds, robot, spot.next);
    }
  }

  /** A robot has raised an alert. */
  public void alert(double seconds, String robot, Output.Alerted alert) {
    String text =
        alert.alert().name().replace("ALERT_", "").toLowerCase(Locale.ROOT) + ": " + alert.detail();
    if (alerts.size() < MAX_ALERTS && alerts.add(text)) {
      observer.fault(seconds, robot + " raised " + text);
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

  /** The summed time of the moves that are over. */
  public double travelSeconds() {
    return travelSeconds;
  }

  public boolean isAnyTravelling() {
    return travelling > 0;
  }

  public long moves() {
    return moves;
  }

  /** Since when the swarm has been settled, if it is. One with no robots left is not. */
  public OptionalDouble settledAtSeconds() {
    return !robots.isEmpty() && travelling == 0 && Arrays.equals(counts, target())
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
        traffic,
        travelSeconds
            + robots.values().stream()
                .mapToDouble(spot -> spot.travelling ? endSeconds - spot.since : 0)
                .sorted()
                .sum(),
        new RunResult.Trouble(
            Collections.frequency(absent.values(), true),
            Collections.frequency(absent.values(), false),
            List.copyOf(alerts)));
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
    absent.remove(robot);
    counts[spot.site]++;
    travelling += spot.travelling ? 1 : 0;
    changedAt = seconds;
  }

  private void lift(double seconds, String robot) {
    sampleBefore(seconds);
    Spot spot = robots.remove(robot);
    if (spot != null) {
      counts[spot.site]--;
      travelling -= spot.travelling ? 1 : 0;
      travelSeconds += spot.travelling ? seconds - spot.since : 0;
      changedAt = seconds;
    }
  }

  private void sampleBefore(double seconds) {
    List<Double> times = settings.sampleSeconds();
    while (samples.size() < times.size() && times.get(samples.size()) < seconds) {
      samples.add(Arrays.stream(counts).mapToDouble(n -> n / Math.max(1.0, robots())).toArray());
    }
  }
}
