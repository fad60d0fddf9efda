package dev.roost.core.sensing.census;

import dev.roost.core.wire.Wire;

/**
 * Orders census versions on a circle, from 1 up to the highest that the wire allows and then from 1
 * again. So no version, however high a faulty robot set it, is the last one.
 */
public final class Versions {
  /** Stands for no version at all, and comes before each. */
  public static final long NONE = 0;

  /** One counter's messages that overtake each other are never further apart. */
  private static final long CLOSE = 1 << 20;

  private Versions() {}

  static long next(long version) {
    return version % Wire.MAX_SERIAL + 1;
  }

  public static boolean isAfter(long version, long other) {
    if (version == NONE || other == NONE) {
      return version != NONE;
    }
    long ahead = Math.floorMod(version - other, Wire.MAX_SERIAL);
    return ahead > 0 && ahead < Wire.MAX_SERIAL / 2;
  }

  static long later(long version, long other) {
    return isAfter(version, other) ? version : other;
  }

  static boolean areClose(long version, long other) {
    return Math.abs(version - other) < CLOSE;
  }
}
