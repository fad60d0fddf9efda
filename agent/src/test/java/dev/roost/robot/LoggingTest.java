package dev.roost.robot;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class LoggingTest {
  private final AtomicLong nanos = new AtomicLong();
  private final BoundedLogLayout lines = new BoundedLogLayout(nanos::get);

  @Test
  void foreignTextStaysOnOneShortLine() {
    assertThat(warn("a\nroost: forged\u001b[2J"))
        .isEqualTo("roost: warning: a roost: forged [2J\n");
    assertThat(warn("x".repeat(100_000))).hasSizeLessThan(BoundedLogLayout.MAX_LINE_LENGTH + 50);
  }

  @Test
  void floodIsCutAndThenAccountedFor() {
    int flood = BoundedLogLayout.BURST_LINES + 42;
    assertThat(IntStream.range(0, flood).mapToObj(i -> warn("again")).filter(s -> !s.isEmpty()))
        .hasSize(BoundedLogLayout.BURST_LINES);
    nanos.set(TimeUnit.SECONDS.toNanos(1));
    assertThat(warn("calm")).isEqualTo("roost: 42 messages were left out\nroost: warning: calm\n");
  }

  @Test
  void repeatedFaultIsCountedAndTracedOnce() {
    ListAppender<ILoggingEvent> events = new ListAppender<>();
    events.start();
    // While a test on another thread starts SLF4J, it hands out stand-ins.
    SwarmListener.until(() -> LoggerFactory.getLogger(Robot.class) instanceof Logger);
    Logger log = (Logger) LoggerFactory.getLogger(Robot.class);
    log.addAppender(events);
    ExceptionGuard exceptions = new ExceptionGuard("clumsy");
    for (int attempt = 0; attempt < 150; attempt++) {
      String message = "thrown on purpose, number " + attempt;
      exceptions.guard(
          "the drive",
          () -> {
            throw new IllegalStateException(message);
          });
    }
    log.detachAppender(events);

    synchronized (events) {
      assertThat(events.list)
          .filteredOn(event -> event.getFormattedMessage().startsWith("clumsy"))
          .map(event -> event.getThrowableProxy() != null ? "trace" : event.getFormattedMessage())
          .containsExactly(
              "trace",
              "clumsy: the drive threw java.lang.IllegalStateException 10 times so far",
              "clumsy: the drive threw java.lang.IllegalStateException 100 times so far");
    }
  }

  private String warn(String message) {
    LoggingEvent event = new LoggingEvent();
    event.setLevel(Level.WARN);
    event.setMessage(message);
    return lines.doLayout(event);
  }
}
