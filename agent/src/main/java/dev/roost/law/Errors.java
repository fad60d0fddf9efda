package dev.roost.law;

/** Differences between shares, free of rounding noise, so that a swarm on target truly rests. */
final class Errors {
  /** Far below one robot in the largest swarm, and far above the rounding of a share. */
  private static final double NOISE = 1e-12;

  private Errors() {}

  static double between(double share, double target) {
    double error = share - target;
    return Math.abs(error) < NOISE ? 0 : error;
  }
}
