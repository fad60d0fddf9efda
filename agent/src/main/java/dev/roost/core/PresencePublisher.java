package dev.roost.core;

import static dev.roost.core.time.Timing.LONG_AGO;

import dev.roost.core.context.AgentContext;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Envelope;
import dev.roost.proto.Presence;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Sends the robot's presence: a few copies on a change, then on a beat. Copies cost a delivery to
 * one counter each, which is far less than acknowledging them in a census that all receive.
 */
final class PresencePublisher {
  /** Each beat is longer or shorter by up to this part. */
  private static final double JITTER = 0.2;

  private final AgentContext context;
  private final Map<String, LeaveNotice> leaveNotices = new LinkedHashMap<>();
  private String site = "";
  private long sequence;
  private int copiesLeft;
  private long dueAt = LONG_AGO;

  /** Copies still owed to a site that the robot has left. */
  private static final class LeaveNotice {
    int copiesLeft;

    void sync(SnapshotCodec state) {
      copiesLeft = state.sync(copiesLeft);
    }
  }

  PresencePublisher(AgentContext context) {
    this.context = context;
  }

  void changed() {
    copiesLeft = context.link().copies();
    dueAt = LONG_AGO;
  }

  /**
   * A change that is not one of site is less urgent, so the beat may stand in for its last copy.
   */
  void updated() {
    copiesLeft = Math.max(copiesLeft, context.link().copies() - 1);
    dueAt = LONG_AGO;
  }

  void answerRollCall() {
    if (copiesLeft == 0) {
      changed();
    }
  }

  long dueAt() {
    return dueAt;
  }

  void send(long now, Presence.Builder presence) {
    if (!presence.getSite().equals(site)) {
      if (!site.isEmpty()) {
        leaveNotices.computeIfAbsent(site, left -> new LeaveNotice()).copiesLeft = copiesLeft;
      }
      site = presence.getSite();
      leaveNotices.remove(site);
    }
    Envelope message =
        Wire.wrap(
            presence
                .setBoot(context.boot())
                .setSequence(++sequence)
                .setOrders(context.orders())
                .setUptimeMs(now / Timing.MILLISECOND)
                .setEchoMs((int) (context.link().delay() / Timing.MILLISECOND))
                .build());
    context.publish(Topic.presence(site, context.id()), message);
    leaveNotices
        .keySet()
        .forEach(left -> context.publish(Topic.presence(left, context.id()), message));
    leaveNotices.values().removeIf(leaveNotice -> --leaveNotice.copiesLeft <= 0);
    copiesLeft = Math.max(0, copiesLeft - 1);
    dueAt = now + (copiesLeft > 0 || !leaveNotices.isEmpty() ? Timing.REPEAT : jitteredBeat(now));
  }

  /** Robots that were started together should not beat together. */
  private long jitteredBeat(long now) {
    long beat =
        context.link().heard(now)
            ? context.link().beat(Timing.PRESENCE_BEAT)
            : Timing.PRESENCE_BEAT / 4;
    return (long) (beat * (1 - JITTER + 2 * JITTER * context.draw()));
  }

  void sync(SnapshotCodec state) {
    state.sync(leaveNotices, left -> new LeaveNotice(), LeaveNotice::sync);
    site = state.sync(site);
    sequence = state.sync(sequence);
    copiesLeft = state.sync(copiesLeft);
    dueAt = state.sync(dueAt);
  }
}
