package dev.roost.harness.stress;

/** A checker has found its invariant broken, which ends the trial. */
final class Violation extends RuntimeException {
  private static final long serialVersionUID = 1;

  Violation(String message) {
    super(message);
  }
}
