package dev.roost.console.stress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.testkit.Checkout;
import dev.roost.testkit.ChildProcess;
import org.junit.jupiter.api.Test;

class StressIT {
  private static final int INTERRUPTED = 130;

  @Test
  void showsProgressAndCtrlCStillPrintsTheResult() {
    // A test run that was started in the background would pass on its deafness to SIGINT.
    try (ChildProcess roost =
        ChildProcess.start(
            "env", "--default-signal=INT", Checkout.path("roost"), "stress", "--runs=100000")) {
      roost.awaitOutput("of 100000 runs, 0 failed");

      roost.signal("INT");

      assertThat(roost.awaitExit()).isEqualTo(INTERRUPTED);
      assertThat(roost.stdout())
          .matches("(\\d+) of \\1 runs clean, from seed 1\\RInterrupted, with 100000 runs.*\\R");
    }
  }
}
