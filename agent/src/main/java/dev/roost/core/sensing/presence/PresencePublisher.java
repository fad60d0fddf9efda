package dev.roost.core.sensing.presence;

import static dev.roost.core.time.Timing.LONG_AGO;

import dev.roost.core.context.AgentContext;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.Topic;
import dev.roost.core.wire.Wire;
import dev.roost.proto.Envelope;
import dev.roost.proto.Presence;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sends the robot's presence: a few copies on a change, then on a beat. Copies cost a delivery to
 * one counter each, which is far less than acknowledging them in a census that all receive.
 */
public final class PresencePublisher {
  /** Each beat is longer or shorter by up to this part. */
  private static final double JITTER = 0.2;

  /**
   * A counter that misses every notice would count the robot as missing, so loss earns a few more.
   */
  private static final int EXTRA_NOTICES_IF_LOSSY = 2;

  private final AgentContext context;
  private final LeaveNotices leaveNotices = new LeaveNotices();
  private String site = "";
  private long sequence;
  private int copiesLeft;
  private long dueAt = LONG_AGO;

  public PresencePublisher(AgentContext context) {
    this.context = context;
  }

  public void changed() {
    copiesLeft = context.link().copies();
    dueAt = LONG_AGO;
  }

  /**
   * A change that is not one of site is less urgent, so the beat may stand in for its last copy.
   */
  public void updated() {
    copiesLeft = Math.max(copiesLeft, context.link().copies() - 1);
    dueAt = LONG_AGO;
  }

  public void answerRollCall() {
    if (copiesLeft == 0) {
      changed();
    }
  }

  /** Sends the next presence to another site too, whose counter will see which orders it shows. */
  public void alsoTell(String other) {
    if (!other.equals(site)) {
      leaveNotices.tellOnce(other);
    }
  }

  /** One of the robot's presences has come back on this site's topic. */
  public void echoed(String topicSite) {
    leaveNotices.echoed(topicSite);
  }

  public long dueAt() {
    return dueAt;
  }

  public void send(long now, Presence.Builder presence) {
    if (!presence.getSite().equals(site)) {
      leave(now, presence.getSite());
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
    leaveNotices.tell(
        now,
        context.loaded().lostAfter(),
        left -> context.publish(Topic.presence(left, context.id()), message));
    copiesLeft = Math.max(0, copiesLeft - 1);
    dueAt = now + (copiesLeft > 0 ? Timing.REPEAT : jitteredBeat(now));
  }

  private void leave(long now, String next) {
    leaveNotices.cameTo(next);
    if (!site.isEmpty()) {
      int copies = copiesLeft + (context.link().isLossy() ? EXTRA_NOTICES_IF_LOSSY : 0);
      // The echo of another zone's broker is not heard.
      leaveNotices.left(now, site, copies, Objects.equals(zoneOf(site), zoneOf(next)));
    }
    site = next;
  }

  private @Nullable String zoneOf(String name) {
    int place = context.loaded().places().indexOf(name);
    return place < 0 ? null : context.loaded().mission().sites().get(place).zone();
  }

  /** Robots that were started together should not beat together. */
  private long jitteredBeat(long now) {
    long beat =
        context.link().heard(now)
            ? context.link().beat(Timing.PRESENCE_BEAT)
            : Timing.PRESENCE_BEAT / 4;
    return (long) (beat * (1 - JITTER + 2 * JITTER * context.draw()));
  }

  public void sync(SnapshotCodec state) {
    leaveNotices.sync(state);
    site = state.sync(site);
    sequence = state.sync(sequence);
    copiesLeft = state.sync(copiesLeft);
    dueAt = state.sync(dueAt);
  }
}
