package dev.roost.console.report;

import dev.roost.core.plan.LowerBounds;
import dev.roost.mission.Mission;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The part of a run that has one target. */
final class TargetPeriod {
  private final Mission mission;
  private final Needed earlier;

  /** What the counts would be had no robot moved. A crash can leave a site below zero. */
  private final int[] unmovedCounts;

  private double startSeconds;
  private int @Nullable [] startCounts;
  private Needed needed = Needed.UNKNOWN;

  /**
   * The least that the run has needed so far, with hindsight. NaN stands for no way, or unknown.
   */
  record Needed(double moves, double travelSeconds, double finishSeconds) {
    static final Needed NOTHING = new Needed(0, 0, 0);
    static final Needed UNKNOWN = new Needed(Double.NaN, Double.NaN, Double.NaN);
  }

  TargetPeriod(Mission mission) {
    this(mission, 0, new int[mission.graph().size()], Needed.NOTHING);
  }

  private TargetPeriod(Mission mission, double seconds, int[] counts, Needed earlier) {
    this.mission = mission;
    this.earlier = earlier;
    startSeconds = seconds;
    unmovedCounts = counts.clone();
  }

  /** Ends this stage. Cut short, it answers only for the way to where the robots had got. */
  TargetPeriod followedBy(Mission next, double seconds, int[] counts) {
    aimAtTarget(counts);
    return new TargetPeriod(next, seconds, counts, neededTo(counts));
  }

  /** Ends this stage, and works out the moves that its target needed for the robots now left. */
  void aimAtTarget(int[] counts) {
    noteDeparture(counts);
    needed = neededTo(mission.targetCounts(Arrays.stream(counts).sum()));
  }

  /** A robot joined, left or was carried; either site may be {@link SiteStay#NOWHERE}. */
  void noteTransfer(int from, int to) {
    if (from != SiteStay.NOWHERE) {
      unmovedCounts[from]--;
    }
    if (to != SiteStay.NOWHERE) {
      unmovedCounts[to]++;
    }
  }

  /** Until the first move, a real swarm may still be forming or waiting for its release. */
  void postponeTo(double seconds) {
    if (startCounts == null) {
      startSeconds = seconds;
    }
  }

  void noteDeparture(int[] countsBefore) {
    if (startCounts == null) {
      startCounts = countsBefore.clone();
    }
  }

  Mission mission() {
    return mission;
  }

  double startSeconds() {
    return startSeconds;
  }

  int[] startCounts() {
    return startCounts == null ? unmovedCounts : startCounts;
  }

  /** From the start of the run to this period's target. */
  Needed needed() {
    return needed;
  }

  private Needed neededTo(int[] counts) {
    return LowerBounds.between(mission.graph(), unmovedCounts, counts)
        .map(
            bounds ->
                new Needed(
                    earlier.moves + (double) bounds.moves(),
                    earlier.travelSeconds + bounds.travelSeconds(),
                    earlier.moves == 0
                        ? startSeconds + bounds.finishSeconds().orElse(Double.NaN)
                        : Double.NaN))
        .orElse(Needed.UNKNOWN);
  }
}
