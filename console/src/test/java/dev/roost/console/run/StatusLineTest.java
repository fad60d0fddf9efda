package dev.roost.console.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.graph.SiteGraph;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatusLineTest {
  private static final long SECOND = 1_000_000_000;

  private final StringWriter err = new StringWriter();
  private long nowNanos;

  private StatusLine status(boolean terminal) {
    return new StatusLine(new PrintWriter(err), terminal, () -> nowNanos);
  }

  @Test
  void quickWorkPrintsNothing() {
    StatusLine status = status(false);

    nowNanos += SECOND / 2;
    status.update(() -> "busy");
    status.clear();

    assertThat(err.toString()).isEmpty();
  }

  @Test
  void pipeGetsFewPlainLinesAndNeverALongSilence() {
    StatusLine status = status(false);

    for (; nowNanos < 3600 * SECOND; nowNanos += SECOND / 10) {
      status.update(() -> "busy");
    }

    assertThat(err.toString().lines()).hasSizeBetween(120, 160).containsOnly("busy");
  }

  @Test
  void terminalLineIsDrawnOverAndGivesWayToWarnings() {
    StatusLine status = status(true);

    for (String text : List.of("one", "two")) {
      nowNanos += SECOND;
      status.update(() -> text);
    }
    status.warn("slow");
    status.clear();

    assertThat(err.toString())
        .isEqualTo("\r\033[Kone\r\r\033[Ktwo\r\r\033[Kroost: warning: slow\n");
  }

  @Test
  void progressShowsCountsAgainstTargets() {
    assertThat(progress(List.of("A", "Halle Süd"), new int[] {7, 3}, new int[] {4, 6}))
        .isEqualTo("  1.5 s, 12 moves, 3 misplaced: A 7/4 Halle Süd 3/6");
  }

  @Test
  void progressOfManySitesFitsOneLineAndKeepsTheWorst() {
    List<String> sites = IntStream.range(0, 100).mapToObj(site -> "site" + site).toList();
    int[] counts = new int[100];
    int[] target = new int[100];
    counts[70] = 9;
    target[99] = 9;

    assertThat(progress(sites, counts, target))
        .hasSizeLessThanOrEqualTo(StatusLine.WIDTH)
        .endsWith("site70 9/0 site99 0/9 ...");
  }

  private String progress(List<String> sites, int[] counts, int[] target) {
    try (Interruption interruption = new Interruption()) {
      RunProgress progress =
          new RunProgress("", new SiteGraph(sites, List.of()), status(false), interruption);
      nowNanos += SECOND;
      assertThat(progress.progress(1.5, counts, target, 12)).isTrue();
      return err.toString().stripTrailing();
    }
  }
}
