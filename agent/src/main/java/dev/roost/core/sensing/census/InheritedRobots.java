package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.snapshot.SnapshotCodec;

/**
 * The robots that an earlier counter counted, and that have not answered the new one's roll call.
 * At best their number is known. They count as missing, since a whole site can fall silent at once.
 */
final class InheritedRobots {
  /** Robots that left while nobody counted have shown up elsewhere by then. */
  private static final long DOUBTED_FOR = 15 * SECOND;

  private int count;
  private boolean couldLeave;
  private boolean guessed;
  private long takenAt = LONG_AGO;
  private long until = LONG_AGO;
  private long lostAt = LONG_AGO;

  /**
   * Takes them on.
   *
   * @param couldHaveLeft robots were free to leave the site after that count
   */
  void expect(long now, int robots, long countedUntil, boolean couldHaveLeft) {
    couldLeave = couldHaveLeft;
    count = countedUntil > now ? Math.max(0, robots) : 0;
    guessed = false;
    takenAt = now;
    until = countedUntil;
  }

  /** Not even the number is known, so any robot that the swarm lacks may be here. */
  void guess() {
    guessed = true;
  }

  int count() {
    return count;
  }

  boolean isGuessed() {
    return guessed;
  }

  long until() {
    return until;
  }

  /** When robots that may be here last stopped counting. */
  long lostAt() {
    return lostAt;
  }

  /** A robot that the roster did not know has spoken from the site. */
  void oneReturned() {
    count = Math.max(0, count - 1);
  }

  /**
   * Drops those by which the counts exceed the swarm's size. A surplus may have other causes, so
   * the last one stays where it may be the only sign of a dead spot.
   */
  void dropSurplus(long now, SwarmKnowledge swarm, boolean siteIsHeard) {
    int kept = couldLeave || siteIsHeard ? 0 : 1;
    if (now - takenAt < DOUBTED_FOR && count > kept) {
      count -= (int) Math.min(count - kept, swarm.lastingSurplus());
    }
  }

  void expire(long now, SwarmKnowledge swarm) {
    guessed &= !swarm.lacksNobody();
    if ((count > 0 || guessed) && now >= until) {
      count = 0;
      guessed = false;
      lostAt = now;
    }
  }

  void sync(SnapshotCodec state) {
    count = state.sync(count);
    couldLeave = state.sync(couldLeave);
    guessed = state.sync(guessed);
    takenAt = state.sync(takenAt);
    until = state.sync(until);
    lostAt = state.sync(lostAt);
  }
}
