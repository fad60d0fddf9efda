package dev.roost.law;

/** Differences between shares, free of rounding noise, so that a swarm on target truly rests. */
final class ShareErrors {
  /** Far below one robot in the largest swarm, and far above the rounding of a share. */
  private static final double NOISE = 1e-12;

  /** Adding less than about the square of the noise to this changes nothing. */
  private static final double ROUNDER = NOISE * NOISE * 0x1p53;

  private ShareErrors() {}

  static double between(double share, double target) {
    double error = share - target;
    return Math.abs(error) < NOISE ? 0 : error;
  }

  /**
   * The same for a sum of squared errors, by rounding: near the target, a branch is mispredicted.
   */
  static double denoisedSquares(double squares) {
    return (squares + ROUNDER) - ROUNDER;
  }
}
