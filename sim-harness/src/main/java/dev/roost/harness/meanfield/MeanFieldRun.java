package dev.roost.harness.meanfield;

import dev.roost.RunException;
import dev.roost.graph.Apportionment;
import dev.roost.harness.batch.LawFailure;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.law.Law;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.mission.TripMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Solves the mean field piece by piece, from one sample time or change of the law to the next. */
final class MeanFieldRun {
  private static final double HALF_A_ROBOT = 0.5;
  private static final int STEPS_BETWEEN_REPORTS = 32;

  private final TripMap trips;
  private final Mission mission;
  private final Law law;
  private final RunSettings settings;
  private final RunObserver observer;
  private final int[] target;
  private final FlowEquation equation;
  private final Stepper stepper;
  private final double[] state;
  private final List<double[]> samples = new ArrayList<>();

  private double nowSeconds;
  private double nextLawChangeSeconds;
  private double gapRobots;
  private OptionalDouble settledAtSeconds;
  private long steps;
  private boolean over;

  MeanFieldRun(TripMap trips, Law law, RunSettings settings, RunObserver observer) {
    this.trips = trips;
    mission = trips.ofSites();
    this.law = law;
    this.settings = settings;
    this.observer = observer;
    target = mission.targetCounts(mission.robots());
    equation = new FlowEquation(trips, law);
    // The built-in laws are continuous in the shares.
    boolean mayJump = mission.law() instanceof LawSpec.Custom;
    stepper = new SwitchingStepper(equation, settings.endSeconds(), mayJump);
    state = equation.initialState();
    gapRobots = gapRobots(0, state);
    settledAtSeconds = gapRobots < HALF_A_ROBOT ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  RunResult toEnd() {
    takeSamples();
    while (!over && nowSeconds < settings.endSeconds()) {
      if (nowSeconds >= nextLawChangeSeconds) {
        followLawChange();
      }
      double stopSeconds = Math.min(nextLawChangeSeconds, nextSampleSeconds());
      nowSeconds =
          stepper.advance(
              nowSeconds, Math.min(stopSeconds, settings.endSeconds()), state, this::stepped);
      takeSamples();
    }
    int[] counts = counts(state);
    observer.progress(nowSeconds, counts, target, moves(state));
    return new RunResult(
        Arrays.stream(counts).boxed().toList(),
        Arrays.stream(target).boxed().toList(),
        moves(state),
        settledAtSeconds,
        nowSeconds,
        samples,
        Optional.empty(),
        overDepartures(state, edge -> mission.graph().edge(edge).travelSeconds()),
        RunResult.Trouble.NONE,
        Optional.empty());
  }

  private void followLawChange() {
    nextLawChangeSeconds = law.nextChangeSeconds(nowSeconds);
    if (!(nextLawChangeSeconds > nowSeconds)) {
      throw LawFailure.stuckAt(nowSeconds);
    }
    equation.holdLawAt(nowSeconds);
    double[] slope = new double[state.length];
    equation.computeDerivatives(nowSeconds, state, slope);
    equation.accept(nowSeconds, state, slope);
  }

  private double nextSampleSeconds() {
    List<Double> times = settings.sampleSeconds();
    return samples.size() < times.size() ? times.get(samples.size()) : Double.POSITIVE_INFINITY;
  }

  private void takeSamples() {
    while (nextSampleSeconds() <= nowSeconds) {
      samples.add(shares(state));
    }
  }

  private boolean stepped(double seconds, double[] reached, double[] slope) {
    if (!(seconds > nowSeconds) || !Double.isFinite(equation.sumOverEdges(reached))) {
      throw new RunException(
          "the mean field changes too fast to be solved beyond %s s; lower the law's gain, or give it a max_rate"
              .formatted(nowSeconds));
    }
    equation.accept(seconds, reached, slope);
    trackSettling(seconds, gapRobots(seconds, reached));
    nowSeconds = seconds;
    over =
        atRest(slope)
            || (++steps % STEPS_BETWEEN_REPORTS == 0
                && !observer.progress(seconds, counts(reached), target, moves(reached)));
    return !over;
  }

  private void trackSettling(double seconds, double gap) {
    if (gap >= HALF_A_ROBOT) {
      settledAtSeconds = OptionalDouble.empty();
    } else if (settledAtSeconds.isEmpty()) {
      double partOfStep = (gapRobots - HALF_A_ROBOT) / (gapRobots - gap);
      settledAtSeconds = OptionalDouble.of(nowSeconds + partOfStep * (seconds - nowSeconds));
    }
    gapRobots = gap;
  }

  /** Whether nothing worth reporting can happen in the time that is left. */
  private boolean atRest(double[] slope) {
    double movesLeft =
        equation.sumOverEdges(slope) * mission.robots() * (settings.endSeconds() - nowSeconds);
    return gapRobots + movesLeft < HALF_A_ROBOT
        && nowSeconds >= settings.lastSampleSeconds()
        && nextLawChangeSeconds >= settings.endSeconds();
  }

  /** The robots that travel, or that the worst site is off by, whichever is more. */
  private double gapRobots(double seconds, double[] at) {
    double gap = equation.travelling(seconds, at);
    for (int site = 0; site < target.length; site++) {
      gap = Math.max(gap, Math.abs(at[site] - mission.targetShare(site)));
    }
    return gap * mission.robots();
  }

  private double[] shares(double[] at) {
    return Arrays.stream(at, 0, target.length).map(share -> Math.max(0, share)).toArray();
  }

  /** Once settled, ties between equal shares fall as in the target, not by the solver's noise. */
  private int[] counts(double[] at) {
    return settledAtSeconds.isPresent() ? target : Apportionment.of(shares(at), mission.robots());
  }

  private long moves(double[] at) {
    return Math.round(overDepartures(at, trips::moves));
  }

  /** Sums a value of each edge over all the robots that have set out on it. */
  private double overDepartures(double[] at, IntToDoubleFunction value) {
    return mission.robots()
        * IntStream.range(0, mission.graph().edges().size())
            .mapToDouble(edge -> at[target.length + edge] * value.applyAsDouble(edge))
            .sum();
  }
}
