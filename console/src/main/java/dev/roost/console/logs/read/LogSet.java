package dev.roost.console.logs.read;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;

import dev.roost.InputException;
import dev.roost.adapter.log.TimedEntry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Log files sorted into series by what they hold, whatever they are called. */
public final class LogSet {
  private final Map<LogWriter, List<LogSeries.File>> filesByWriter = new HashMap<>();
  private final List<LogSeries> series;
  private final Consumer<String> warnings;
  private final Consumer<String> progress;
  private boolean readBefore;

  /** Skims each file, and sorts out those that other tools have rewritten. */
  public LogSet(LogPaths paths, Consumer<String> warnings, Consumer<String> progress) {
    this.warnings = warnings;
    this.progress = progress;
    paths.forEach(this::add);
    series =
        filesByWriter.entrySet().stream()
            .map(files -> series(files.getKey(), files.getValue()))
            .sorted(
                comparing(LogSeries::robot)
                    .thenComparingLong(LogSeries::firstNanos)
                    .thenComparingLong(LogSeries::boot))
            .toList();
    if (series.isEmpty()) {
      throw new InputException("these files hold no log entry that can be read; give other logs");
    }
  }

  /** Recordings first, then robots by id. */
  public List<LogSeries> series() {
    return series;
  }

  /** Begins a reading. Only the first one warns of damage. */
  public ReadingPass pass(String activity) {
    Consumer<String> damage = readBefore ? repeated -> {} : warnings;
    readBefore = true;
    return new ReadingPass(
        activity, series.stream().mapToLong(LogSeries::bytes).sum(), damage, progress);
  }

  private void add(Path path) {
    long bytes = LogReader.sizeOf(path);
    List<String> damage = new ArrayList<>();
    TimedEntry first = new LogReader(path, bytes, skipped -> damage.add(skipped.describe())).next();
    if (first == null) {
      warnings.accept(
          "skipped: %s has no start entry%s"
              .formatted(path, damage.isEmpty() ? "" : "; it is " + damage.get(0)));
    } else if (first.body().hasStart() && isAsWritten(path, bytes)) {
      add(
          LogWriter.namedIn(first.body()).orElseThrow(),
          new LogSeries.File(
              path,
              path,
              bytes,
              first.nanos(),
              first.number(),
              /* hasStart= */ true,
              /* filtered= */ false));
    } else {
      new FileSplitter(path, bytes, warnings).split(this::add);
    }
  }

  private void add(LogWriter writer, LogSeries.File file) {
    filesByWriter.computeIfAbsent(writer, any -> new ArrayList<>()).add(file);
  }

  /**
   * Whether its numbers rise by one, except across damage. Other tools keep the header, so that
   * would not tell. Their compressed chunks are too large to hold one for each robot of a fleet.
   */
  private static boolean isAsWritten(Path path, long bytes) {
    List<Damage> skipped = new ArrayList<>();
    LogReader reader = new LogReader(path, bytes, skipped::add);
    McapMessage last = null;
    for (McapMessage next = reader.nextMessage(); next != null; next = reader.nextMessage()) {
      int ahead = last == null ? 1 : next.sequence() - last.sequence();
      if (reader.metCompression() || ahead < 1 || (ahead > 1 && skipped.isEmpty())) {
        return false;
      }
      skipped.clear();
      last = next;
    }
    return reader.channels().foreignTopics().isEmpty();
  }

  private static LogSeries series(LogWriter writer, List<LogSeries.File> files) {
    // Of two copies of a file, the longer goes first.
    files.sort(
        comparingLong(LogSeries.File::firstNanos)
            .thenComparingInt(LogSeries.File::firstNumber)
            .thenComparingLong(file -> -file.bytes()));
    return new LogSeries(writer.robot(), writer.boot(), List.copyOf(files));
  }
}
