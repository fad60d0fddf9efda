package dev.roost.harness.meanfield;

/** Advances a differential equation in steps whose size it adapts. */
interface Stepper {
  /** The error allowed in one step, both absolute and relative. */
  double TOLERANCE = 1e-10;

  /**
   * Steps towards the end, changing the state in place.
   *
   * @return the time reached, which is the end unless the listener stopped it
   */
  double advance(double fromSeconds, double toSeconds, double[] state, Listener listener);

  /** Hears of each step that is taken. */
  @FunctionalInterface
  interface Listener {
    /** Returns whether to go on. The arrays are only lent. */
    boolean stepped(double seconds, double[] state, double[] slope);
  }
}
