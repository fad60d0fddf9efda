package dev.roost.robot;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.LayoutBase;
import java.util.function.LongSupplier;

/**
 * Lays events out as plain lines, limited in length and in rate, so that no fault and no sender can
 * fill a disk. They carry no time: the journal adds its own, and a robot's clock may be years off.
 */
final class BoundedLogLayout extends LayoutBase<ILoggingEvent> {
  static final int BURST_LINES = 200;
  static final int MAX_LINE_LENGTH = 1000;

  private static final int MAX_TRACE_LENGTH = 4000;
  private static final double LINES_PER_SECOND = 2;

  private final LongSupplier nanoClock;
  private double allowance = BURST_LINES;
  private long lastNanos;
  private long leftOut;

  BoundedLogLayout(LongSupplier nanoClock) {
    this.nanoClock = nanoClock;
    lastNanos = nanoClock.getAsLong();
  }

  @Override
  public synchronized String doLayout(ILoggingEvent event) {
    long now = nanoClock.getAsLong();
    allowance = Math.min(BURST_LINES, allowance + (now - lastNanos) / 1e9 * LINES_PER_SECOND);
    lastNanos = now;
    if (allowance < 1) {
      leftOut++;
      return "";
    }
    allowance--;
    StringBuilder text = new StringBuilder();
    if (leftOut > 0) {
      text.append("roost: ").append(leftOut).append(" messages were left out\n");
      leftOut = 0;
    }
    // Messages quote drives and other machines, whose text must not forge lines or steer terminals.
    String message = cut(String.valueOf(event.getFormattedMessage()), MAX_LINE_LENGTH);
    text.append(prefix(event.getLevel())).append(message.replaceAll("\\p{Cc}", " ")).append('\n');
    if (event.getThrowableProxy() != null) {
      String trace = ThrowableProxyUtil.asString(event.getThrowableProxy());
      text.append(cut(trace, MAX_TRACE_LENGTH).stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static String prefix(Level level) {
    if (level.isGreaterOrEqual(Level.ERROR)) {
      return "roost: error: ";
    }
    return level.isGreaterOrEqual(Level.WARN) ? "roost: warning: " : "roost: ";
  }

  private static String cut(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length) + "...";
  }
}
