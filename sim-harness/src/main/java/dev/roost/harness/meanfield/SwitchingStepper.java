package dev.roost.harness.meanfield;

/**
 * Steps explicitly until that has cost more than a whole stiff solution is likely to, and
 * implicitly from then on. So neither a large graph nor a high gain alone makes a run slow. If the
 * rates may jump and that stalls too, it gives up some accuracy.
 */
final class SwitchingStepper implements Stepper {
  /** Up to here, the stiff stepper's dense matrices take a few tens of megabytes. */
  private static final int MAX_STIFF_DIMENSION = 1500;

  /** A step longer than a journey is less accurate, but tiny journeys must not stall a run. */
  private static final int MAX_STEPS_FOR_TRAVEL = 100_000;

  /** Under a law that may jump, the stiff stepper is only a try, which must be cheap. */
  private static final int MAX_DIMENSION_TO_TRY = 100;

  private static final int STIFF_STEPS_TO_TRY = 1000;
  private static final int LEAST_STEP_BUDGET = 20_000;

  private final FlowEquation equation;
  private final boolean mayJump;
  private final double endSeconds;
  private final double maxStepSeconds;
  private final double stepBudget;
  private Stepper stepper;
  private long steps;
  private double lastStepSeconds;
  private double nowSeconds;
  private boolean stopped;

  SwitchingStepper(FlowEquation equation, double endSeconds, boolean mayJump) {
    this.equation = equation;
    this.mayJump = mayJump;
    this.endSeconds = endSeconds;
    maxStepSeconds =
        Math.min(
            endSeconds,
            Math.max(equation.shortestTravelSeconds(), endSeconds / MAX_STEPS_FOR_TRAVEL));
    double dimension = equation.getDimension();
    // A stiff step costs about dimension² / 50 explicit ones, and some hundreds are needed.
    double stiffCost =
        dimension > MAX_STIFF_DIMENSION ? Double.POSITIVE_INFINITY : 4 * dimension * dimension;
    stepBudget = LEAST_STEP_BUDGET + (mayJump ? 0 : stiffCost);
    stepper = new ExplicitStepper(equation, maxStepSeconds);
  }

  @Override
  public double advance(double fromSeconds, double toSeconds, double[] state, Listener listener) {
    if (toSeconds - fromSeconds <= 1e4 * Math.ulp(toSeconds)) {
      // Too short to matter, and for the integrator to accept.
      return toSeconds;
    }
    if (mayJump ? stepper instanceof JumpStepper : stepper instanceof StiffStepper) {
      return stepper.advance(fromSeconds, toSeconds, state, listener);
    }
    nowSeconds = fromSeconds;
    stopped = false;
    stepper.advance(
        fromSeconds,
        toSeconds,
        state,
        (seconds, reached, slope) -> {
          steps++;
          lastStepSeconds = seconds - nowSeconds;
          nowSeconds = seconds;
          stopped = !listener.stepped(seconds, reached, slope);
          return !stopped && !stalls();
        });
    if (stopped) {
      return nowSeconds;
    }
    if (stalls()) {
      stepper = nextStepper();
      steps = 0;
      return advance(nowSeconds, toSeconds, state, listener);
    }
    return toSeconds;
  }

  private Stepper nextStepper() {
    return mayJump
            && (stepper instanceof StiffStepper || equation.getDimension() > MAX_DIMENSION_TO_TRY)
        ? new JumpStepper(equation, maxStepSeconds, lastStepSeconds)
        : new StiffStepper(equation, maxStepSeconds, lastStepSeconds);
  }

  /** Whether the steps so far and to come are too many, for a reason other than travel. */
  private boolean stalls() {
    return steps > (stepper instanceof StiffStepper ? STIFF_STEPS_TO_TRY : stepBudget)
        && (endSeconds - nowSeconds) / lastStepSeconds > stepBudget
        && lastStepSeconds < maxStepSeconds / 10;
  }
}
