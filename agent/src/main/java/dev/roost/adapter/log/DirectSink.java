package dev.roost.adapter.log;

import dev.roost.RunException;
import java.io.IOException;

/** Writes on the caller's thread and loses nothing: a failure ends the run. For virtual time. */
final class DirectSink implements EntrySink {
  private final SeriesWriter series;

  DirectSink(SeriesWriter series) {
    this.series = series;
  }

  @Override
  public boolean wantsStart() {
    return series.isFull();
  }

  @Override
  public void accept(TimedEntry entry) {
    try {
      series.write(entry);
    } catch (IOException failure) {
      throw new RunException(series.abandon(failure), failure);
    }
  }

  @Override
  public void close() {
    try {
      series.finish();
    } catch (IOException failure) {
      throw new RunException(series.abandon(failure), failure);
    }
  }
}
