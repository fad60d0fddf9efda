package dev.roost.console.logs.read;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.roost.InputException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** Reads anywhere in a file without keeping it open, since a merge follows thousands at once. */
final class FileWindow {
  static final int WINDOW_BYTES = 10 * 1024;

  private final Path path;
  private final long size;
  private byte[] window = new byte[0];
  private long windowStart;

  /** Bytes past {@code size} are ignored, so that a growing file looks the same in each pass. */
  FileWindow(Path path, long size) {
    this.path = path;
    this.size = size;
  }

  long size() {
    return size;
  }

  /** The bytes from this position; fewer than asked for at the end of the file. */
  ByteBuffer at(long position, int length) {
    int available = (int) Math.min(length, size - position);
    if (position < windowStart || position + available > windowStart + window.length) {
      load(position, (int) Math.min(Math.max(length, WINDOW_BYTES), size - position));
    }
    return ByteBuffer.wrap(window, (int) (position - windowStart), available)
        .slice()
        .order(LITTLE_ENDIAN);
  }

  /** Where the zeros that end the file begin, but not before {@code from}. */
  long startOfPadding(long from) {
    long end = size;
    while (end > from) {
      int length = (int) Math.min(WINDOW_BYTES, end - from);
      ByteBuffer block = at(end - length, length);
      for (int i = length - 1; i >= 0; i--, end--) {
        if (block.get(i) != 0) {
          return end;
        }
      }
    }
    return from;
  }

  private void load(long position, int length) {
    // A new array, since buffers handed out earlier may still be in use.
    window = new byte[length];
    windowStart = position;
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      file.seek(position);
      file.readFully(window);
    } catch (IOException failure) {
      throw new InputException(
          "cannot read %s (%s); check its permissions, and copy logs that are still being written"
              .formatted(path, failure.getMessage() == null ? "it shrank" : failure.getMessage()),
          failure);
    }
  }
}
