package dev.roost.census;

import static dev.roost.census.Timing.NEVER;
import static dev.roost.census.Timing.SECOND;

import dev.roost.proto.Census;

/** The rules for when a robot claims a site, and which of two claimants gives way. */
final class Election {
  /** A robot that is passing through should not take a site over. */
  private static final long DWELL = 3 * SECOND;

  /** At a busy site the new counter would soon leave too, and each roll call costs messages. */
  private static final long BUSY_DWELL = 20 * SECOND;

  /** e to this power is about the largest crowd from which only a few claim at once. */
  private static final double CROWD_EXPONENT = 10;

  private final Self self;

  Election(Self self) {
    this.self = self;
  }

  /** When to claim the site where this robot is, if nothing more is heard. */
  long claimOwnAt(Watch watch, long stillSince) {
    Census census = watch.census();
    long vacantAt;
    if (!watch.everHeard()) {
      vacantAt = listeningSince(watch) + answerTime() + backoff(watch);
    } else if (!census.getSuccessor().equals(self.id())) {
      vacantAt = watch.staleAt() + answerTime() + backoff(watch);
    } else {
      vacantAt = Math.min(watch.staleAt(), takeOverAt(watch, 0, stillSince));
    }
    return afterRollCalls(vacantAt, watch);
  }

  /**
   * When to adopt a site next to one that this robot counts. Robots at that site get the first
   * chance. After that, adoption runs along a corridor at the speed of the messages.
   */
  long adoptAt(Watch watch, int distance, boolean countedElsewhere, long stillSince) {
    long residentsTurn = 2 * (answerTime() + window());
    long vacantAt;
    if (watch.everHeard()) {
      boolean empty = watch.census().getCount() == 0;
      vacantAt =
          Math.min(
              watch.staleAt() + residentsTurn,
              empty ? takeOverAt(watch, distance, stillSince) : NEVER);
    } else {
      long wait = countedElsewhere ? Timing.STALE + residentsTurn : 0;
      vacantAt = Math.max(watch.since() + wait, self.link().heardSince() + residentsTurn);
    }
    return afterRollCalls(vacantAt, watch);
  }

  /**
   * A finished count beats a roll call from no nearer; otherwise the nearer, then the lower boot.
   */
  boolean yields(boolean complete, int distance, Census rival) {
    if (complete == rival.getRollCall()) {
      return !complete && rival.getDistance() <= distance;
    }
    return rival.getDistance() != distance
        ? rival.getDistance() < distance
        : Long.compareUnsigned(rival.getBoot(), self.boot()) < 0;
  }

  /** A nearer robot takes over from a live counter, but not while robots are being sent off. */
  private static long takeOverAt(Watch watch, int distance, long stillSince) {
    Census census = watch.census();
    boolean better = distance < census.getDistance() && census.getRoutesCount() == 0;
    long calmAt = Math.max(stillSince, watch.recountedAt()) + DWELL;
    return better ? Math.min(calmAt, stillSince + BUSY_DWELL) : NEVER;
  }

  private long afterRollCalls(long vacantAt, Watch watch) {
    // The test spares a logarithm in the usual case.
    long rollCallLapsesAt = watch.rollCallAt() + SECOND + answerTime();
    return vacantAt > rollCallLapsesAt + window()
        ? vacantAt
        : Math.max(vacantAt, rollCallLapsesAt + backoff(watch));
  }

  private long listeningSince(Watch watch) {
    return Math.max(watch.since(), self.link().heardSince());
  }

  /** Long enough for a message to draw an answer, repeats included. */
  private long answerTime() {
    return self.link().copies() * Timing.REPEAT + 2 * self.link().delay();
  }

  private long window() {
    return SECOND / 2 + 8 * self.link().delay();
  }

  /** Most lots fall late in the window, so that one of any number of robots is clearly first. */
  private long backoff(Watch watch) {
    return (long) (window() * Math.max(0, 1 + StrictMath.log(watch.lot()) / CROWD_EXPONENT));
  }
}
