package dev.roost.harness.meanfield;

/**
 * Steps explicitly until that has cost more than a whole stiff solution is likely to, and
 * implicitly from then on. So neither a large graph nor a high gain alone makes a run slow.
 */
final class SwitchingStepper implements Stepper {
  /** Up to here, the stiff stepper's dense matrices take a few tens of megabytes. */
  private static final int MAX_STIFF_DIMENSION = 1500;

  /** A step longer than a journey is less accurate, but tiny journeys must not stall a run. */
  private static final int MAX_STEPS_FOR_TRAVEL = 100_000;

  private final FlowEquation equation;
  private final double endSeconds;
  private final double maxStepSeconds;
  private final double stepBudget;
  private Stepper stepper;
  private long explicitSteps;
  private double lastStepSeconds;
  private double nowSeconds;
  private boolean stopped;

  SwitchingStepper(FlowEquation equation, double endSeconds) {
    this.equation = equation;
    this.endSeconds = endSeconds;
    maxStepSeconds =
        Math.min(
            endSeconds,
            Math.max(equation.shortestTravelSeconds(), endSeconds / MAX_STEPS_FOR_TRAVEL));
    double dimension = equation.getDimension();
    // A stiff step costs about dimension² / 50 explicit ones, and some hundreds are needed.
    stepBudget =
        dimension > MAX_STIFF_DIMENSION
            ? Double.POSITIVE_INFINITY
            : 20_000 + 4 * dimension * dimension;
    stepper = new ExplicitStepper(equation, maxStepSeconds);
  }

  @Override
  public double advance(double fromSeconds, double toSeconds, double[] state, Listener listener) {
    if (toSeconds - fromSeconds <= 1e4 * Math.ulp(toSeconds)) {
      // Too short to matter, and for the integrator to accept.
      return toSeconds;
    }
    if (stepper instanceof StiffStepper) {
      return stepper.advance(fromSeconds, toSeconds, state, listener);
    }
    nowSeconds = fromSeconds;
    stopped = false;
    stepper.advance(
        fromSeconds,
        toSeconds,
        state,
        (seconds, reached, slope) -> {
          explicitSteps++;
          lastStepSeconds = seconds - nowSeconds;
          nowSeconds = seconds;
          stopped = !listener.stepped(seconds, reached, slope);
          return !stopped && !stiff();
        });
    if (stopped) {
      return nowSeconds;
    }
    if (stiff()) {
      stepper = new StiffStepper(equation, maxStepSeconds, lastStepSeconds);
      return advance(nowSeconds, toSeconds, state, listener);
    }
    return toSeconds;
  }

  /** Whether the steps so far and to come are too many, for a reason other than travel. */
  private boolean stiff() {
    return explicitSteps > stepBudget
        && (endSeconds - nowSeconds) / lastStepSeconds > stepBudget
        && lastStepSeconds < maxStepSeconds / 10;
  }
}
