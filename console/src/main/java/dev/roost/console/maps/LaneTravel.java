package dev.roost.console.maps;

import java.util.OptionalDouble;

/**
 * What a map says of the way along a lane.
 *
 * @param speedLimit in metres a second
 * @param speedShare the part of their own speed at which robots may go
 * @param changesLevel whether it leads to another floor, whatever its ends' levels are called
 */
record LaneTravel(
    OptionalDouble seconds,
    OptionalDouble metres,
    double speedLimit,
    double speedShare,
    boolean changesLevel) {
  /** In a straight line, at the robots' own speed. */
  static final LaneTravel STRAIGHT =
      new LaneTravel(
          OptionalDouble.empty(), OptionalDouble.empty(), Double.POSITIVE_INFINITY, 1, false);

  LaneTravel taking(double seconds) {
    return new LaneTravel(OptionalDouble.of(seconds), metres, speedLimit, speedShare, changesLevel);
  }

  LaneTravel over(double metres) {
    return new LaneTravel(seconds, OptionalDouble.of(metres), speedLimit, speedShare, changesLevel);
  }

  /** A limit of 0 is none, as maps have it. */
  LaneTravel limitedTo(double metresPerSecond) {
    return metresPerSecond > 0
        ? new LaneTravel(seconds, metres, metresPerSecond, speedShare, changesLevel)
        : this;
  }

  /** A share of 0 is no limit either. */
  LaneTravel slowedTo(double share) {
    return share > 0 && share < 1
        ? new LaneTravel(seconds, metres, speedLimit, share, changesLevel)
        : this;
  }

  LaneTravel toAnotherLevel() {
    return new LaneTravel(seconds, metres, speedLimit, speedShare, true);
  }

  boolean statesTimeOrLength() {
    return seconds.isPresent() || metres.isPresent();
  }

  /** The limit for robots whose own speed is this; infinite if there is none. */
  double limitAt(double metresPerSecond) {
    return speedShare < 1 ? Math.min(speedLimit, speedShare * metresPerSecond) : speedLimit;
  }

  /** The stated time, or else the time to the millisecond at this speed, if a length is known. */
  OptionalDouble secondsAt(double metresPerSecond, OptionalDouble straightMetres) {
    OptionalDouble length = metres.isPresent() ? metres : straightMetres;
    if (seconds.isPresent() || length.isEmpty()) {
      return seconds;
    }
    double exact = length.getAsDouble() / Math.min(metresPerSecond, limitAt(metresPerSecond));
    return OptionalDouble.of(Math.rint(exact * 1000) / 1000);
  }
}
