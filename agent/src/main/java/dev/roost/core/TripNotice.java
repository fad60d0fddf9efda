package dev.roost.core;

import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.census.CensusParticipant;
import dev.roost.core.context.AgentContext;
import dev.roost.core.context.LinkQuality;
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
  private final CensusParticipant participant;
  private final Navigator navigator;

  TripNotice(AgentContext context, CensusParticipant participant, Navigator navigator) {
    this.context = context;
    this.participant = participant;
    this.navigator = navigator;
  }

  /** For a trip between two places. Most trips last long enough to need none. */
  long nanos(long now, int from, int to, boolean probe) {
    LinkQuality link = context.link();
    if (probe) {
      return FOR_A_PROBE + Timing.nanos(LAGS_FOR_A_PROBE * link.lagSeconds());
    }
    boolean onePresenceWillDo =
        !link.isLossy() && !participant.counts(context.loaded().places().name(to));
    // A wait would slow the rates of any other law.
    if (onePresenceWillDo || !context.loaded().ownCensusSuffices()) {
      return 0;
    }
    return Math.max(
        0, link.answerTime() - Timing.nanos(navigator.seconds(now, from, to).orElse(0)));
  }
}
