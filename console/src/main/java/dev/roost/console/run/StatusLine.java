package dev.roost.console.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Progress and warnings on standard error. A terminal gets one line that is drawn over; a pipe gets
 * plain lines, ever more seldom. Work that ends at once prints no progress. Thread-safe.
 */
public final class StatusLine {
  /** One less than the narrowest usual terminal, since a line that wraps cannot be drawn over. */
  static final int WIDTH = 79;

  private static final long REDRAW_NANOS = 200_000_000;
  private static final long FIRST_LINE_NANOS = 1_000_000_000;
  private static final long SLOWEST_LINE_NANOS = 30_000_000_000L;
  private static final String ERASE = "\r\033[K";

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier nanoClock;
  private long intervalNanos;
  private volatile long dueNanos;
  private boolean drawn;

  public StatusLine(PrintWriter err) {
    this(err, stderrIsTerminal(), System::nanoTime);
  }

  StatusLine(PrintWriter err, boolean terminal, LongSupplier nanoClock) {
    this.err = err;
    this.terminal = terminal;
    this.nanoClock = nanoClock;
    intervalNanos = terminal ? REDRAW_NANOS : FIRST_LINE_NANOS;
    dueNanos = nanoClock.getAsLong() + intervalNanos;
  }

  private static boolean stderrIsTerminal() {
    if (System.getenv().getOrDefault("TERM", "dumb").equals("dumb")) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      // Java cannot tell elsewhere, and plain lines read well on a terminal too.
      return false;
    }
  }

  /** Shows the text, if it is time to. Cheap when it is not. */
  public void update(Supplier<String> text) {
    if (nanoClock.getAsLong() - dueNanos >= 0) {
      draw(text);
    }
  }

  private synchronized void draw(Supplier<String> text) {
    long nowNanos = nanoClock.getAsLong();
    if (nowNanos - dueNanos < 0) {
      return;
    }
    if (terminal) {
      // The cursor goes back, so that whatever else is written starts at the margin.
      err.print(ERASE + text.get() + "\r");
      drawn = true;
    } else {
      err.println(text.get());
      intervalNanos = Math.min(SLOWEST_LINE_NANOS, intervalNanos + intervalNanos / 8);
    }
    err.flush();
    dueNanos = nowNanos + intervalNanos;
  }

  /** Prints a line that stays. */
  public synchronized void say(String message) {
    clear();
    err.println(message);
    err.flush();
  }

  public void warn(String message) {
    say("roost: warning: " + message);
  }

  /** Takes the progress off the terminal. */
  public synchronized void clear() {
    if (drawn) {
      err.print(ERASE);
      err.flush();
      drawn = false;
    }
  }
}
