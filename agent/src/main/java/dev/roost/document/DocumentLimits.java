package dev.roost.document;

import dev.roost.InputException;
import java.util.function.Supplier;

/** Bounds the memory and time that reading one file may take, whatever its syntax. */
public final class DocumentLimits {
  static final int MAX_BYTES = 32 << 20;
  static final int MAX_DEPTH = 64;
  static final int MAX_VALUES = 3_000_000;

  private int values;

  /** Counts values that were read, or that an alias repeats. */
  public void count(int more, SourceLine place) {
    values += more;
    if (values > MAX_VALUES) {
      throw tooManyValues(place);
    }
  }

  int values() {
    return values;
  }

  /**
   * Refuses a far too large text by its separators alone, which is much quicker than parsing it.
   */
  public static void estimate(String text, String source, String separator, int valuesEach) {
    int values = 0;
    for (int at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) {
      values += valuesEach;
      if (values > MAX_VALUES) {
        throw tooManyValues(new SourceLine(source, TextDecoding.lineAt(text, at)));
      }
    }
  }

  /** A robot's heap may be too small for a file that is within the limits. */
  public static <T> T withinHeap(String source, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (OutOfMemoryError e) {
      long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
      throw new InputException(
          source
              + " is too large to read in "
              + mebibytes
              + " MiB of heap; trim it, or give Java more with -Xmx",
          e);
    }
  }

  public static void checkDepth(int depth, SourceLine place) {
    if (depth > MAX_DEPTH) {
      throw place.error("nested deeper than the limit of " + MAX_DEPTH + " levels; flatten it");
    }
  }

  private static InputException tooManyValues(SourceLine place) {
    return place.error(
        "the file holds or repeats more than the limit of " + MAX_VALUES + " values; trim it");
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
