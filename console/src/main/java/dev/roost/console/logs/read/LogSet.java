package dev.roost.console.logs.read;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;

import dev.roost.InputException;
import dev.roost.adapter.log.TimedEntry;
import dev.roost.proto.LogEntry.Start;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Log files sorted into series by what they hold, whatever they are called. */
public final class LogSet {
  private final Map<Writer, List<LogSeries.File>> filesByWriter = new HashMap<>();
  private final List<LogSeries> series;
  private final Consumer<String> warnings;
  private final Consumer<String> progress;
  private boolean readBefore;

  private record Writer(String robot, long boot) {}

  /** Reads the first entry of each file. */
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
    if (first == null || !first.body().hasStart()) {
      warnings.accept(
          "skipped: %s has no start entry%s"
              .formatted(path, damage.isEmpty() ? "" : "; it is " + damage.get(0)));
      return;
    }
    Start start = first.body().getStart();
    filesByWriter
        .computeIfAbsent(new Writer(start.getRobot(), start.getBoot()), any -> new ArrayList<>())
        .add(new LogSeries.File(path, bytes, first.nanos(), first.number()));
  }

  private static LogSeries series(Writer writer, List<LogSeries.File> files) {
    // Of two copies of a file, the longer goes first.
    files.sort(
        comparingLong(LogSeries.File::firstNanos)
            .thenComparingInt(LogSeries.File::firstNumber)
            .thenComparingLong(file -> -file.bytes()));
    return new LogSeries(writer.robot(), writer.boot(), List.copyOf(files));
  }
}
