package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.context.FixedContext;
import dev.roost.proto.Goodbye;
import dev.roost.proto.Presence;
import org.junit.jupiter.api.Test;

class SiteRosterTest {
  private final SiteRoster roster = new SiteRoster("A", new FixedContext(), Dialect.TODAY);

  @Test
  void aLatePresenceDoesNotUndoALeave() {
    roster.hear(0, "r", presence(1, 1, 5, "B"));
    roster.hear(0, "r", presence(1, 1, 4, "A"));
    assertThat(roster.count()).isZero();
  }

  @Test
  void aLatePresenceDoesNotUndoAGoodbyeButANewSessionDoes() {
    roster.hear(0, "r", goodbye(1, 1));
    roster.expire(30 * SECOND);
    roster.hear(30 * SECOND, "r", presence(1, 1, 9, "A"));
    assertThat(roster.count()).isZero();

    roster.hear(30 * SECOND, "r", presence(1, 2, 10, "A"));
    assertThat(roster.count()).isOne();
  }

  @Test
  void theWillOfAnEarlierSessionOrBootIsVoid() {
    roster.hear(0, "r", presence(2, 2, 1, "A"));
    roster.hear(0, "r", goodbye(2, 1));
    roster.hear(0, "r", goodbye(1, 7));
    assertThat(roster.count()).isOne();
  }

  @Test
  void aRestartedRobotCountsOnce() {
    roster.hear(0, "r", presence(1, 1, 900, "A"));
    roster.hear(0, "r", presence(2, 1, 1, "A"));
    assertThat(roster.count()).isOne();
  }

  @Test
  void aSilentRobotIsMissingAfterSevenSecondsAndLostFiveAfterMissingAfter() {
    roster.hear(0, "r", presence(1, 1, 1, "A"));
    roster.expire(7 * SECOND);
    assertThat(roster.missing()).isOne();
    roster.hear(15 * SECOND, "r", goodbye(1, 1));
    roster.expire(49 * SECOND);
    assertThat(roster.count()).isOne();

    roster.expire(50 * SECOND);
    assertThat(roster.count()).isZero();
    assertThat(roster.lostAt()).isEqualTo(50 * SECOND);
  }

  @Test
  void itsOwnGoodbyeCountsAtOnce() {
    roster.hear(0, "r", presence(1, 1, 1, "A"));
    roster.hear(SECOND, "r", goodbye(1, 1).toBuilder().setStopping(true).build());
    assertThat(roster.count()).isZero();
  }

  @Test
  void aWillRightAfterAPresenceTellsOfAnEndAndNotOfAnOutage() {
    roster.hear(0, "r", presence(1, 1, 1, "A"));
    roster.hear(2 * SECOND, "r", goodbye(1, 1));
    roster.expire(5 * SECOND);
    assertThat(roster.count()).isZero();
    assertThat(roster.lostAt()).isNegative();
  }

  private static Presence presence(long boot, int session, long sequence, String site) {
    return Presence.newBuilder()
        .setBoot(boot)
        .setSession(session)
        .setSequence(sequence)
        .setSite(site)
        .build();
  }

  private static Goodbye goodbye(long boot, int session) {
    return Goodbye.newBuilder().setBoot(boot).setSession(session).build();
  }
}
