package dev.roost.law;

/**
 * Gives the rate at which one robot takes an edge. An implementation must be a pure function, since
 * robots, simulations and replays share it, across threads.
 */
@FunctionalInterface
public interface Law {
  /**
   * The rate per second, finite and at least 0.
   *
   * @param edge an index into the edges of the mission, without its waypoints
   * @param view what a robot at the edge's origin knows
   */
  double rate(int edge, LocalView view);

  /** What the rates depend on. Simulations use it to skip rates that cannot have changed. */
  default Reach reach() {
    return Reach.NEIGHBOURHOOD;
  }

  /**
   * The first mission time after this one at which the rates may change though the view does not.
   * Rates must be constant in time between such changes, which keeps sampling exact.
   */
  default double nextChangeSeconds(double missionSeconds) {
    return Double.POSITIVE_INFINITY;
  }

  /** What a law reads from its view. */
  enum Reach {
    /** No shares at all. */
    NONE,
    /** The shares at the two ends of the edge. */
    EDGE,
    /** The shares at the edge's origin and any of its neighbours. */
    NEIGHBOURHOOD,
    /** {@link LocalView#invitation}, for which counters plan routes. */
    ROUTES
  }
}
