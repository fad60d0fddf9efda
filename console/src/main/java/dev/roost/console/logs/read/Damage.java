package dev.roost.console.logs.read;

import static java.util.Locale.ROOT;

/** A stretch of a file that could not be used. */
public record Damage(Kind kind, long offset, long bytes, long paddingBytes) {
  /** What the stretch means for the entries. */
  public enum Kind {
    /** Sound chunks follow it. */
    HOLE,
    /** The file ends, or turns to zeros, before its entries do. */
    CUT,
    /** Only the index is broken, or there are bytes after it. */
    INDEX
  }

  public String describe() {
    String padding =
        paddingBytes == 0 ? "" : String.format(ROOT, " and padded with %,d zeros", paddingBytes);
    return switch (kind) {
      case HOLE ->
          String.format(
              ROOT, "damaged from byte %,d; the entries in %,d bytes are lost", offset, bytes);
      case INDEX -> "broken after its last entry" + padding + "; no entry is lost";
      case CUT ->
          String.format(ROOT, "cut short at byte %,d%s; ", offset + bytes, padding)
              + (bytes == 0 ? "" : String.format(ROOT, "a torn record of %,d bytes and ", bytes))
              + "whatever was to follow"
              + (bytes == 0 ? " is lost" : " are lost");
    };
  }
}
