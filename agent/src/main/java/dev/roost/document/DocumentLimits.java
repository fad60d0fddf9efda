package dev.roost.document;

import dev.roost.InputException;

/** Bounds the memory and time that reading one file may take, whatever its syntax. */
public final class DocumentLimits {
  static final int MAX_BYTES = 32 << 20;
  static final int MAX_DEPTH = 64;
  static final int MAX_VALUES = 3_000_000;

  private int values;

  /** Counts values that were read, or that an alias repeats. */
  public void count(int more, Place place) {
    values += more;
    if (values > MAX_VALUES) {
      throw place.error(
          "the file holds or repeats more than the limit of " + MAX_VALUES + " values; trim it");
    }
  }

  int values() {
    return values;
  }

  public static void checkDepth(int depth, Place place) {
    if (depth > MAX_DEPTH) {
      throw place.error("nested deeper than the limit of " + MAX_DEPTH + " levels; flatten it");
    }
  }

  static void checkSize(long bytes, String source) {
    if (bytes > MAX_BYTES) {
      throw new InputException(
          source
              + " is larger than the limit of "
              + (MAX_BYTES >> 20)
              + " MiB; is it the right file?");
    }
  }
}
