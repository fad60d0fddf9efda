package dev.roost.console.run;

import dev.roost.InputException;
import dev.roost.graph.FewestMoves;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A mission whose start can reach its target, and how to run it.
 *
 * @param fewestMoves from the start to the target, with no faults
 */
public record Experiment(Path file, Mission mission, RunSettings settings, long fewestMoves) {
  private static final int MAX_SITES_NAMED = 5;

  /**
   * Finds the fewest moves.
   *
   * @throws InputException if no moves lead from the start to the target
   */
  public static Experiment of(Path file, Mission mission, RunSettings settings) {
    int[] start = mission.startCounts(mission.robots());
    int[] target = mission.targetCounts(mission.robots());
    long fewestMoves =
        FewestMoves.between(mission.graph(), start, target)
            .orElseThrow(() -> unreachable(file, mission, start, target));
    return new Experiment(file, mission, settings, fewestMoves);
  }

  private static InputException unreachable(Path file, Mission mission, int[] start, int[] target) {
    FewestMoves plan = new FewestMoves(mission.graph());
    plan.solve(IntStream.range(0, start.length).map(site -> start[site] - target[site]).toArray());
    return new InputException(
        "%s: the start cannot reach the target: no way leads from the spare robots at %s to %s; add links, or change the start or the target"
            .formatted(
                file,
                names(mission, IntStream.range(0, start.length).filter(s -> plan.unplaced(s) > 0)),
                names(
                    mission, IntStream.range(0, start.length).filter(s -> plan.unfilled(s) > 0))));
  }

  private static String names(Mission mission, IntStream sites) {
    List<String> names = sites.mapToObj(site -> "'" + mission.graph().name(site) + "'").toList();
    int more = names.size() - MAX_SITES_NAMED;
    return more <= 0
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MAX_SITES_NAMED)) + " and " + more + " more";
  }

  int[] startCounts() {
    return mission.startCounts(mission.robots());
  }

  int[] targetCounts() {
    return mission.targetCounts(mission.robots());
  }
}
