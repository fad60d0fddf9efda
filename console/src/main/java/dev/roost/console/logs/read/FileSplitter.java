package dev.roost.console.logs.read;

import static java.util.Locale.ROOT;

import dev.roost.InputException;
import dev.roost.RunException;
import dev.roost.adapter.log.DiskFailure;
import dev.roost.adapter.log.LogFormat;
import dev.roost.adapter.log.TimedEntry;
import dev.roost.document.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sorts out by writer a file that another tool has merged, filtered or compressed. */
final class FileSplitter {
  private final Path path;
  private final long bytes;
  private final Consumer<String> warnings;
  private final Set<Integer> writers = new HashSet<>();
  private long entries;
  private boolean allCarryWriters = true;
  private boolean numbered;

  FileSplitter(Path path, long bytes, Consumer<String> warnings) {
    this.path = path;
    this.bytes = bytes;
    this.warnings = warnings;
  }

  /** Hands on a part for each writer, and none if the file has no entries. */
  void split(BiConsumer<LogWriter, LogSeries.File> parts) {
    survey();
    List<LogSeries.File> files = new ArrayList<>();
    try {
      for (Map.Entry<Integer, SortedEntries> part : sortOut().entrySet()) {
        SortedEntries sorted = part.getValue().finish();
        String stem = String.valueOf(path.getFileName()).replaceFirst("(?i)\\.mcap$", "");
        String name = writers.size() > 1 ? "%s-%08x".formatted(stem, part.getKey()) : stem;
        LogSeries.File file = sorted.asPartOf(path);
        files.add(file);
        parts.accept(sorted.writerOr(name, part.getKey()), file);
      }
    } catch (IOException failure) {
      throw new RunException(
          "cannot sort out %s in %s: %s; make room there, or set -Djava.io.tmpdir in ROOST_JAVA_OPTS"
              .formatted(path, System.getProperty("java.io.tmpdir"), DiskFailure.cause(failure)),
          failure);
    }
    warnOfLimits(files);
  }

  private void survey() {
    LogReader reader =
        new LogReader(path, bytes, damage -> warnings.accept(path + " is " + damage.describe()));
    int starts = 0;
    for (TimedEntry entry = reader.next(); entry != null; entry = reader.next(), entries++) {
      numbered |= entry.number() != 0;
      allCarryWriters &= entry.body().getWriter() != 0;
      if (entry.body().getWriter() != 0) {
        writers.add(entry.body().getWriter());
      }
      LogWriter.namedIn(entry.body()).ifPresent(by -> writers.add(LogFormat.writerOf(by.boot())));
      starts += entry.body().hasStart() ? 1 : 0;
    }
    // Files that hold only their starts have no other number than 0.
    numbered |= starts == entries;
    for (String topic : reader.channels().foreignTopics().stream().limit(1).toList()) {
      warnings.accept(
          path
              + " also holds other programs' topics, such as "
              + Spelling.quote(topic)
              + "; they are left out");
    }
  }

  private Map<Integer, SortedEntries> sortOut() throws IOException {
    EntryMatcher matcher = allCarryWriters || writers.size() < 2 ? null : matcher();
    int onlyWriter = writers.stream().findAny().orElse(path.hashCode());
    Map<Integer, SortedEntries> parts = new LinkedHashMap<>();
    LogReader reader = new LogReader(path, bytes, alreadyTold -> {});
    for (int index = 0; index < entries; index++) {
      TimedEntry entry = Objects.requireNonNull(reader.next());
      @Nullable Integer writer = allCarryWriters ? entry.body().getWriter() : onlyWriter;
      if (matcher != null) {
        writer = matcher.writerOf(index);
      }
      if (writer == null) {
        throw inseparable();
      }
      SortedEntries part = parts.get(writer);
      if (part == null) {
        part = new SortedEntries();
        parts.put(writer, part);
      }
      part.add(numbered ? entry : new TimedEntry((int) part.count(), entry.nanos(), entry.body()));
    }
    return parts;
  }

  private EntryMatcher matcher() {
    EntryMatcher matcher = new EntryMatcher(new LogReader(path, bytes, alreadyTold -> {}));
    if (matcher.guesses() > 0) {
      if (!numbered) {
        throw inseparable();
      }
      warnings.accept(
          String.format(
              ROOT,
              "%s merges logs of Roost 0.1, and %,d of its %,d entries could be of more than one robot;"
                  + " replay may differ there, so give it the robots' own files",
              path,
              matcher.guesses(),
              entries));
    }
    return matcher;
  }

  private InputException inseparable() {
    return new InputException(
        path
            + " merges logs of Roost 0.1, and too little is left to tell the robots apart; give their own files");
  }

  private void warnOfLimits(List<LogSeries.File> files) {
    long withoutStart = files.stream().filter(file -> !file.hasStart()).count();
    if (withoutStart > 0) {
      warnings.accept(
          "%s lacks the start entry of %s, as after a filter or damage; the rest is read, but cannot be replayed without it"
              .formatted(path, withoutStart == 1 ? "a log" : withoutStart + " logs"));
    }
    if (files.stream().anyMatch(file -> file.hasStart() && file.filtered())) {
      warnings.accept(
          path
              + " lacks some entries, as after a filter or damage; the rest is read, but replay stops at each gap until the next start entry");
    }
    if (!numbered) {
      warnings.accept(
          path
              + " has lost its messages' sequence numbers, so entries that are missing cannot be noticed");
    }
  }
}
