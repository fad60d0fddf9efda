package dev.roost.console.report;

import dev.roost.core.plan.FewestMoves;
import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The part of a run that has one target. */
final class TargetPeriod {
  private final Mission mission;
  private final double earlierFewestMoves;

  /** What the counts would be had no robot moved. A crash can leave a site below zero. */
  private final int[] unmovedCounts;

  private double startSeconds;
  private int @Nullable [] startCounts;
  private double fewestMoves = Double.NaN;

  TargetPeriod(Mission mission) {
    this(mission, 0, new int[mission.graph().size()], 0);
  }

  private TargetPeriod(Mission mission, double seconds, int[] counts, double earlierFewestMoves) {
    this.mission = mission;
    this.earlierFewestMoves = earlierFewestMoves;
    startSeconds = seconds;
    unmovedCounts = counts.clone();
  }

  /** Ends this stage. Cut short, it answers only for the way to where the robots had got. */
  TargetPeriod followedBy(Mission next, double seconds, int[] counts) {
    aimAtTarget(counts);
    return new TargetPeriod(next, seconds, counts, fewestMovesTo(counts));
  }

  /** Ends this stage, and works out the moves that its target needed for the robots now left. */
  void aimAtTarget(int[] counts) {
    noteDeparture(counts);
    fewestMoves = fewestMovesTo(mission.targetCounts(Arrays.stream(counts).sum()));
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

  /** From the start of the run to this stage's target, with hindsight; NaN if it has no way. */
  double fewestMoves() {
    return fewestMoves;
  }

  private double fewestMovesTo(int[] counts) {
    OptionalLong fewest = FewestMoves.between(mission.graph(), unmovedCounts, counts);
    return fewest.isPresent() ? earlierFewestMoves + (double) fewest.getAsLong() : Double.NaN;
  }
}
