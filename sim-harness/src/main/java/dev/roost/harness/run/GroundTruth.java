package dev.roost.harness.run;

import dev.roost.core.intent.charge.ChargeQueue;
import dev.roost.core.step.Output;
import dev.roost.mission.Mission;
import dev.roost.proto.Duty;
import dev.roost.proto.Presence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the truth about the robots of one run, and passes it on to an observer. Times are mission
 * seconds and must not go back. Not thread-safe.
 */
public final class GroundTruth {
  private static final int MAX_ALERTS = 20;

  private final RunSettings settings;
  private final RunObserver observer;
  private final Map<String, Robot> robots = new HashMap<>();
  private final Set<String> uncounted = new HashSet<>();
  private final Set<String> halted = new HashSet<>();
  private final Set<String> alerts = new LinkedHashSet<>();
  private final Set<String> stranded = new HashSet<>();
  private final List<double[]> samples = new ArrayList<>();
  private final Bodies bodies;
  private final TrueTarget trueTarget;
  private final WorkingTime workingTime;
  private final int[] counts;
  private int @Nullable [] target;
  private int counted;
  private int travelling;
  private long moves;
  private double changedAt;
  private double travelSeconds;

  private enum Condition {
    FIT,
    OUT_OF_SERVICE,
    LOST
  }

  private static final class Robot {
    Condition condition = Condition.LOST;
    Duty duty = Duty.DUTY_WORK;
    int charges;

    /** Where it counts, if it does. */
    int site;

    // If it is on an edge, where that leads and since when.
    boolean onEdge;
    int next;
    double since;

    boolean counts() {
      return condition == Condition.FIT && duty == Duty.DUTY_WORK;
    }
  }

  public GroundTruth(Mission mission, RunSettings settings, RunObserver observer) {
    this.settings = settings;
    this.observer = observer;
    counts = new int[mission.graph().size()];
    bodies = new Bodies(mission);
    trueTarget = new TrueTarget(mission);
    workingTime = new WorkingTime(counts.length);
  }

  public Bodies bodies() {
    return bodies;
  }

  /** The robot is fit for work and stands at this site, without having moved there. */
  public void place(double seconds, String id, int site) {
    Robot robot =
        change(
            seconds,
            id,
            each -> {
              endMove(seconds, each);
              each.condition = Condition.FIT;
              each.site = site;
            });
    if (robot.counts()) {
      observer.placed(seconds, id, site);
    }
  }

  /** The robot runs, but cannot drive. */
  public void takeOutOfService(double seconds, String id) {
    remove(seconds, id, Condition.OUT_OF_SERVICE);
  }

  /** The robot has crashed, or nothing more is heard of it. */
  public void lose(double seconds, String id) {
    remove(seconds, id, Condition.LOST);
  }

  private void remove(double seconds, String id, Condition condition) {
    Robot known = robots.get(id);
    boolean isNews = known == null || known.condition != condition;
    change(
        seconds,
        id,
        robot -> {
          endMove(seconds, robot);
          robot.condition = condition;
          robot.duty = condition == Condition.LOST ? Duty.DUTY_WORK : robot.duty;
        });
    if (isNews) {
      observer.removed(seconds, id, condition == Condition.OUT_OF_SERVICE);
    }
  }

  /** The robot has gone to charge, has been recalled, or is back at work. */
  public void setDuty(double seconds, String id, Duty duty) {
    Robot known = robots.get(id);
    if (known != null && known.duty != duty) {
      known.charges += duty == Duty.DUTY_CHARGING ? 1 : 0;
      change(seconds, id, robot -> robot.duty = duty);
      observer.dutyChanged(seconds, id, duty);
      if (known.counts() && !known.onEdge) {
        observer.placed(seconds, id, known.site);
      }
    }
  }

  public void strand(String id) {
    stranded.add(id);
  }

  /** The robot sets out on one edge of a trip to the goal. */
  public void depart(double seconds, String id, int from, int to, int goal) {
    change(
        seconds,
        id,
        robot -> {
          endMove(seconds, robot);
          robot.condition = Condition.FIT;
          robot.site = goal;
          robot.onEdge = true;
          robot.next = to;
          robot.since = seconds;
        });
    moves++;
    observer.departed(seconds, id, from, to);
  }

  /** The robot, which is on an edge, is bound for this goal now. */
  public void headFor(double seconds, String id, int goal) {
    Robot known = robots.get(id);
    if (known != null && known.onEdge && known.site != goal) {
      change(seconds, id, robot -> robot.site = goal);
    }
  }

  /** A body has crossed an edge while its agent was down or out of service. */
  public void addUnattendedMove(double seconds) {
    moves++;
    travelSeconds += seconds;
  }

