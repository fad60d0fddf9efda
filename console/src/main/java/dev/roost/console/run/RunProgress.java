package dev.roost.console.run;

import dev.roost.graph.SiteGraph;
import dev.roost.harness.run.RunObserver;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Shows a run's state as one line: time, moves, and counts against targets. It also ends the run
 * after Ctrl-C.
 */
public record RunProgress(
    String prefix, SiteGraph graph, StatusLine status, Interruption interruption)
    implements RunObserver {
  private static final String MORE = " ...";

  @Override
  public boolean progress(double seconds, int[] counts, int[] target, long moves) {
    status.update(() -> line(seconds, counts, target, moves));
    return !interruption.requested();
  }

  /** Where the line has no room for every site, those furthest from their targets stay. */
  private String line(double seconds, int[] counts, int[] target, long moves) {
    if (seconds == 0) {
      return prefix + "waiting for the robots to count themselves";
    }
    int misplaced = MisplacedRobots.between(counts, target);
    String head =
        String.format(
            Locale.ROOT, "%s%5.1f s, %d moves, %d misplaced:", prefix, seconds, moves, misplaced);
    List<Integer> worstFirst =
        IntStream.range(0, counts.length)
            .boxed()
            .sorted(Comparator.comparingInt(site -> -Math.abs(counts[site] - target[site])))
            .toList();
    Map<Integer, String> shown = new TreeMap<>();
    int room = StatusLine.WIDTH - head.length();
    for (int site : worstFirst) {
      String cell = " " + graph.name(site) + " " + counts[site] + "/" + target[site];
      room -= cell.length();
      if (room < (shown.size() + 1 == counts.length ? 0 : MORE.length())) {
        return head + String.join("", shown.values()) + MORE;
      }
      shown.put(site, cell);
    }
    return head + String.join("", shown.values());
  }
}
