package dev.roost.core;

import static dev.roost.core.time.Timing.MILLISECOND;

import dev.roost.core.alerts.Alerts;
import dev.roost.core.body.Body;
import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.Floor;
import dev.roost.core.intent.Goal;
import dev.roost.core.intent.Intent;
import dev.roost.core.link.LinkState;
import dev.roost.core.sensing.census.CensusParticipant;
import dev.roost.core.sensing.presence.PresencePublisher;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.mission.MissionKeys;
import dev.roost.proto.Alert;
import dev.roost.proto.Duty;
import dev.roost.proto.LaneReport;
import dev.roost.proto.Presence;
import java.util.List;

/** Gathers the robot's presence from all its parts, and says when that has news. */
final class Announcer {
  private final String version;
  private final AgentContext context;
  private final LinkState connection;
  private final Alerts alerts;
  private final CensusParticipant census;
  private final Intent intent;
  private final Floor floor;
  private final Body body;
  private final PresencePublisher presences;

  // As the census and the presence last had them.
  private Whereabouts whereabouts = new Whereabouts("", false);
  private Status status = new Status(0, false, Duty.DUTY_WORK, false, false);
  private int seenLaneChanges;

  private record Whereabouts(String site, boolean travelling) {}

  /** The parts of a presence, other than the whereabouts, whose change is sent at once. */
  private record Status(
      int alertChanges, boolean waiting, Duty duty, boolean inService, boolean ready) {
    Status sync(SnapshotCodec state) {
      return new Status(
          state.sync(alertChanges),
          state.sync(waiting),
          Duty.valueOf(state.sync(duty.name())),
          state.sync(inService),
          state.sync(ready));
    }
  }

  Announcer(
      String version,
      AgentContext context,
      LinkState connection,
      Alerts alerts,
      CensusParticipant census,
      Intent intent,
      Floor floor,
      Body body) {
    this.version = version;
    this.context = context;
    this.connection = connection;
    this.alerts = alerts;
    this.census = census;
    this.intent = intent;
    this.floor = floor;
    this.body = body;
    presences = new PresencePublisher(context);
  }

  PresencePublisher presences() {
    return presences;
  }

  /** Tells the census where the robot counts. */
  void standAtGoal(long now) {
    whereabouts = new Whereabouts(intent.goal().site(), !intent.goal().isReached());
    census.standAt(
        now, context.loaded().sites().indexOf(whereabouts.site()), whereabouts.travelling());
  }

  /**
   * Tells the census and the presence if the robot has another goal, has set out or has arrived.
   */
  void followGoal(long now) {
    boolean newSite = !whereabouts.site().equals(intent.goal().site());
    if (newSite) {
      presences.changed();
    }
    if (newSite || whereabouts.travelling() == intent.goal().isReached()) {
      standAtGoal(now);
      presences.updated();
    }
  }

  /**
   * Sends the presence if it is due, and returns when the next one is.
   *
   * @param canLeave the robot could begin a trip for its law
   */
  long run(long now, boolean inService, boolean canLeave) {
    // A robot that has only just connected will be heard by the time that it is named.
    boolean ready = canLeave && (connection.isActive(now) || !alerts.stands(Alert.ALERT_UNHEARD));
    Status current =
        new Status(alerts.changes(), !floor.waitsFor().isEmpty(), intent.duty(), inService, ready);
    if (!current.equals(status)) {
      status = current;
      presences.updated();
    }
    if (seenLaneChanges != context.lanes().changes()) {
      seenLaneChanges = context.lanes().changes();
      census.wake();
      if (!untoldLanes(now).isEmpty()) {
        presences.updated();
      }
    }
    if (now >= presences.dueAt()) {
      presences.send(now, presence(now));
    }
    return presences.dueAt();
  }

  private Presence.Builder presence(long now) {
    Goal goal = intent.goal();
    Presence.Builder presence =
        Presence.newBuilder()
            .setSession(connection.session())
            .setSite(goal.site())
            .setReady(status.ready() && status.inService())
            .setOutOfService(!status.inService())
            .setWaitsFor(floor.waitsFor())
            .setCanBeTakenAway(context.loaded().needsLedger() && !body.isSound(now))
            .setMoves(body.moves())
            .setVersion(version)
            .setMissionKeys(MissionKeys.KNOWN)
            .addAllLanes(untoldLanes(now))
            .setDropped(connection.dropped());
    alerts.addTo(presence);
    intent.describe(presence);
    if (!goal.isReached()) {
      String next = body.position().nextStop();
      presence
          .setOrigin(body.position().stand())
          .setNext(next.equals(goal.site()) ? "" : next)
          .setTripAgeMs((int) Math.min(Integer.MAX_VALUE, (now - goal.since()) / MILLISECOND));
    }
    return presence;
  }

  private List<LaneReport> untoldLanes(long now) {
    return context.lanes().isEmpty()
        ? List.of()
        : context.lanes().toTellBeyond(now, census.lanesKnownAt(intent.goal().site()));
  }

  void sync(SnapshotCodec state) {
    presences.sync(state);
    whereabouts =
        new Whereabouts(state.sync(whereabouts.site()), state.sync(whereabouts.travelling()));
    status = status.sync(state);
    seenLaneChanges = state.sync(seenLaneChanges);
  }
}
