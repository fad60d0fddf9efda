package dev.roost.harness.meanfield;

import java.util.Arrays;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;

/**
 * Heun's method with a loose tolerance, for rates that jump at a threshold. A solution that slides
 * along one is crossed back and forth in steps proportional to the tolerance, whatever the order of
 * the method, so the other steppers come to a standstill there.
 */
final class JumpStepper implements Stepper {
  private static final double FIRST_TOLERANCE = 1e-6;
  private static final double LAST_TOLERANCE = 1e-3;

  /** The tolerance doubles after this many steps, which bounds the work on a large jump. */
  private static final int STEPS_AT_ONE_TOLERANCE = 50_000;

  private final FirstOrderDifferentialEquations equation;
  private final double maxStepSeconds;
  private double tolerance = FIRST_TOLERANCE;
  private double stepSeconds;
  private long steps;

  JumpStepper(
      FirstOrderDifferentialEquations equation, double maxStepSeconds, double firstStepSeconds) {
    this.equation = equation;
    this.maxStepSeconds = maxStepSeconds;
    stepSeconds = firstStepSeconds;
  }

  @Override
  public double advance(double fromSeconds, double toSeconds, double[] state, Listener listener) {
    double[] slope = new double[state.length];
    double seconds = fromSeconds;
    equation.computeDerivatives(seconds, state, slope);
    do {
      seconds = step(seconds, toSeconds, state, slope);
      equation.computeDerivatives(seconds, state, slope);
      if (++steps % STEPS_AT_ONE_TOLERANCE == 0) {
        tolerance = Math.min(LAST_TOLERANCE, 2 * tolerance);
      }
    } while (listener.stepped(seconds, state, slope) && seconds < toSeconds);
    return seconds;
  }

  /** Shortens the step until it is close to Euler's, and returns the time that it reaches. */
  private double step(double seconds, double limitSeconds, double[] state, double[] slope) {
    double[] euler = new double[state.length];
    double[] endSlope = new double[state.length];
    while (true) {
      double reached = Math.min(limitSeconds, seconds + stepSeconds);
      double span = reached - seconds;
      Arrays.setAll(euler, i -> state[i] + span * slope[i]);
      equation.computeDerivatives(reached, euler, endSlope);
      double error = 0;
      for (int i = 0; i < state.length; i++) {
        error = Math.max(error, span * Math.abs(endSlope[i] - slope[i]) / 2 / tolerance);
      }
      if (error > 1 || reached < limitSeconds) {
        double growth = Math.max(0.1, Math.min(2, 0.8 / Math.sqrt(error)));
        stepSeconds = Math.min(maxStepSeconds, growth * span);
      }
      if (!(error > 1)) {
        Arrays.setAll(state, i -> state[i] + span * (slope[i] + endSlope[i]) / 2);
        return reached;
      }
    }
  }
}
