package dev.roost.adapter.log;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A growing file that is open only during a call, so that thousands need no descriptors, and one
 * that was deleted is missed at once. It uses streams, since an interrupt would close a channel.
 */
final class AppendedFile {
  /** Java copies all that one call writes into native memory. */
  private static final int MOST_BYTES_AT_ONCE = 1 << 17;

  private final Path path;
  private long sizeBytes;
  private long syncedBytes;

  AppendedFile(Path emptyFile) {
    path = emptyFile;
  }

  void append(ByteBuffer bytes) throws IOException {
    try (FileOutputStream out = open()) {
      for (int at = bytes.position(); at < bytes.limit(); at += MOST_BYTES_AT_ONCE) {
        out.write(
            bytes.array(),
            bytes.arrayOffset() + at,
            Math.min(MOST_BYTES_AT_ONCE, bytes.limit() - at));
      }
    }
    sizeBytes += bytes.remaining();
  }

  /** Waits until the disk holds all that was appended. */
  void sync() throws IOException {
    if (syncedBytes == sizeBytes) {
      return;
    }
    try (FileOutputStream out = open()) {
      out.getFD().sync();
    }
    if (syncedBytes == 0) {
      syncName();
    }
    syncedBytes = sizeBytes;
  }

  void delete() throws IOException {
    Files.deleteIfExists(path);
  }

  private FileOutputStream open() throws IOException {
    if (Files.size(path) != sizeBytes) {
      throw new IOException("another program changed " + path.getFileName());
    }
    return new FileOutputStream(path.toFile(), /* append= */ true);
  }

  private void syncName() {
    try (FileChannel directory = FileChannel.open(path.toAbsolutePath().getParent())) {
      directory.force(true);
    } catch (IOException unsupported) {
      // Windows cannot open a directory, and some file systems cannot sync one.
    }
  }
}
