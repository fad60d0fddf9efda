package dev.roost.console.logs.timeline;

import dev.roost.console.logs.timeline.RobotEvent.Kind;
import dev.roost.core.time.Timing;
import dev.roost.proto.Alert;
import dev.roost.proto.Goodbye;
import dev.roost.proto.LogEntry.Delivery;
import dev.roost.proto.LogEntry.Status;
import dev.roost.proto.Presence;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Follows robots that left no log of their own, through the presences in a recording. */
final class PresenceEvents {
  /** As long as a counter waits at the least. */
  private static final long SILENCE_SECONDS = Timing.LEASE / Timing.SECOND;

  private final StatusChanges statusChanges;
  private final Map<String, Presence> latest = new HashMap<>();
  private final Map<String, Goodbye> goodbyes = new HashMap<>();

  /** The longest silent first. */
  private final Map<String, Long> heardNanos = new LinkedHashMap<>();

  PresenceEvents(StatusChanges statusChanges) {
    this.statusChanges = statusChanges;
  }

  void heard(long nanos, Delivery delivery) {
    String robot = delivery.getTopic().getRobot();
    if (delivery.getEnvelope().hasPresence()) {
      heard(nanos, robot, delivery.getEnvelope().getPresence());
    } else if (delivery.getEnvelope().hasGoodbye()) {
      Goodbye goodbye = delivery.getEnvelope().getGoodbye();
      goodbyes.put(robot, goodbye);
      Presence last = latest.get(robot);
      if (last != null && voids(goodbye, last)) {
        heardNanos.remove(robot);
        statusChanges.remove(nanos, robot, "stopped, or lost its connection");
      }
    }
    // Only on hearing something: while the recorder is cut off, silence says nothing.
    expire(nanos);
  }

  Optional<Presence> latest(String robot) {
    return Optional.ofNullable(latest.get(robot));
  }

  /** The recorder has been deaf, so everyone's silence counts from now. */
  void reconnected(long nanos) {
    heardNanos.replaceAll((robot, before) -> nanos);
  }

  /** The robot's own log takes over. */
  void forget(String robot) {
    latest.remove(robot);
    heardNanos.remove(robot);
  }

  private void heard(long nanos, String robot, Presence presence) {
    Presence before = latest.get(robot);
    boolean sameBoot = before != null && before.getBoot() == presence.getBoot();
    Goodbye goodbye = goodbyes.get(robot);
    if ((goodbye != null && voids(goodbye, presence))
        || (before != null && sameBoot && presence.getSequence() <= before.getSequence())) {
      return;
    }
    latest.put(robot, presence);
    heardNanos.remove(robot);
    heardNanos.put(robot, nanos);
    statusChanges.noteDuty(nanos, robot, presence.getDuty());
    if (before != null && sameBoot) {
      noteMove(nanos, robot, before, presence);
    }
    statusChanges.found(nanos, robot, status(presence));
    List<Alert> earlier = before == null ? List.of() : before.getAlertsList();
    tellNew(nanos, robot, Kind.ALERT_RAISED, presence.getAlertsList(), earlier);
    tellNew(nanos, robot, Kind.ALERT_CLEARED, earlier, presence.getAlertsList());
  }

  /** A quick move may be over before any presence tells of it, but it still shows in the count. */
  private void noteMove(long nanos, String robot, Presence before, Presence after) {
    // Presences come too seldom to show each edge of a trip, so one departure may stand for
    // several.
    boolean oneEdge = after.getMoves() == before.getMoves() + 1 && !after.getOrigin().isEmpty();
    String origin = oneEdge ? after.getOrigin() : nextStop(before);
    if (after.getMoves() > before.getMoves() && !origin.equals(nextStop(after))) {
      statusChanges.departed(
          nanos, robot, origin, nextStop(after), after.getSite(), "move " + after.getMoves());
    }
  }

  private static String nextStop(Presence presence) {
    return presence.getNext().isEmpty() ? presence.getSite() : presence.getNext();
  }

  private void tellNew(long nanos, String robot, Kind kind, List<Alert> alerts, List<Alert> known) {
    for (Alert alert : alerts) {
      if (!known.contains(alert)) {
        statusChanges.tell(nanos, robot, kind, RobotHistories.words(alert));
      }
    }
  }

  private void expire(long nanos) {
    for (Iterator<Map.Entry<String, Long>> all = heardNanos.entrySet().iterator();
        all.hasNext(); ) {
      Map.Entry<String, Long> oldest = all.next();
      if (nanos - oldest.getValue() < TimeUnit.SECONDS.toNanos(SILENCE_SECONDS)) {
        return;
      }
      statusChanges.remove(nanos, oldest.getKey(), "silent for " + SILENCE_SECONDS + " s");
      all.remove();
    }
  }

  private static boolean voids(Goodbye goodbye, Presence presence) {
    return goodbye.getBoot() == presence.getBoot() && goodbye.getSession() >= presence.getSession();
  }

  static Status status(Presence presence) {
    return Status.newBuilder()
        .setSite(presence.getSite())
        .setOrigin(presence.getOrigin())
        .setNext(presence.getNext())
        .setOutOfService(presence.getOutOfService())
        .setDuty(presence.getDuty())
        .setPaused(presence.getOrders().getPaused())
        .setEpoch(presence.getOrders().getEpoch())
        .build();
  }
}
