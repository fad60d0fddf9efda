package dev.roost.console.run;

import dev.roost.core.plan.LowerBounds;
import dev.roost.harness.run.RunSettings;
import dev.roost.law.LawRequirements;
import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A mission, and how to run it.
 *
 * @param bounds from the start to the target, with no faults; empty if there is no way, which only
 *     a law with listed rates may ignore
 */
public record Experiment(
    Path file, Mission mission, RunSettings settings, Optional<LowerBounds> bounds) {

  /**
   * Works out the bounds.
   *
   * @throws InputException if the law aims at a target that the start cannot reach
   */
  public static Experiment of(Path file, Mission mission, RunSettings settings) {
    Optional<LowerBounds> bounds = LowerBounds.of(mission);
    // The bounds know of neither room nor closures.
    if (bounds.isEmpty()
        || mission.orders().closesAnything()
        || LawRequirements.room(mission).isPresent()) {
      Laws.requireReachable(mission);
    }
    return new Experiment(file, mission, settings, bounds);
  }

  public @Nullable Long fewestMoves() {
    return bounds.map(LowerBounds::moves).orElse(null);
  }

  public @Nullable Double leastTravelSeconds() {
    return bounds.map(LowerBounds::travelSeconds).orElse(null);
  }

  public @Nullable Double leastFinishSeconds() {
    return bounds.flatMap(LowerBounds::finishSeconds).orElse(null);
  }

  int[] startCounts() {
    return mission.startCounts(mission.robots());
  }

  int[] targetCounts() {
    return mission.targetCounts(mission.robots());
  }
}
