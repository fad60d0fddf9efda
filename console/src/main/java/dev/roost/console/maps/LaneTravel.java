package dev.roost.console.maps;

import java.util.OptionalDouble;

/**
 * What a map says of the way along a lane.
 *
 * @param speedLimit in metres a second
 */
record LaneTravel(OptionalDouble seconds, OptionalDouble metres, double speedLimit) {
  /** In a straight line, at the robots' own speed. */
  static final LaneTravel STRAIGHT =
      new LaneTravel(OptionalDouble.empty(), OptionalDouble.empty(), Double.POSITIVE_INFINITY);

  LaneTravel taking(double seconds) {
    return new LaneTravel(OptionalDouble.of(seconds), metres, speedLimit);
  }

  LaneTravel over(double metres) {
    return new LaneTravel(seconds, OptionalDouble.of(metres), speedLimit);
  }

  /** A limit of 0 is none, as maps have it. */
  LaneTravel limitedTo(double metresPerSecond) {
    return metresPerSecond > 0 ? new LaneTravel(seconds, metres, metresPerSecond) : this;
  }

  /** The stated time, or else the time to the millisecond at this speed, if a length is known. */
  OptionalDouble secondsAt(double metresPerSecond, OptionalDouble straightMetres) {
    OptionalDouble length = metres.isPresent() ? metres : straightMetres;
    if (seconds.isPresent() || length.isEmpty()) {
      return seconds;
    }
    double exact = length.getAsDouble() / Math.min(metresPerSecond, speedLimit);
    return OptionalDouble.of(Math.rint(exact * 1000) / 1000);
  }
}