  /** A swarm has not settled while a robot that counts is halted on an edge, in the others' way. */
  public void setHalted(String id, boolean isHalted) {
    if (isHalted) {
      halted.add(id);
    } else {
      halted.remove(id);
    }
  }

  /** Ends the robot's move, if it has one. */
  public void arrive(double seconds, String id) {
    Robot known = robots.get(id);
    if (known != null && known.onEdge) {
      change(
          seconds,
          id,
          robot -> {
            endMove(seconds, robot);
            robot.site = robot.next;
          });
      observer.arrived(seconds, id, known.next);
    }
  }

  private void endMove(double seconds, Robot robot) {
    travelSeconds += robot.onEdge ? seconds - robot.since : 0;
    robot.onEdge = false;
  }

  private Robot change(double seconds, String id, Consumer<Robot> edit) {
    sampleBefore(seconds);
    workingTime.advance(seconds, robots.size(), this::target);
    Robot robot = robots.computeIfAbsent(id, any -> new Robot());
    boolean countedBefore = robot.counts();
    tally(robot, -1);
    edit.accept(robot);
    tally(robot, 1);
    changedAt = countedBefore || robot.counts() ? seconds : changedAt;
    if (!countedBefore || !robot.counts()) {
      target = null;
      uncounted.remove(id);
      if (!robot.counts()) {
        uncounted.add(id);
      }
    }
    return robot;
  }

  private void tally(Robot robot, int sign) {
    travelling += robot.onEdge ? sign : 0;
    if (robot.counts()) {
      counted += sign;
      counts[robot.site] += sign;
      workingTime.stand(robot.site, robot.onEdge ? 0 : sign);
    }
  }

  public void announce(double seconds, String robot, Presence presence) {
    observer.announced(seconds, robot, presence);
  }

  /** A robot has raised an alert. */
  public void alert(double seconds, String robot, Output.Alerted alert) {
    String text =
        alert.alert().name().replace("ALERT_", "").toLowerCase(Locale.ROOT) + ": " + alert.detail();
    if (alerts.size() < MAX_ALERTS && alerts.add(text)) {
      observer.fault(seconds, robot + " raised " + text);
    }
  }

  /** The operator has deployed this mission. */
  public void revise(double seconds, Mission revised) {
    workingTime.advance(seconds, robots.size(), this::target);
    bodies.revise(revised);
    target = null;
    changedAt = seconds;
    observer.ordered(seconds, revised.orders());
    observer.retargeted(seconds, trueTarget.revise(revised));
  }

  public int count(int site) {
    return counts[site];
  }

  /** Those that count. */
  public int robots() {
    return counted;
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

  public Set<String> stranded() {
    return Collections.unmodifiableSet(stranded);
  }

  /** Since when the swarm has been settled, if it is. One with no robots left is not. */
  public OptionalDouble settledAtSeconds() {
    return counted > 0
            && travelling == 0
            && uncounted.containsAll(halted)
            && Arrays.equals(counts, target())
        ? OptionalDouble.of(changedAt)
        : OptionalDouble.empty();
  }

  /** Tells the observer how things stand, and returns whether it wants the run to go on. */
  public boolean reportProgress(double seconds) {
    return observer.progress(seconds, counts, target(), moves);
  }

  public RunResult result(double endSeconds, Optional<RunResult.Traffic> traffic) {
    sampleBefore(Math.nextUp(endSeconds));
    workingTime.advance(endSeconds, robots.size(), this::target);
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
                .mapToDouble(robot -> robot.onEdge ? endSeconds - robot.since : 0)
                .sorted()
                .sum(),
        new RunResult.Trouble(
            howMany(
                robot ->
                    robot.condition == Condition.OUT_OF_SERVICE
                        || (robot.condition == Condition.FIT && robot.duty == Duty.DUTY_RECALLED)),
            howMany(robot -> robot.condition == Condition.LOST),
            List.copyOf(alerts)),
        Optional.of(
            new RunResult.Floor(
                bodies.excesses(),
                stranded.size(),
                workingTime.mean(),
                howMany(
                    robot ->
                        robot.condition == Condition.FIT && ChargeQueue.isForCharging(robot.duty)),
                robots.values().stream().mapToInt(robot -> robot.charges).max().orElse(0))));
  }

  private int howMany(Predicate<Robot> test) {
    return (int) robots.values().stream().filter(test).count();
  }

  private int[] target() {
    if (target == null) {
      target =
          trueTarget.counts(
              counted, uncounted.stream().flatMapToInt(id -> bodies.placeOf(id).stream()));
    }
    return target;
  }

  private void sampleBefore(double seconds) {
    List<Double> times = settings.sampleSeconds();
    while (samples.size() < times.size() && times.get(samples.size()) < seconds) {
      samples.add(Arrays.stream(counts).mapToDouble(n -> n / Math.max(1.0, robots())).toArray());
    }
  }
}
