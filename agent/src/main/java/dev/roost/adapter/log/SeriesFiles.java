package dev.roost.adapter.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roost.adapter.log.mcap.Mcap;
import dev.roost.core.wire.TopicNames;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One robot's files, {@code <id>.<number>.mcap}, of this boot and earlier ones. */
final class SeriesFiles {
  static final Pattern NAME = Pattern.compile("(.+)\\.([0-9]{6,18})\\.mcap");

  /** Leaves room for the rest of a name within the 255 bytes that file systems allow. */
  private static final int MAX_STEM_CHARS = 200;

  private final LogStorage storage;
  private final String stem;
  private final @Nullable Path first;

  /** Empty without a budget: thousands of robots cannot each list a directory that they share. */
  private final TreeMap<Long, Long> bytesByNumber = new TreeMap<>();

  private long totalBytes;
  private long number;

  /** The first file may be given a name of its own, outside the numbers and the budget. */
  SeriesFiles(LogStorage storage, String id, @Nullable Path first) {
    this.storage = storage;
    this.first = first;
    stem = stem(id);
  }

  /** Creates the next file, empty. */
  Path next() throws IOException {
    if (!Files.isDirectory(storage.directory())) {
      Files.createDirectories(storage.directory());
    }
    if (first != null && !Files.exists(first)) {
      return Files.createFile(first);
    }
    if (storage.budgetBytes() != LogStorage.UNLIMITED) {
      takeStock();
    }
    number = bytesByNumber.isEmpty() ? number : bytesByNumber.lastKey();
    while (true) {
      try {
        return Files.createFile(path(++number));
      } catch (FileAlreadyExistsException taken) {
        // By an earlier boot, or by another robot whose id differs only in case.
      }
    }
  }

  /** Deletes the oldest files until the newest one can grow by this much within the budget. */
  void makeRoom(int bytes) throws IOException {
    while (totalBytes + bytes > storage.budgetBytes()) {
      Map.Entry<Long, Long> oldest = bytesByNumber.firstEntry();
      if (oldest == null) {
        throw new IOException("one file needs more than the whole budget; raise the budget");
      }
      Files.deleteIfExists(path(oldest.getKey()));
      bytesByNumber.remove(oldest.getKey());
      totalBytes -= oldest.getValue();
    }
    totalBytes += bytes;
  }

  private void takeStock() throws IOException {
    bytesByNumber.clear();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(storage.directory())) {
      for (Path file : files) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        if (name.matches() && name.group(1).equals(stem)) {
          bytesByNumber.put(Long.parseLong(name.group(2)), sizeOrZero(file));
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    totalBytes = bytesByNumber.values().stream().mapToLong(Long::longValue).sum();
  }

  private static long sizeOrZero(Path file) throws IOException {
    try {
      return Files.size(file);
    } catch (NoSuchFileException collectedMeanwhile) {
      return 0;
    }
  }

  private Path path(long number) {
    String name = String.format(Locale.ROOT, "%s.%06d%s", stem, number, LogFormat.EXTENSION);
    return storage.directory().resolve(name);
  }

  /** The id as in topics, but never a hidden file, an option or a home directory to a shell. */
  private static String stem(String id) {
    HexFormat hex = HexFormat.of().withUpperCase();
    String stem = TopicNames.escape(id);
    if (stem.matches("[-.~].*")) {
      stem = "%" + hex.toHexDigits((byte) stem.charAt(0)) + stem.substring(1);
    }
    if (stem.length() <= MAX_STEM_CHARS) {
      return stem;
    }
    int crc = Mcap.crc(ByteBuffer.wrap(id.getBytes(UTF_8)));
    return stem.substring(0, MAX_STEM_CHARS) + "+" + hex.toHexDigits(crc);
  }
}
