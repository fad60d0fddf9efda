package dev.roost.core.intent.law;

import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.Reach;
import dev.roost.core.link.LinkQuality;
import dev.roost.core.sensing.CountSource;
import dev.roost.core.time.Timing;

/**
 * How long a robot says where it is going before it sets out. If it vanished there unheard, or took
 * the only news of it along, another would be sent at once.
 */
final class TripNotice {
  /** The news of a probe should reach every counter. */
  private static final long FOR_A_PROBE = 3 * SECOND;

  private static final int LAGS_FOR_A_PROBE = 10;

  private final AgentContext context;
  private final CountSource counts;
  private final Reach reach;

  TripNotice(AgentContext context, CountSource counts, Reach reach) {
    this.context = context;
    this.counts = counts;
    this.reach = reach;
  }

  /** For a trip between two places. Most trips last long enough to need none. */
  long nanos(long now, int from, int to, boolean probe) {
    LinkQuality link = context.link();
    if (probe) {
      return FOR_A_PROBE + Timing.nanos(LAGS_FOR_A_PROBE * link.lagSeconds());
    }
    boolean onePresenceWillDo =
        !link.isLossy() && !counts.speaksFor(context.loaded().places().name(to));
    // A wait would slow the rates of any other law.
    if (onePresenceWillDo || !context.loaded().ownCensusSuffices()) {
      return 0;
    }
    return Math.max(0, link.answerTime() - Timing.nanos(reach.seconds(now, from, to).orElse(0)));
  }
}
