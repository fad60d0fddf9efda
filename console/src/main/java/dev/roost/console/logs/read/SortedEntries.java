package dev.roost.console.logs.read;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.util.Comparator.comparingLong;

import dev.roost.adapter.log.LogFormat;
import dev.roost.adapter.log.TimedEntry;
import dev.roost.adapter.log.mcap.McapWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One writer's entries from a file of another tool, in a temporary file as Roost writes them. */
final class SortedEntries {
  private final Path content = Files.createTempFile("roost-", LogFormat.EXTENSION);
  private final McapWriter mcap;
  private @Nullable LogWriter writer;
  private @Nullable TimedEntry first;
  private int lastNumber;
  private long count;
  private boolean hasStart;
  private boolean hasAgent;
  private boolean inOrder = true;

  SortedEntries() throws IOException {
    content.toFile().deleteOnExit();
    // Open only while writing, since a merge may hold thousands of robots.
    mcap =
        LogFormat.open(
            bytes -> {
              try (OutputStream out = Files.newOutputStream(content, APPEND)) {
                Channels.newChannel(out).write(bytes);
              }
            },
            LogFormat.LIBRARY);
  }

  /** How many it has been given. */
  long count() {
    return count;
  }

  void add(TimedEntry entry) throws IOException {
    if (first == null) {
      first = entry;
    } else {
      // A difference, since numbers wrap.
      inOrder &= entry.number() - lastNumber > 0;
    }
    if (writer == null) {
      writer = LogWriter.namedIn(entry.body()).orElse(null);
    }
    lastNumber = entry.number();
    count++;
    hasStart |= entry.body().hasStart();
    hasAgent |= entry.body().getStep().getWaitNanos() != 0;
    LogFormat.write(mcap, entry);
  }

  /** Ends the file. Entries that came out of order, or twice, are sorted in memory. */
  SortedEntries finish() throws IOException {
    mcap.finish();
    if (inOrder) {
      return this;
    }
    List<TimedEntry> entries = new ArrayList<>();
    LogReader reader = new LogReader(content, none -> {});
    for (TimedEntry entry = reader.next(); entry != null; entry = reader.next()) {
      entries.add(entry);
    }
    entries.sort(comparingLong(TimedEntry::nanos).thenComparingInt(TimedEntry::number));
    Files.delete(content);
    SortedEntries sorted = new SortedEntries();
    for (TimedEntry entry : entries) {
      if (sorted.first == null || entry.number() - sorted.lastNumber > 0) {
        sorted.add(entry);
      }
    }
    return sorted.finish();
  }

  /** A robot that never says its id in these entries gets the given name. */
  LogWriter writerOr(String robot, long boot) {
    return writer != null ? writer : new LogWriter(hasAgent ? robot : "", boot);
  }

  LogSeries.File asPartOf(Path file) {
    TimedEntry opening = Objects.requireNonNull(first);
    boolean whole = opening.body().hasStart() && lastNumber - opening.number() + 1 == count;
    return new LogSeries.File(
        file,
        content,
        LogReader.sizeOf(content),
        opening.nanos(),
        opening.number(),
        hasStart,
        !whole);
  }
}
