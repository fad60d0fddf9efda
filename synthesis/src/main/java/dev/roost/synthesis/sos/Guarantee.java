package dev.roost.synthesis.sos;

/**
 * What a checked certificate proves: −V̇ ≥ c·|y|³·(|y| − radius) on the simplex.
 *
 * @param c less all that the residual and any negative eigenvalue could cost
 * @param radius the distance from the target within which rounding leaves nothing proved
 * @param residual the sum of the sizes of the coefficients by which the identity fails
 * @param leastEigenvalue of all the matrices that should have none below 0
 */
public record Guarantee(double c, double radius, double residual, double leastEigenvalue) {}
