package dev.roost.console.maps;

import java.util.OptionalDouble;

/**
 * What a map says of the way along a lane.
 *
 * @param speedLimit in metres a second
 */
record Travel(OptionalDouble seconds, OptionalDouble metres, double speedLimit) {
  /** In a straight line, at the robots' own speed. */
  static final Travel STRAIGHT =
      new Travel(OptionalDouble.empty(), OptionalDouble.empty(), Double.POSITIVE_INFINITY);

  Travel taking(double seconds) {
    return new Travel(OptionalDouble.of(seconds), metres, speedLimit);
  }

  Travel over(double metres) {
    return new Travel(seconds, OptionalDouble.of(metres), speedLimit);
  }

  /** A limit of 0 is none, as maps have it. */
  Travel limitedTo(double metresPerSecond) {
    return metresPerSecond > 0 ? new Travel(seconds, metres, metresPerSecond) : this;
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
