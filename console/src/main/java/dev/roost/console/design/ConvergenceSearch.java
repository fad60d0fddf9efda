package dev.roost.console.design;

import static dev.roost.console.design.Convergence.CLOSE;

import dev.roost.RunException;
import dev.roost.harness.meanfield.MeanFieldModel;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import dev.roost.synthesis.RateProfile;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Solves over ever longer horizons, since the time scale may be anything. */
final class ConvergenceSearch {
  private static final int INTERVALS = 400;

  /** Each sample restarts the solver, which is dear among this many edges, so fewer are taken. */
  private static final int MANY_EDGES = 1000;

  private static final double STEADY = 1e-7;

  /** A mean field can look steady only because its slower edges have hardly begun. */
  private static final double LEAST_WAITS_TO_MISS = 1e4;

  private static final double MOST_WAITS = 1e12;

  private final Mission mission;
  private final RateProfile rates;
  private final double waitSeconds;
  private final int intervals;

  ConvergenceSearch(Mission mission, RateProfile rates) {
    this.mission = mission;
    this.rates = rates;
    waitSeconds = rates.peak() > 0 ? 1 / rates.peak() : 1;
    intervals = mission.graph().edges().size() > MANY_EDGES ? INTERVALS / 4 : INTERVALS;
  }

  Convergence run() {
    if (Convergence.isProved(mission)
        && rates.movesPerSecondOnTarget() == 0
        && misplaced(mission.startShares(), mission.targetShares()) < STEADY) {
      return new Convergence.Arrives(0);
    }
    MeanFieldModel model = new MeanFieldModel(mission);
    WorkLimit limit = new WorkLimit();
    double solved = 0;
    double horizon = Math.max(10 * waitSeconds, 2 * rates.lastChangeSeconds());
    for (; horizon <= MOST_WAITS * waitSeconds; solved = horizon, horizon *= 10) {
      List<double[]> samples = samples(model, horizon, limit);
      Optional<Convergence> verdict = judge(samples, horizon);
      if (verdict.isPresent()) {
        return verdict.get();
      }
      if (samples.size() <= intervals) {
        return new Convergence.Unknown(
            Math.max(solved, horizon * (samples.size() - 1) / intervals));
      }
    }
    return new Convergence.Unknown(solved);
  }

  private List<double[]> samples(MeanFieldModel model, double horizon, WorkLimit limit) {
    List<Double> times =
        IntStream.rangeClosed(0, intervals).mapToObj(k -> horizon * k / intervals).toList();
    try {
      return model.run(new RunSettings(0, horizon, times), limit).samples();
    } catch (RunException tooStiff) {
      return List.of();
    }
  }

  private Optional<Convergence> judge(List<double[]> samples, double horizon) {
    double[] target = mission.targetShares();
    double[] off = samples.stream().mapToDouble(shares -> misplaced(shares, target)).toArray();
    int lastFar = IntStream.range(0, off.length).filter(k -> off[k] > CLOSE).max().orElse(-1);
    boolean isComplete = samples.size() > intervals;
    boolean stays =
        isComplete && lastFar < intervals / 2 && off[intervals] <= off[intervals / 2] + STEADY;
    if (lastFar < off.length - 1 && (stays || Convergence.isProved(mission))) {
      double step =
          lastFar < 0 ? 0 : lastFar + (off[lastFar] - CLOSE) / (off[lastFar] - off[lastFar + 1]);
      return Optional.of(new Convergence.Arrives(horizon * step / intervals));
    }
    if (!isComplete || Convergence.isProved(mission)) {
      return Optional.empty();
    }
    double[] last = samples.get(intervals);
    boolean isSteady = misplaced(last, samples.get(intervals / 2)) < STEADY;
    if (isSteady && horizon >= LEAST_WAITS_TO_MISS * waitSeconds) {
      int fullest =
          IntStream.range(0, last.length)
              .boxed()
              .max(Comparator.comparingDouble(site -> last[site] - target[site]))
              .orElseThrow();
      return Optional.of(new Convergence.Misses(off[intervals], fullest));
    }
    return Optional.empty();
  }

  private static double misplaced(double[] shares, double[] target) {
    return IntStream.range(0, shares.length)
        .mapToDouble(site -> Math.max(0, shares[site] - target[site]))
        .sum();
  }
}
