package dev.roost.core.consensus;

/** Checks what no input can make false. A robot that stops is safer than one that goes on wrong. */
final class Invariant {
  private Invariant() {}

  static void check(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalStateException("the ledger's rule is broken that " + rule);
    }
  }
}
