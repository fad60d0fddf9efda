package dev.roost.log;

import dev.roost.RunException;
import java.io.IOException;

/** Writes on the caller's thread and loses nothing: a failure ends the run. For virtual time. */
final class DirectSink implements Sink {
  private final Series series;

  DirectSink(Series series) {
    this.series = series;
  }

  @Override
  public boolean wantsStart() {
    return series.isFull();
  }

  @Override
  public void accept(Entry entry) {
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
