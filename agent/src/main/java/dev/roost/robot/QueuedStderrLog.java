package dev.roost.robot;

import ch.qos.logback.classic.AsyncAppender;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import org.slf4j.LoggerFactory;

/**
 * While open, makes {@link StderrLogging} show what a robot does as well as its warnings, and puts
 * a bounded queue before it, so that a stalled pipe cannot stall the robot.
 */
final class QueuedStderrLog {
  private static final int QUEUED_LINES = 256;

  private Runnable undo = () -> {};

  QueuedStderrLog() {
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
      Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
      Appender<ILoggingEvent> stderr = root.getAppender(StderrLogging.APPENDER);
      if (stderr != null) {
        AsyncAppender queue = new AsyncAppender();
        queue.setContext(context);
        queue.setQueueSize(QUEUED_LINES);
        queue.setNeverBlock(true);
        queue.addAppender(stderr);
        queue.start();
        root.detachAppender(stderr);
        root.addAppender(queue);
        Logger robot = context.getLogger(Robot.class);
        robot.setLevel(Level.INFO);
        undo =
            () -> {
              robot.setLevel(null);
              root.detachAppender(queue);
              // This writes what is queued, and stops the appender behind the queue too.
              queue.stop();
              stderr.start();
              root.addAppender(stderr);
            };
      }
    }
  }

  synchronized void close() {
    undo.run();
    undo = () -> {};
  }
}
