package dev.roost.core.census;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;

/**
 * The robots that an earlier counter counted, and that have not answered the new one's roll call.
 * Only their number is known. They count as missing, since a whole site can fall silent at once.
 */
final class InheritedRobots {
  /** Robots that left while nobody counted have shown up elsewhere by then. */
  private static final long DOUBTED_FOR = 15 * SECOND;

  private int count;
  private int largestSize;
  private boolean unknown;
  private long takenAt = LONG_AGO;
  private long until = LONG_AGO;
  private long lostAt = LONG_AGO;

  void expect(long now, int robots, long countedUntil) {
    count = countedUntil > now ? Math.max(0, robots) : 0;
    takenAt = now;
    until = countedUntil;
  }

  int count() {
    return count;
  }

  long until() {
    return until;
  }

  /** Not even the number is known, so any robot that the swarm lacks may be here. */
  void expectAny() {
    unknown = true;
  }

  boolean awaitsTheirNumber(long now) {
    return unknown && count == 0 && now - takenAt < DOUBTED_FOR;
  }

  /** When robots that may be here last stopped counting. */
  long lostAt(SwarmKnowledge swarm) {
    return unknown ? Math.max(lostAt, swarm.unaccountedLostAt()) : lostAt;
  }

  /** A robot that the roster did not know has spoken from the site. */
  void oneReturned() {
    count = Math.max(0, count - 1);
  }

  /** Drops those by which the counts exceed the swarm's size, unless the size has shrunk itself. */
  void dropSurplus(long now, SwarmKnowledge swarm) {
    if (now - takenAt < DOUBTED_FOR) {
      largestSize = Math.max(largestSize, swarm.size());
      count -= swarm.size() < largestSize ? 0 : (int) Math.min(count, swarm.lastingSurplus());
    }
  }

  void expire(long now) {
    if (count > 0 && now >= until) {
      count = 0;
      lostAt = now;
    }
  }

  void sync(SnapshotCodec state) {
    count = state.sync(count);
    largestSize = state.sync(largestSize);
    unknown = state.sync(unknown);
    takenAt = state.sync(takenAt);
    until = state.sync(until);
    lostAt = state.sync(lostAt);
  }
}
