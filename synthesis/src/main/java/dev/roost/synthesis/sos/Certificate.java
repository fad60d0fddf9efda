package dev.roost.synthesis.sos;

import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The claim that −V̇ = Σ squares + |y|²·yᵀ·G·y, for V = ½(Σ x_i²/d_i − 1). If the squares are what
 * they say, then −V̇ ≥ c·|y|⁴ on the simplex, where c is G's least eigenvalue on Σy = 0.
 *
 * @param usesZeroSum whether the identity holds only where the errors sum to 0
 */
record Certificate(List<Squares> squares, RealMatrix g, boolean usesZeroSum) {
  static final int UNWEIGHTED = -1;

  /**
   * x_site·zᵀ·gram·z, where z holds different monomials of degree 2, and gram ⪰ 0.
   *
   * @param site whose share weighs the sum, or {@link #UNWEIGHTED}
   */
  record Squares(int site, List<Monomial> z, RealMatrix gram) {}

  Certificate times(double factor) {
    return new Certificate(
        squares.stream().map(s -> new Squares(s.site, s.z, s.gram.scalarMultiply(factor))).toList(),
        g.scalarMultiply(factor),
        usesZeroSum);
  }
}
