package dev.roost.console.logs.read;

import dev.roost.proto.Envelope;
import dev.roost.proto.LogEntry;
import java.util.Optional;

/**
 * One start of a program that writes a log.
 *
 * @param robot empty for a recorder
 */
record LogWriter(String robot, long boot) {
  /** Who wrote an entry, if it is a start, or if the robot published its id and boot in it. */
  static Optional<LogWriter> namedIn(LogEntry entry) {
    if (entry.hasStart()) {
      return Optional.of(new LogWriter(entry.getStart().getRobot(), entry.getStart().getBoot()));
    }
    for (LogEntry.Action action : entry.getStep().getActionsList()) {
      Envelope sent = action.getPublish().getEnvelope();
      // At most one of these is present, and the others read as 0.
      long boot =
          sent.getPresence().getBoot() | sent.getCensus().getBoot() | sent.getGoodbye().getBoot();
      if (boot != 0) {
        return Optional.of(new LogWriter(action.getPublish().getTopic().getRobot(), boot));
      }
    }
    return Optional.empty();
  }
}
