package dev.roost.benchmarks;

import com.google.gson.JsonParser;
import dev.roost.harness.batch.Batch;
import dev.roost.harness.batch.Spread;
import dev.roost.harness.markov.MarkovModel;
import dev.roost.harness.run.Model;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import dev.roost.testkit.ChildProcess;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The Markov model's speed on the paper's example, and how it holds up on large graphs. */
record MarkovSection(@Nullable Path baseline) implements Section {
  private static final int ROUNDS = 11;
  private static final int ROBOTS = 1000;
  private static final int RUNS = 200;

  /** About as many as those runs make. */
  private static final long MOVES = 3_400_000;

  /** The medians of two costs, and of the second over the first. */
  private record Pair(double first, double second, double ratio) {
    /** They take turns, so that a change in the machine's speed strikes both alike. */
    static Pair measure(DoubleSupplier first, DoubleSupplier second) {
      double[] firsts = new double[ROUNDS];
      double[] seconds = new double[ROUNDS];
      double[] ratios = new double[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        firsts[round] = first.getAsDouble();
        seconds[round] = second.getAsDouble();
        ratios[round] = seconds[round] / firsts[round];
      }
      return new Pair(median(firsts), median(seconds), median(ratios));
    }

    private static double median(double[] values) {
      return Spread.of(Arrays.stream(values)).median();
    }
  }

  @Override
  public void measure(Results results) {
    Mission paper = BenchmarkMissions.paper(ROBOTS, BenchmarkMissions.PAPERS_LAW);
    MarkovMoves moves = new MarkovMoves(paper);
    moves.make(3 * MOVES);
    String what = "Moves per CPU second, the paper's example with 1000 robots";
    if (baseline == null) {
      results.note(what, 1000 / moves.cpuNanosPerMove(ROUNDS * MOVES), " million");
    } else {
      Path program = baseline.toAbsolutePath();
      Pair cost = Pair.measure(() -> moves.cpuNanosPerMove(MOVES), () -> nanosPerMove(program));
      results.note(what, 1000 / cost.first(), " million");
      results.note("The same, by the baseline", 1000 / cost.second(), " million");
      results.atLeast("Speed against the baseline", cost.ratio(), 0.5, "×");
    }
    measureCores(results, new MarkovModel(paper));
    measureScale(
        results,
        "chain",
        BenchmarkMissions.grid(10, 1, 100),
        BenchmarkMissions.grid(10_000, 1, 100));
    measureScale(
        results, "grid", BenchmarkMissions.grid(5, 2, 100), BenchmarkMissions.grid(100, 100, 100));
  }

  private static double nanosPerMove(Path program) {
    String json = ChildProcess.run(program, ROBOTS, RUNS);
    return 1e9
        / JsonParser.parseString(json).getAsJsonObject().get("moves_per_cpu_second").getAsDouble();
  }

  private static void measureCores(Results results, Model model) {
    int cores = Runtime.getRuntime().availableProcessors();
    Pair seconds = Pair.measure(() -> batchSeconds(model, cores), () -> batchSeconds(model, 1));
    results.note("Speed of `--runs` on " + cores + " cores against one", seconds.ratio(), "×");
  }

  private static double batchSeconds(Model model, int threads) {
    Batch batch = new Batch(new RunSettings(1, 1e9), RUNS);
    double began = Machine.wallSeconds();
    batch.run(threads, () -> false, run -> model.run(batch.settings(run), RunObserver.NONE));
    return Machine.wallSeconds() - began;
  }

  private static void measureScale(Results results, String shape, Mission small, Mission large) {
    MarkovMoves few = new MarkovMoves(small);
    MarkovMoves many = new MarkovMoves(large);
    Pair cost =
        Pair.measure(() -> few.cpuNanosPerMove(MOVES / 3), () -> many.cpuNanosPerMove(MOVES / 3));
    results.note("A move on a " + shape + " of 10 sites", cost.first(), " ns");
    results.note("A move on a " + shape + " of 10,000 sites", cost.second(), " ns");
    results.atMost("Cost of a move from 10 to 10,000 sites, " + shape, cost.ratio(), 4, "×");
  }
}
