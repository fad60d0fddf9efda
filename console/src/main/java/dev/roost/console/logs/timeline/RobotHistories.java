package dev.roost.console.logs.timeline;

import dev.roost.console.logs.timeline.RobotEvent.Kind;
import dev.roost.proto.Alert;
import dev.roost.proto.Decision;
import dev.roost.proto.LogEntry;
import dev.roost.proto.LogEntry.Action;
import dev.roost.proto.LogEntry.Step;
import dev.roost.proto.LogEntry.Trouble;
import dev.roost.proto.Presence;
import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Tells what happened to each robot: from its own log while it has one, else from a recording. */
public final class RobotHistories implements Consumer<TimelineEntry> {
  private final StatusChanges statusChanges;
  private final PresenceEvents presenceEvents;
  private final Map<String, Long> loggingBoots = new HashMap<>();

  /** A recording may still carry a robot's last words after its own log has ended. */
  private final Map<String, Long> stoppedBoots = new HashMap<>();

  public RobotHistories(Consumer<RobotEvent> events) {
    statusChanges = new StatusChanges(events);
    presenceEvents = new PresenceEvents(statusChanges);
  }

  @Override
  public void accept(TimelineEntry moment) {
    // A filter leaves gaps all over a log, and has had its warning.
    if ((moment.missing() > 0 && !moment.series().isFiltered())
        || moment.entry().body().getStart().hasGap()) {
      tell(moment, Kind.GAP, gap(moment));
    }
    if (moment.series().isRecording()) {
      overhear(moment);
    } else {
      follow(moment);
    }
    tellOfSurroundings(moment);
    if (moment.last() && loggingBoots.remove(moment.series().robot(), moment.series().boot())) {
      String reason = moment.step().hasStop() ? "stopped" : "its log ends";
      statusChanges.remove(moment.nanos(), moment.series().robot(), reason);
    }
  }

  /** A robot and its newest presence, if the entry that was last accepted brought one. */
  public Optional<Map.Entry<String, Presence>> presenceIn(TimelineEntry moment) {
    if (!moment.series().isRecording()) {
      return moment.ownPresence().map(own -> Map.entry(moment.series().robot(), own));
    }
    LogEntry.Delivery received = moment.step().getReceived();
    String sender = received.getTopic().getRobot();
    return presenceEvents
        .latest(sender)
        .filter(received.getEnvelope().getPresence()::equals)
        .map(heard -> Map.entry(sender, heard));
  }

  private void overhear(TimelineEntry moment) {
    if (moment.step().hasConnected() || moment.missing() > 0) {
      presenceEvents.reconnected(moment.nanos());
    }
    LogEntry.Delivery received = moment.step().getReceived();
    String sender = received.getTopic().getRobot();
    Long boot = received.getEnvelope().getPresence().getBoot();
    if (moment.step().hasReceived()
        && !loggingBoots.containsKey(sender)
        && !boot.equals(stoppedBoots.get(sender))) {
      presenceEvents.heard(moment.nanos(), received);
    }
  }

  private void follow(TimelineEntry moment) {
    String robot = moment.series().robot();
    if (moment.entry().body().hasStart() || !loggingBoots.containsKey(robot)) {
      loggingBoots.put(robot, moment.series().boot());
      presenceEvents.forget(robot);
    } else if (moment.step().hasStop()) {
      stoppedBoots.put(robot, moment.series().boot());
    }
    // First, since a robot may set out for a charger in the step in which it decides to.
    moment
        .status()
        .ifPresent(status -> statusChanges.noteDuty(moment.nanos(), robot, status.getDuty()));
    for (Action action : moment.step().getActionsList()) {
      if (action.hasDecision()) {
        Decision move = action.getDecision();
        statusChanges.departed(
            moment.nanos(),
            robot,
            move.getOrigin(),
            move.getDestination(),
            move.getGoal(),
            "move " + move.getMove());
      } else if (action.hasCancel() && !moment.step().hasStop()) {
        tell(moment, Kind.MOVE_FAILED, "move " + action.getCancel() + " was called off");
      } else if (action.hasAlert()) {
        Trouble alert = action.getAlert();
        String detail = alert.getDetail().isEmpty() ? "" : ": " + alert.getDetail();
        Kind kind = alert.getRaised() ? Kind.ALERT_RAISED : Kind.ALERT_CLEARED;
        tell(moment, kind, words(alert.getAlert()) + detail);
      }
    }
    if (!moment.step().hasStop()) {
      moment.status().ifPresent(status -> statusChanges.found(moment.nanos(), robot, status));
    }
  }

  private void tellOfSurroundings(TimelineEntry moment) {
    Step step = moment.step();
    if (step.hasConnected()) {
      tell(moment, Kind.CONNECTED, "");
    } else if (step.hasDisconnected()) {
      tell(moment, Kind.DISCONNECTED, "");
    } else if (step.hasFailed()) {
      LogEntry.Failure failure = step.getFailed();
      tell(
          moment,
          Kind.MOVE_FAILED,
          "move " + failure.getMove() + " failed: " + failure.getReason());
    } else if (step.hasRevision()) {
      tell(moment, Kind.REVISED, "revision " + step.getRevision().getNumber());
    } else if (moment.entry().body().hasWallClockNanos()) {
      Instant wall = Instant.EPOCH.plusNanos(moment.entry().body().getWallClockNanos());
      tell(moment, Kind.CLOCK_SET, "to " + wall);
    }
  }

  private void tell(TimelineEntry moment, Kind kind, String detail) {
    statusChanges.tell(moment.nanos(), moment.series().robot(), kind, detail);
  }

  private static String gap(TimelineEntry moment) {
    LogEntry.Start start = moment.entry().body().getStart();
    return start.hasGap()
        ? String.format(
            Locale.ROOT,
            "%d entries over %.1f s were lost: %s",
            start.getGap().getEntries(),
            (double) start.getGap().getNanos() / 1e9,
            start.getGap().getReason())
        : moment.missing() + " entries are missing: a file is damaged or was not given";
  }

  static String words(Alert alert) {
    return alert.name().replace("ALERT_", "").replace('_', ' ').toLowerCase(Locale.ROOT);
  }
}
