package dev.roost.core;

import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.drive.DriveEvent;
import dev.roost.drive.DriveEvent.Condition;
import dev.roost.drive.Move;
import dev.roost.mission.Site;
import dev.roost.proto.Alert;

/** Where the robot is, the move that it is on, and whether its drive can be relied on. */
final class Journey {
  private static final int FAILURES_TO_LEAVE_SERVICE = 3;
  private static final long LONGEST_REST = 3600 * SECOND;

  private static final long FIRST_REST_OUT_OF_SERVICE = 60 * SECOND;
  private static final int MOST_DOUBLINGS = 6;

  private final Outbox outbox;
  private final Alerts alerts;
  private final double moveTimeoutSeconds;

  private String stand;
  private Move lastMove;
  private boolean travelling;
  private boolean timedOut;
  private int failuresInARow;
  private boolean resting;
  private Condition condition = Condition.READY;

  /** The end of the move's allowed time, or of the rest after a failure. */
  private long dueAt = NEVER;

  Journey(AgentSetup setup, Outbox outbox, Alerts alerts) {
    this.outbox = outbox;
    this.alerts = alerts;
    moveTimeoutSeconds = setup.moveTimeoutSeconds();
    stand = setup.memory().site();
    Site here = new Site(stand, 0, 0);
    lastMove = new Move(0, here, here, 0);
  }

  /** Where the robot last stood. */
  String stand() {
    return stand;
  }

  /** Where it counts. */
  String site() {
    return travelling ? lastMove.to().name() : stand;
  }

  boolean isTravelling() {
    return travelling;
  }

  boolean isInService() {
    return condition == Condition.READY
        && !(resting && failuresInARow >= FAILURES_TO_LEAVE_SERVICE);
  }

  boolean isReady() {
    return !travelling && !resting && condition == Condition.READY;
  }

  long moves() {
    return lastMove.number();
  }

  long dueAt() {
    return dueAt;
  }

  void begin(long now, Move move) {
    lastMove = move;
    travelling = true;
    timedOut = false;
    dueAt = now + Timing.nanos(2 * move.travelSeconds() + moveTimeoutSeconds);
  }

  /** Called when due. */
  void expire(long now) {
    if (travelling) {
      abandon();
      timedOut = true;
      fail(now, "the move to " + lastMove.to().name() + " timed out");
    } else {
      endRest();
    }
  }

  void abandon() {
    if (travelling) {
      outbox.add(new Output.Cancel(lastMove));
    }
  }

  void hear(long now, DriveEvent event) {
    if (event instanceof DriveEvent.Arrived arrived) {
      // An arrival that crossed the cancellation still says where the robot is.
      if (arrived.move() == moves() && (travelling || timedOut)) {
        failuresInARow = 0;
        standAt(lastMove.to().name());
        endRest();
      }
    } else if (event instanceof DriveEvent.Failed failed) {
      if (failed.move() == moves() && travelling) {
        fail(now, failed.reason());
      }
    } else if (event instanceof DriveEvent.Located located) {
      if (!located.site().isEmpty()) {
        abandon();
        standAt(located.site());
      }
    } else if (event instanceof DriveEvent.Health health && health.condition() != condition) {
      condition = health.condition();
      if (condition == Condition.READY && resting) {
        failuresInARow = 0;
        endRest();
      }
      alerts.set(Alert.ALERT_LOW_BATTERY, condition == Condition.LOW_BATTERY, health.detail());
      alertIfFaulty(health.detail());
    }
  }

  private void standAt(String site) {
    stand = site;
    dueAt = travelling ? NEVER : dueAt;
    travelling = false;
    timedOut = false;
  }

  /** A first failure earns a short rest; repeated ones take the robot out of service for longer. */
  private void fail(long now, String reason) {
    travelling = false;
    resting = true;
    failuresInARow++;
    int beyond = failuresInARow - FAILURES_TO_LEAVE_SERVICE;
    long rest =
        beyond < 0
            ? failuresInARow * SECOND
            : FIRST_REST_OUT_OF_SERVICE << Math.min(beyond, MOST_DOUBLINGS);
    dueAt = now + Math.min(rest, LONGEST_REST);
    alertIfFaulty(failuresInARow + " moves in a row failed; the last: " + reason);
  }

  private void endRest() {
    resting = false;
    dueAt = NEVER;
    alertIfFaulty("");
  }

  private void alertIfFaulty(String detail) {
    boolean failing = resting && failuresInARow >= FAILURES_TO_LEAVE_SERVICE;
    alerts.set(Alert.ALERT_DRIVE_FAULT, failing || condition == Condition.BROKEN, detail);
  }

  void sync(SnapshotCodec state) {
    stand = state.sync(stand);
    lastMove =
        new Move(
            state.sync(lastMove.number()),
            sync(state, lastMove.from()),
            sync(state, lastMove.to()),
            state.sync(lastMove.travelSeconds()));
    travelling = state.sync(travelling);
    timedOut = state.sync(timedOut);
    failuresInARow = state.sync(failuresInARow);
    resting = state.sync(resting);
    condition = Condition.valueOf(state.sync(condition.name()));
    dueAt = state.sync(dueAt);
  }

  /** The mission that the move began under may be gone, so its sites are kept whole. */
  private static Site sync(SnapshotCodec state, Site site) {
    Site.Position at = site.position() == null ? new Site.Position(0, 0) : site.position();
    String zone = site.zone() == null ? "" : site.zone();
    return new Site(
        state.sync(site.name()),
        state.sync(site.target()),
        state.sync(site.start()),
        state.sync(site.position() != null)
            ? new Site.Position(state.sync(at.x()), state.sync(at.y()))
            : null,
        state.sync(site.zone() != null) ? state.sync(zone) : null);
  }
}
