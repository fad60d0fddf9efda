package dev.roost.adapter.drive.process;

import dev.roost.adapter.drive.MoveTracker;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.Move;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What one run of the program has been told and has said. Thread-safe. */
final class ProgramSession {
  private static final Logger LOG = LoggerFactory.getLogger(ProcessDrive.class);
  private static final int MAX_COMPLAINTS = 20;

  private final MoveTracker tracker;
  private final ProgramTimeouts timeouts;
  private long checkAtNanos;
  private long answerByNanos;
  private @Nullable Move underWay;
  private String lastWords = "";
  private long complaints;
  private boolean over;

  ProgramSession(MoveTracker tracker, ProgramTimeouts timeouts, long nowNanos) {
    this.tracker = tracker;
    this.timeouts = timeouts;
    checkAtNanos = nowNanos;
    answerByNanos = nowNanos + timeouts.firstAnswer().toNanos();
  }

  /** The lines that are due. */
  synchronized List<String> orders(long nowNanos) {
    List<String> lines = new ArrayList<>();
    Move wanted = tracker.wanted();
    if (underWay != null && !underWay.equals(wanted)) {
      lines.add(ProgramMessages.cancel(underWay));
    }
    if (wanted != null && !wanted.equals(underWay)) {
      lines.add(ProgramMessages.go(wanted));
    }
    underWay = wanted;
    if (nowNanos - checkAtNanos >= 0) {
      lines.add(ProgramMessages.CHECK);
      checkAtNanos = nowNanos + timeouts.checkEvery().toNanos();
    }
    return lines;
  }

  synchronized boolean isOverdue(long nowNanos) {
    return nowNanos - answerByNanos > 0;
  }

  synchronized void hear(String line, long nowNanos) {
    if (over) {
      return;
    }
    try {
      report(ProgramMessages.parse(line));
      answerByNanos = nowNanos + timeouts.silence().toNanos();
    } catch (IllegalArgumentException e) {
      if (++complaints <= MAX_COMPLAINTS) {
        LOG.warn(
            "ignored a line from the drive program, since {}: {}{}",
            e.getMessage(),
            MoveTracker.shorten(line),
            complaints == MAX_COMPLAINTS ? " (further ones are not logged)" : "");
      }
    }
  }

  synchronized void overhear(String stderrLine) {
    lastWords = MoveTracker.shorten(stderrLine);
    LOG.warn("drive program: {}", lastWords);
  }

  /** Puts the drive out of service, whatever the program or its orphans may still print. */
  synchronized void end(String why) {
    over = true;
    tracker.broken(why);
  }

  /** The last line on stderr, which after a crash often names its cause. */
  synchronized String lastWords() {
    return lastWords;
  }

  private void report(DriveEvent event) {
    if (event instanceof DriveEvent.Arrived arrived) {
      finished(arrived.move());
      tracker.arrived(arrived.move());
    } else if (event instanceof DriveEvent.Failed failed) {
      finished(failed.move());
      tracker.failed(failed.move(), failed.reason());
    } else if (event instanceof DriveEvent.Located located) {
      tracker.located(located.site());
    } else if (event instanceof DriveEvent.Health health) {
      tracker.health(health.condition(), health.detail());
    }
  }

  private void finished(long move) {
    if (underWay != null && underWay.number() == move) {
      underWay = null;
    }
  }
}
