package dev.roost.console.logs.timeline;

import dev.roost.console.logs.timeline.RobotEvent.Kind;
import dev.roost.proto.Duty;
import dev.roost.proto.LogEntry.Status;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Keeps each robot's last known status, and turns changes of it into events. */
final class StatusChanges {
  private final Map<String, Status> counted = new HashMap<>();
  private final Map<String, String> goals = new HashMap<>();
  private final Map<String, Boolean> paused = new HashMap<>();
  private final Map<String, Duty> duties = new HashMap<>();
  private final Consumer<RobotEvent> events;

  StatusChanges(Consumer<RobotEvent> events) {
    this.events = events;
  }

  /** Takes a status that follows no move of the robot's own. */
  void found(long nanos, String robot, Status ofTrip) {
    Status status = ofEdge(ofTrip);
    goals.put(robot, ofTrip.getSite());
    if (paused.getOrDefault(robot, false) != status.getPaused()) {
      paused.put(robot, status.getPaused());
      tell(nanos, robot, status.getPaused() ? Kind.PAUSED : Kind.RESUMED, "");
    }
    noteDuty(nanos, robot, status.getDuty());
    if (status.getOutOfService() && status.getDuty() == Duty.DUTY_WORK) {
      remove(nanos, robot, RobotEvent.OUT_OF_SERVICE);
      return;
    }
    Status before = counted.put(robot, status);
    if (before == null || !before.getSite().equals(status.getSite())) {
      tell(nanos, robot, Kind.PLACED, "");
    } else if (!before.getOrigin().isEmpty() && status.getOrigin().isEmpty()) {
      tell(nanos, robot, Kind.ARRIVED, "");
    }
  }

  void noteDuty(long nanos, String robot, Duty duty) {
    if (duty != dutyOf(robot)) {
      duties.put(robot, duty);
      String words = duty.name().replace("DUTY_", "").replace('_', ' ').toLowerCase(Locale.ROOT);
      tell(nanos, robot, Kind.DUTY_CHANGED, duty == Duty.DUTY_WORK ? "back at work" : words);
    }
  }

  private Duty dutyOf(String robot) {
    return duties.getOrDefault(robot, Duty.DUTY_WORK);
  }

  /** A status tells of the whole trip, and events of each edge. */
  private static Status ofEdge(Status status) {
    if (status.getNext().isEmpty()) {
      return status;
    }
    // A trip that will come back to where the robot last stood names no origin.
    String origin = status.getOrigin().isEmpty() ? status.getSite() : status.getOrigin();
    boolean stopped = status.getNext().equals(origin);
    return status.toBuilder().setSite(status.getNext()).setOrigin(stopped ? "" : origin).build();
  }

  /** The goal is empty if the trip ends with this move. */
  void departed(
      long nanos, String robot, String origin, String destination, String goal, String detail) {
    goals.put(robot, goal.isEmpty() ? destination : goal);
    Status before = counted.get(robot);
    if (before != null && before.getSite().equals(origin) && !before.getOrigin().isEmpty()) {
      tell(nanos, robot, Kind.ARRIVED, "");
    }
    counted.put(robot, Status.newBuilder().setSite(destination).setOrigin(origin).build());
    events.accept(
        new RobotEvent(
            nanos,
            robot,
            Kind.DEPARTED,
            destination,
            origin,
            detail,
            goals.getOrDefault(robot, destination),
            dutyOf(robot)));
  }

  void remove(long nanos, String robot, String reason) {
    if (counted.remove(robot) != null) {
      duties.remove(robot);
      tell(nanos, robot, Kind.REMOVED, reason);
    }
  }

  /** Passes on an event at the robot's present site. */
  void tell(long nanos, String robot, Kind kind, String detail) {
    String site = counted.getOrDefault(robot, Status.getDefaultInstance()).getSite();
    events.accept(
        new RobotEvent(
            nanos, robot, kind, site, "", detail, goals.getOrDefault(robot, site), dutyOf(robot)));
  }
}
