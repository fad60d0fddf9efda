package dev.roost.robot;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.AsyncAppender;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import dev.roost.Internal;
import org.slf4j.LoggerFactory;

/**
 * Logback's set-up in Roost's own programs: Roost's warnings on standard error, and nothing from
 * libraries. It is code because reading XML would add half to a robot's start-up.
 *
 * <p>Only the console and the robot's package register it, so a program that embeds an agent keeps
 * its own logging. {@code -Dlogback.configurationFile} overrides it.
 */
@Internal
public final class StderrLogging extends ContextAwareBase implements Configurator {
  private static final String APPENDER = "roost-stderr";
  private static final int QUEUED_LINES = 256;

  @Override
  public ExecutionStatus configure(LoggerContext context) {
    if (System.getProperty("logback.configurationFile") != null) {
      return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }
    LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
    encoder.setContext(context);
    encoder.setCharset(UTF_8);
    encoder.setLayout(new BoundedLines(System::nanoTime));
    encoder.start();
    ConsoleAppender<ILoggingEvent> stderr = new ConsoleAppender<>();
    stderr.setContext(context);
    stderr.setName(APPENDER);
    stderr.setTarget("System.err");
    stderr.setEncoder(encoder);
    stderr.start();
    root(context).addAppender(stderr);
    root(context).setLevel(Level.OFF);
    context.getLogger("dev.roost").setLevel(Level.WARN);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  /** Shows what a robot does, besides its warnings. */
  static void showProgress() {
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context
        && root(context).getAppender(APPENDER) != null) {
      context.getLogger("dev.roost").setLevel(Level.INFO);
    }
  }

  /** Puts a bounded queue in front of standard error, so that a stalled pipe stalls no robot. */
  static void stopBlocking() {
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
      Appender<ILoggingEvent> stderr = root(context).getAppender(APPENDER);
      if (stderr != null) {
        AsyncAppender queue = new AsyncAppender();
        queue.setContext(context);
        queue.setName("roost-queue");
        queue.setQueueSize(QUEUED_LINES);
        queue.setNeverBlock(true);
        queue.addAppender(stderr);
        queue.start();
        root(context).detachAppender(stderr);
        root(context).addAppender(queue);
      }
    }
  }

  /** Writes what is queued, and ends logging. */
  static void flush() {
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
      context.stop();
    }
  }

  private static Logger root(LoggerContext context) {
    return context.getLogger(Logger.ROOT_LOGGER_NAME);
  }
}
