package dev.roost.core;

import static dev.roost.census.Timing.LONG_AGO;

import dev.roost.census.Self;
import dev.roost.census.Timing;
import dev.roost.proto.Envelope;
import dev.roost.proto.Presence;
import dev.roost.state.State;
import dev.roost.wire.Topic;
import dev.roost.wire.Wire;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Sends the robot's presence: a few copies on a change, then on a beat. Copies cost a delivery to
 * one counter each, which is far less than acknowledging them in a census that all receive.
 */
final class Announcer {
  private final Self self;
  private final Map<String, Farewell> farewells = new LinkedHashMap<>();
  private String site = "";
  private long sequence;
  private int copiesLeft;
  private long dueAt = LONG_AGO;

  /** Copies still owed to a site that the robot has left. */
  private static final class Farewell {
    int copiesLeft;

    void sync(State state) {
      copiesLeft = state.sync(copiesLeft);
    }
  }

  Announcer(Self self) {
    this.self = self;
  }

  void changed() {
    copiesLeft = self.link().copies();
    dueAt = LONG_AGO;
  }

  /**
   * A change that is not one of site is less urgent, so the beat may stand in for its last copy.
   */
  void updated() {
    copiesLeft = Math.max(copiesLeft, self.link().copies() - 1);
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
        farewells.computeIfAbsent(site, left -> new Farewell()).copiesLeft = copiesLeft;
      }
      site = presence.getSite();
      farewells.remove(site);
    }
    Envelope message =
        Wire.wrap(
            presence
                .setBoot(self.boot())
                .setSequence(++sequence)
                .setOrders(self.orders())
                .setUptimeMs(now / Timing.MILLISECOND)
                .setEchoMs((int) (self.link().delay() / Timing.MILLISECOND))
                .build());
    self.publish(Topic.presence(site, self.id()), message);
    farewells.keySet().forEach(left -> self.publish(Topic.presence(left, self.id()), message));
    farewells.values().removeIf(farewell -> --farewell.copiesLeft <= 0);
    copiesLeft = Math.max(0, copiesLeft - 1);
    dueAt = now + (copiesLeft > 0 || !farewells.isEmpty() ? Timing.REPEAT : jitteredBeat(now));
  }

  /** Robots that were started together should not beat together. */
  private long jitteredBeat(long now) {
    long beat =
        self.link().heard(now) ? self.link().beat(Timing.PRESENCE_BEAT) : Timing.PRESENCE_BEAT / 4;
    return (long) (beat * (0.8 + 0.4 * self.draw()));
  }

  void sync(State state) {
    state.sync(farewells, left -> new Farewell(), Farewell::sync);
    site = state.sync(site);
    sequence = state.sync(sequence);
    copiesLeft = state.sync(copiesLeft);
    dueAt = state.sync(dueAt);
  }
}
