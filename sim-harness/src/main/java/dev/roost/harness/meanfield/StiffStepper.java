package dev.roost.harness.meanfield;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;

/**
 * The linearly implicit Euler method with extrapolation (Deuflhard's EULSIM), as Commons Math has
 * no integrator for stiff equations. Its steps cost the cube of the dimension, but high rates do
 * not shorten them. It keeps its order with an inexact Jacobian, which matters because laws have
 * kinks.
 */
final class StiffStepper implements Stepper {
  private static final int ORDER = 4;
  private static final double RELATIVE_NUDGE = 1e-8;
  private static final double LEAST_NUDGE = 1e-12;

  private final FirstOrderDifferentialEquations equation;
  private final double maxStepSeconds;
  private final int size;
  private double stepSeconds;

  StiffStepper(
      FirstOrderDifferentialEquations equation, double maxStepSeconds, double firstStepSeconds) {
    this.equation = equation;
    this.maxStepSeconds = maxStepSeconds;
    size = equation.getDimension();
    stepSeconds = firstStepSeconds;
  }

  @Override
  public double advance(double fromSeconds, double toSeconds, double[] state, Listener listener) {
    double seconds = fromSeconds;
    do {
      seconds = step(seconds, toSeconds, state);
    } while (listener.stepped(seconds, state, slope(seconds, state)) && seconds < toSeconds);
    return seconds;
  }

  /** Shortens the step until it is accurate, and returns the time that it reaches. */
  private double step(double seconds, double limitSeconds, double[] state) {
    double[][] jacobian = jacobian(seconds, state);
    while (true) {
      double reached = Math.min(limitSeconds, seconds + stepSeconds);
      double[][] estimates = extrapolate(seconds, reached - seconds, state, jacobian);
      double error = error(estimates[0], estimates[1]);
      double growth = Math.max(0.1, Math.min(5, 0.8 * Math.pow(error, -1.0 / ORDER)));
      if (error > 1 || reached < limitSeconds) {
        stepSeconds = Math.min(maxStepSeconds, growth * (reached - seconds));
      }
      if (error <= 1) {
        System.arraycopy(estimates[0], 0, state, 0, size);
        return reached;
      }
    }
  }

  /**
   * Crosses the span in 1, 2, … substeps, and extrapolates to substeps of length 0 by Aitken and
   * Neville's scheme. Returns the estimates of the step's end, the best first.
   */
  private double[][] extrapolate(double seconds, double span, double[] state, double[][] jacobian) {
    double[][] estimates = new double[ORDER][];
    for (int substeps = 1; substeps <= ORDER; substeps++) {
      estimates[substeps - 1] = euler(seconds, span / substeps, substeps, state, jacobian);
      for (int fewer = substeps - 1; fewer >= 1; fewer--) {
        double[] fine = estimates[fewer];
        double[] coarse = estimates[fewer - 1];
        double weight = (double) fewer / (substeps - fewer);
        Arrays.setAll(coarse, i -> fine[i] + weight * (fine[i] - coarse[i]));
      }
    }
    return estimates;
  }

  /** Each substep of length h solves (I / h − J) · change = slope. */
  private double[] euler(
      double seconds, double h, int substeps, double[] start, double[][] jacobian) {
    double[][] matrix = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        matrix[row][column] = (row == column ? 1 / h : 0) - jacobian[row][column];
      }
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 0).getSolver();
    ArrayRealVector state = new ArrayRealVector(start);
    for (int i = 1; i <= substeps; i++) {
      double[] slope = slope(seconds + i * h, state.getDataRef());
      state = state.add(solver.solve(new ArrayRealVector(slope, false)));
    }
    return state.getDataRef();
  }

  /** By forward differences. */
  private double[][] jacobian(double seconds, double[] state) {
    double[] slope = slope(seconds, state);
    double[][] jacobian = new double[size][size];
    double[] nudged = state.clone();
    for (int column = 0; column < size; column++) {
      nudged[column] += Math.max(LEAST_NUDGE, RELATIVE_NUDGE * Math.abs(state[column]));
      double[] nudgedSlope = slope(seconds, nudged);
      for (int row = 0; row < size; row++) {
        jacobian[row][column] = (nudgedSlope[row] - slope[row]) / (nudged[column] - state[column]);
      }
      nudged[column] = state[column];
    }
    return jacobian;
  }

  /** As a multiple of the tolerance; infinite if a trial broke down. */
  private double error(double[] best, double[] nextBest) {
    double worst = 0;
    for (int i = 0; i < size; i++) {
      worst = Math.max(worst, Math.abs(best[i] - nextBest[i]) / (1 + Math.abs(best[i])));
    }
    return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst / TOLERANCE;
  }

  private double[] slope(double seconds, double[] state) {
    double[] slope = new double[size];
    equation.computeDerivatives(seconds, state, slope);
    return slope;
  }
}
