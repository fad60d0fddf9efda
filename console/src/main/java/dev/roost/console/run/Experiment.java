package dev.roost.console.run;

import dev.roost.core.plan.FewestMoves;
import dev.roost.harness.run.RunSettings;
import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A mission, and how to run it.
 *
 * @param fewestMoves from the start to the target, with no faults; null if there is no way, which
 *     only a law with listed rates may ignore
 */
public record Experiment(
    Path file, Mission mission, RunSettings settings, @Nullable Long fewestMoves) {

  /**
   * Finds the fewest moves.
   *
   * @throws InputException if the law aims at a target that the start cannot reach
   */
  public static Experiment of(Path file, Mission mission, RunSettings settings) {
    int robots = mission.robots();
    OptionalLong fewest =
        FewestMoves.between(
            mission.graph(), mission.startCounts(robots), mission.targetCounts(robots));
    if (fewest.isEmpty()) {
      Laws.requireReachable(mission);
    }
    return new Experiment(file, mission, settings, fewest.isEmpty() ? null : fewest.getAsLong());
  }

  int[] startCounts() {
    return mission.startCounts(mission.robots());
  }

  int[] targetCounts() {
    return mission.targetCounts(mission.robots());
  }
}
