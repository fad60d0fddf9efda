package dev.roost.adapter.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roost.core.wire.TopicNames;
import java.util.UUID;

/** Names files after what users have named, in any script. */
public final class FileNames {
  private static final int MAX_BYTES = 255;

  private FileNames() {}

  /**
   * The name as in topics, and then the suffix. Stored files are found by this, so it must not
   * change. A name that would be too long for a file system ends in a hash of the whole instead.
   */
  public static String of(String name, String suffix) {
    String stem = TopicNames.escape(name);
    if (stem.length() + suffix.length() <= MAX_BYTES) {
      return stem + suffix;
    }
    // No escaped name has a plus.
    String end = "+" + UUID.nameUUIDFromBytes(name.getBytes(UTF_8)) + suffix;
    return stem.substring(0, MAX_BYTES - end.length()) + end;
  }
}
