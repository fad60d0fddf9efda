package dev.roost.console.logs.read;

import dev.roost.adapter.log.TimedEntry;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Reads a series from end to end. Where files overlap, as copies do, each entry comes once. */
public final class SeriesCursor {
  private final LogSeries series;
  private final Consumer<String> warnings;
  private final LongConsumer bytesRead;
  private @Nullable LogReader reader;
  private int fileIndex = -1;
  private boolean begun;
  private boolean overlapping;
  private int lastNumber;
  private int missing;

  SeriesCursor(LogSeries series, Consumer<String> warnings, LongConsumer bytesRead) {
    this.series = series;
    this.warnings = warnings;
    this.bytesRead = bytesRead;
  }

  /** The next entry, or null after the last. */
  public @Nullable TimedEntry next() {
    for (TimedEntry entry = nextInAnyFile(); entry != null; entry = nextInAnyFile()) {
      // A difference, since numbers wrap.
      int ahead = begun ? entry.number() - lastNumber : 1;
      if (ahead > 0) {
        missing = begun || entry.body().hasStart() ? ahead - 1 : entry.number();
        begun = true;
        lastNumber = entry.number();
        return entry;
      }
      if (!overlapping) {
        overlapping = true;
        warnings.accept(file() + " repeats entries of another file; the repeats are left out");
      }
    }
    return null;
  }

  /** How many entries are absent just before the latest one. */
  public int missing() {
    return missing;
  }

  /** The file of the latest entry. */
  public Path file() {
    return series.files().get(fileIndex).path();
  }

  private @Nullable TimedEntry nextInAnyFile() {
    while (true) {
      if (reader != null) {
        long before = reader.bytesRead();
        TimedEntry entry = reader.next();
        bytesRead.accept(reader.bytesRead() - before);
        if (entry != null) {
          return entry;
        }
        reader = null;
      }
      if (fileIndex + 1 == series.files().size()) {
        return null;
      }
      LogSeries.File file = series.files().get(++fileIndex);
      overlapping = false;
      reader =
          new LogReader(
              file.content(),
              file.bytes(),
              damage -> warnings.accept(file.path() + " is " + damage.describe()));
    }
  }
}
