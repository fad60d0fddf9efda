package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.NEVER;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.AgentContext;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.OrderPrecedence;
import dev.roost.proto.Census;

/** The rules for when a robot claims a site, and which of two claimants gives way. */
final class Election {
  /** A robot that is passing through should not take a site over. */
  private static final long DWELL = 3 * SECOND;

  /** At a busy site the new counter would soon leave too, and each roll call costs messages. */
  private static final long BUSY_DWELL = 20 * SECOND;

  /** e to this power is about the largest crowd from which only a few claim at once. */
  private static final double CROWD_EXPONENT = 10;

  /** A roll call that has been silent this long, beyond the time for an answer, has died. */
  private static final long ROLL_CALL_LAPSE = SECOND;

  /**
   * Time for new orders to be passed on to a counter. One that is still behind then cannot take
   * them.
   */
  static final long TIME_TO_CATCH_UP = 5 * SECOND;

  private static final long SHORTEST_WINDOW = SECOND / 2;
  private static final int WINDOW_IN_DELAYS = 8;

  private final AgentContext context;

  Election(AgentContext context) {
    this.context = context;
  }

  /** When to claim the site where this robot is, if nothing more is heard. */
  long claimOwnAt(LatestCensus latest, long stillSince) {
    Census census = latest.census();
    long vacantAt;
    if (!latest.everHeard()) {
      vacantAt = listeningSince(latest) + context.link().answerTime() + backoff(latest);
    } else if (!census.getSuccessor().equals(context.id())) {
      vacantAt = givenUpAt(latest) + context.link().answerTime() + backoff(latest);
    } else {
      vacantAt = Math.min(givenUpAt(latest), takeOverAt(latest, 0, stillSince));
    }
    return afterRollCalls(vacantAt, latest);
  }

  /**
   * When to adopt a site next to one that this robot counts. Robots at that site get the first
   * chance. After that, adoption runs along a corridor at the speed of the messages.
   */
  long adoptAt(LatestCensus latest, int distance, boolean countedElsewhere, long stillSince) {
    long residentsTurn = 2 * (context.link().answerTime() + window());
    long vacantAt;
    if (latest.everHeard()) {
      boolean empty = latest.census().getCount() == 0;
      vacantAt =
          Math.min(
              givenUpAt(latest) + residentsTurn,
              empty ? takeOverAt(latest, distance, stillSince) : NEVER);
    } else {
      long wait = countedElsewhere ? Timing.staleAfter(true) + residentsTurn : 0;
      vacantAt = Math.max(latest.since() + wait, context.link().heardSince() + residentsTurn);
    }
    return afterRollCalls(vacantAt, latest);
  }

  /**
   * Newer orders win. Then a finished count beats a roll call from no nearer; otherwise the nearer
   * wins, and then the lower boot.
   */
  boolean yields(boolean complete, int distance, Census rival) {
    int byOrders = OrderPrecedence.compare(rival.getOrders(), context.orders());
    if (byOrders != 0) {
      return byOrders > 0 && !(complete && rival.getRollCall());
    }
    if (complete == rival.getRollCall()) {
      return !complete && rival.getDistance() <= distance;
    }
    return rival.getDistance() != distance
        ? rival.getDistance() < distance
        : Long.compareUnsigned(rival.getBoot(), context.boot()) < 0;
  }

  /** When the site's counter has fallen silent, or has stayed behind on orders for too long. */
  private long givenUpAt(LatestCensus latest) {
    return Math.min(
        latest.staleAt(), latest.behindSince() + TIME_TO_CATCH_UP + context.link().answerTime());
  }

  /** A nearer robot takes over from a live counter, but not while robots are being sent off. */
  private long takeOverAt(LatestCensus latest, int distance, long stillSince) {
    Census census = latest.census();
    boolean better =
        distance < census.getDistance()
            && census.getRoutesCount() == 0
            && OrderPrecedence.compare(census.getOrders(), context.orders()) <= 0;
    long calmAt = Math.max(stillSince, latest.recountedAt()) + DWELL;
    return better ? Math.min(calmAt, stillSince + BUSY_DWELL) : NEVER;
  }

  private long afterRollCalls(long vacantAt, LatestCensus latest) {
    // The test spares a logarithm in the usual case.
    long rollCallLapsesAt = latest.rollCallAt() + ROLL_CALL_LAPSE + context.link().answerTime();
    return vacantAt > rollCallLapsesAt + window()
        ? vacantAt
        : Math.max(vacantAt, rollCallLapsesAt + backoff(latest));
  }

  private long listeningSince(LatestCensus latest) {
    return Math.max(latest.since(), context.link().heardSince());
  }

  private long window() {
    return SHORTEST_WINDOW + WINDOW_IN_DELAYS * context.link().delay();
  }

  /** Most draws fall late in the window, so that one of any number of robots is clearly first. */
  private long backoff(LatestCensus latest) {
    return (long)
        (window() * Math.max(0, 1 + StrictMath.log(latest.backoffDraw()) / CROWD_EXPONENT));
  }
}
