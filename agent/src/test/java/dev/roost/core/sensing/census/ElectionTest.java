package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.MILLISECOND;
import static dev.roost.core.time.Timing.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.core.context.FixedContext;
import dev.roost.proto.Census;
import dev.roost.proto.Orders;
import dev.roost.proto.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected times are worked out from docs/protocol.md, for a delay of 0.1 s and two copies. */
class ElectionTest {
  private static final long ANSWER = 700 * MILLISECOND;
  private static final long WINDOW = 1300 * MILLISECOND;
  private static final long HEARD = 10 * SECOND;
  private static final long STALE = HEARD + 3500 * MILLISECOND;

  private final FixedContext context = new FixedContext();
  private final Election election = new Election(context);

  @Test
  void anUncountedSiteIsClaimedAfterAnAnswerAndTheBackoff() {
    assertThat(election.claimOwnAt(new LatestCensus(0, 0, 1), 0)).isEqualTo(ANSWER + WINDOW);
    assertThat(election.claimOwnAt(new LatestCensus(0, 0, Math.exp(-5)), 0))
        .isCloseTo(ANSWER + WINDOW / 2, within(10L));
    assertThat(election.claimOwnAt(new LatestCensus(0, 0, Math.exp(-11)), 0)).isEqualTo(ANSWER);
  }

  @Test
  void theSuccessorGoesFirstThenResidentsThenNeighbours() {
    assertThat(election.claimOwnAt(heard(census().setSuccessor("me")), 0)).isEqualTo(STALE);
    assertThat(election.claimOwnAt(heard(census()), 0)).isEqualTo(STALE + ANSWER + WINDOW);
    assertThat(election.adoptAt(heard(census()), 1, true, 0))
        .isEqualTo(STALE + 2 * (ANSWER + WINDOW));
  }

  @Test
  void aResidentTakesOverFromADistantCounterOnlyWhileNoRobotIsBeingSentOff() {
    Census.Builder distant = census().setSuccessor("me").setDistance(1);
    assertThat(election.claimOwnAt(heard(distant), 0)).isEqualTo(HEARD + 3 * SECOND);
    assertThat(election.claimOwnAt(heard(distant.addRoutes(Route.newBuilder().setMoves(1))), 0))
        .isEqualTo(STALE);
  }

  @Test
  void aCounterThatStaysBehindOnOrdersIsReplacedAndGivesWay() {
    context.orders = Orders.newBuilder().setRevision(2).build();
    LatestCensus latest = heard(census().setSuccessor("me"));
    latest.hear(
        HEARD + 3 * SECOND, "other", census().setSuccessor("me").setVersion(2).build(), context);
    assertThat(election.claimOwnAt(latest, 0)).isEqualTo(HEARD + 5 * SECOND + ANSWER);

    assertThat(election.yields(false, 1, census().build())).isFalse();
    assertThat(
            election.yields(
                true,
                0,
                census().setDistance(9).setOrders(Orders.newBuilder().setRevision(3)).build()))
        .isTrue();
  }

  @Test
  void nobodyClaimsDuringAnothersRollCall() {
    assertThat(election.claimOwnAt(heard(census().setRollCall(true)), 0))
        .isEqualTo(HEARD + SECOND + ANSWER + WINDOW);
  }

  /** This robot is one hop away and has boot 5. */
  @ParameterizedTest
  @CsvSource({
    "false, false, 0, 9, true",
    "false, false, 1, 4, true",
    "false, false, 1, 6, false",
    "false, false, 2, 4, false",
    "false, true, 1, 6, true",
    "false, true, 2, 4, false",
    "true, false, 0, 4, false",
    "true, true, 0, 9, true",
    "true, true, 1, 4, true",
    "true, true, 1, -1, false",
    "true, true, 2, 4, false"
  })
  void oneOfTwoClaimantsGivesWay(
      boolean hasCount, boolean rivalHasCount, int rivalDistance, long rivalBoot, boolean yields) {
    Census rival =
        census().setRollCall(!rivalHasCount).setDistance(rivalDistance).setBoot(rivalBoot).build();
    assertThat(election.yields(hasCount, 1, rival)).isEqualTo(yields);
  }

  private static Census.Builder census() {
    return Census.newBuilder().setBoot(9).setVersion(1).setCount(3);
  }

  private LatestCensus heard(Census.Builder census) {
    LatestCensus latest = new LatestCensus(0, 0, 1);
    latest.hear(HEARD, "other", census.build(), context);
    return latest;
  }
}
