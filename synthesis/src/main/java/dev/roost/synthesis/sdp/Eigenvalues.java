package dev.roost.synthesis.sdp;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The least eigenvalues of symmetric matrices. */
public final class Eigenvalues {
  private Eigenvalues() {}

  public static double least(RealMatrix matrix) {
    RealMatrix symmetric = matrix.add(matrix.transpose()).scalarMultiply(0.5);
    return Arrays.stream(new EigenDecomposition(symmetric).getRealEigenvalues())
        .min()
        .orElseThrow();
  }

  /** The least of vᵀ·M·v over the unit vectors v at right angles to {@code normal}. */
  public static double leastAcross(RealMatrix matrix, RealVector normal) {
    RealVector unit = normal.unitVector();
    RealVector image = matrix.operate(unit);
    // This is P·M·P for the projection P, with the normal's own eigenvalue lifted out of the way.
    double lift = unit.dotProduct(image) + 2 * matrix.getNorm();
    return least(
        matrix
            .subtract(image.outerProduct(unit))
            .subtract(unit.outerProduct(image))
            .add(unit.outerProduct(unit).scalarMultiply(lift)));
  }
}
