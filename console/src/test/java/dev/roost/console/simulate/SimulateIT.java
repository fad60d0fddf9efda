package dev.roost.console.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateIT {
  private static final int INTERRUPTED = 130;

  @TempDir Path out;

  @Test
  void ctrlCStillPrintsTheSummaryAndWritesTheReport() {
    // A test run that was started in the background would pass on its deafness to SIGINT.
    try (ChildProcess roost =
        ChildProcess.start(
            "env",
            "--default-signal=INT",
            Checkout.path("roost"),
            "simulate",
            Checkout.path("examples/paper.yaml"),
            "--model=markov",
            "--law=constant",
            "--duration=1e9",
            "--runs=100",
            "--out=" + out)) {
      roost.awaitOutput("misplaced");

      roost.signal("INT");

      assertThat(roost.awaitExit()).isEqualTo(INTERRUPTED);
      assertThat(roost.stdout()).contains("nterrupted", "fewest possible (55)");
      assertThat(roost.stderr()).doesNotContain("\tat ", "\033");
      assertThat(out.resolve("report.html")).content().contains("</html>");
    }
  }

  @Test
  void oneCommandReproducesThePapersExperiment() {
    String summaries = ChildProcess.run(Checkout.path("scripts/reproduce-paper"), out);

    assertThat(summaries.lines().filter(line -> line.startsWith("Settled after"))).hasSize(4);
    for (String robots : List.of("100", "1000")) {
      assertThat(summaries)
          .contains(
              robots + " robots, 5 sites, polynomial", robots + " robots, 5 sites, quadratic");
      assertThat(out.resolve("case1-" + robots + "/report.html")).isNotEmptyFile();
      assertThat(out.resolve("case2-" + robots + "/paths.csv")).isNotEmptyFile();
    }
  }
}
