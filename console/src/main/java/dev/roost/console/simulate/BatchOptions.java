package dev.roost.console.simulate;

import dev.roost.InputException;
import dev.roost.harness.agents.LinkSettings;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a batch in virtual time: the network, and how many runs go at once. */
final class BatchOptions {
  private static final double MAX_DELAY_SECONDS = 60;
  private static final int MAX_RUNS = 1_000_000;
  private static final int MAX_THREADS = 1024;

  /** Every run's counts and samples are kept until the summary. */
  private static final long MAX_NUMBERS_KEPT = 50_000_000;

  /** A little below what an agent and its link take, so that no swarm that fits is refused. */
  private static final long AGENT_BYTES = 3_000;

  @Option(
      names = "--delay",
      paramLabel = "S",
      description = "For agents: seconds from publisher to subscriber (default: 0.02).")
  private @Nullable Double delaySeconds;

  @Option(
      names = "--loss",
      paramLabel = "P",
      description = "For agents: the chance, from 0 to 1, that a delivery fails (default: 0).")
  private @Nullable Double loss;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many runs go at once; it changes no result (default: one a core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  /** Checks what can be checked without the mission. */
  void check(ModelKind kind, int runs) {
    if (runs < 1 || runs > MAX_RUNS) {
      throw new InputException("--runs must be from 1 to " + MAX_RUNS + ", not " + runs);
    }
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    if (delaySeconds != null) {
      kind.requireAgentsFor("--delay");
      if (!(delaySeconds >= 0 && delaySeconds <= MAX_DELAY_SECONDS)) {
        throw new InputException("--delay must be from 0 to 60 seconds, not " + delaySeconds);
      }
    }
    if (loss != null) {
      kind.requireAgentsFor("--loss");
      if (!(loss >= 0 && loss <= 1)) {
        throw new InputException("--loss must be from 0 to 1, such as 0.2 for 20%, not " + loss);
      }
    }
  }

  LinkSettings link() {
    return new LinkSettings(
        Objects.requireNonNullElse(delaySeconds, LinkSettings.DEFAULT.delaySeconds()),
        Objects.requireNonNullElse(loss, LinkSettings.DEFAULT.loss()));
  }

  /**
   * The threads asked for, or fewer if that many swarms would not fit in memory.
   *
   * @throws InputException if the batch cannot fit at all
   */
  int threadsFor(ModelKind kind, Mission mission, RunSettings settings, int runs) {
    double numbers = (double) runs * mission.graph().size() * (1 + settings.sampleSeconds().size());
    if (numbers > MAX_NUMBERS_KEPT) {
      throw new InputException(
          "runs × sites × times is more than the limit of 50 million; lower --runs or give fewer times to --at");
    }
    if (kind != ModelKind.AGENTS) {
      return threads;
    }
    long swarmsThatFit = Runtime.getRuntime().maxMemory() / (AGENT_BYTES * mission.robots());
    if (swarmsThatFit == 0) {
      throw new InputException(
          mission.robots()
              + " agents do not fit in memory; use --model markov, or give Java more, as with"
              + " ROOST_JAVA_OPTS=-Xmx16g");
    }
    // The collector needs as much room again.
    return (int) Math.max(1, Math.min(threads, swarmsThatFit / 3));
  }
}
