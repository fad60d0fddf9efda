package dev.roost.core.sensing.census;

import static dev.roost.core.time.Timing.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.core.context.FixedContext;
import dev.roost.core.sensing.SiteHealth;
import dev.roost.core.time.Timing;
import dev.roost.core.wire.SiteFlags;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** With a lag of 0.3 s, counts are quiet after 1.2 s. The tree is two hops of 0.1 s deep. */
class SizeEstimatorTest {
  private final SwarmKnowledge swarm = new SwarmKnowledge(0, new FixedContext(), Dialect.TODAY);
  private long now;
  private long version;

  @BeforeEach
  void countTheLastSite() {
    swarm.standAt(0);
    count(2, 0);
  }

  @Test
  void isUnknownUntilEverySiteIsCountedAndTheCountsHaveStoodForFourLags() {
    count(0, 7);
    pass(5);
    assertThat(swarm.size()).isZero();

    count(1, 3);
    pass(1.1);
    assertThat(swarm.size()).isZero();
    pass(0.2);
    assertThat(swarm.size()).isEqualTo(10);
  }

  @Test
  void aHalfHeardMoveDoesNotChangeItAndNothingIsPlannedMeanwhile() {
    formSwarmOfTen();
    count(0, 6);
    pass(2);
    assertThat(swarm.isSteady()).isFalse();

    count(1, 4);
    assertThat(swarm.isSteady()).isFalse();
    pass(2);
    assertThat(swarm.isSteady()).isTrue();
    assertThat(swarm.size()).isEqualTo(10);
  }

  @Test
  void aLastingChangeIsBelievedOnceNewsCanHaveCrossedTheTreeAndTwoSecondsMore() {
    formSwarmOfTen();
    count(0, 6);
    pass(3.3);
    assertThat(swarm.size()).isEqualTo(10);
    pass(0.2);
    assertThat(swarm.size()).isEqualTo(9);
  }

  @Test
  void aSwarmThatNeverRestsIsSizedByItsMeanAndStillGetsPlans() {
    formSwarmOfTen();
    boolean planned = false;
    for (int second = 0; second < 45; second++) {
      count(0, second % 2 == 0 ? 11 : 13);
      pass(1);
      planned |= swarm.isSteady();
    }
    assertThat(swarm.size()).isEqualTo(15);
    assertThat(planned).isTrue();
  }

  @Test
  void theSizeThatACounterHeardStandsForAsLongAsASiteIsGuessed() {
    swarm.inheritSize(40);
    swarm.inheritSize(50);
    count(0, 7);
    swarm.table().put(now, 1, ++version, 0, SiteFlags.UPGRADED | SiteFlags.GUESSED, 1);
    pass(49);
    assertThat(swarm.size()).isEqualTo(40);
    assertThat(swarm.isSteady()).isFalse();

    count(1, 0);
    pass(4);
    assertThat(swarm.size()).isEqualTo(7);
  }

  @Test
  void moreRobotsThanItExpectsDoNotShowThatNobodyIsLacking() {
    swarm.inheritSize(5);
    count(0, 7);
    swarm.table().put(now, 1, ++version, 0, SiteFlags.UPGRADED | SiteFlags.GUESSED, 1);
    pass(0);
    pass(5);
    assertThat(swarm.lacksNobody()).isFalse();

    count(0, 5);
    pass(2);
    assertThat(swarm.lacksNobody()).isTrue();
  }

  @Test
  void countsFromBehindASilentSiteDoNotChangeIt() {
    formSwarmOfTen();
    swarm.table().markSilent(now, 1);
    count(0, 4);
    pass(6);
    count(1, 3);
    pass(1);

    assertThat(swarm.size()).isEqualTo(10);
  }

  @Test
  void sitesBehindASilentOneDoNotHoldItUp() {
    SwarmKnowledge cutOff = new SwarmKnowledge(0, new FixedContext(), Dialect.TODAY);
    cutOff.standAt(0);
    cutOff.table().put(0, 0, 1, 7, SiteFlags.UPGRADED, 0);
    cutOff.table().markSilent(0, 1);
    cutOff.update(20 * SECOND);

    assertThat(cutOff.size()).isEqualTo(7);
    assertThat(cutOff.health(2)).isEqualTo(SiteHealth.GIVEN_UP);
  }

  private void formSwarmOfTen() {
    count(0, 7);
    count(1, 3);

    pass(5);
  }

  private void count(int site, int robots) {
    swarm.table().put(now, site, ++version, robots, SiteFlags.UPGRADED, site);
    swarm.update(now);
  }

  private void pass(double seconds) {
    now += Timing.nanos(seconds);
    swarm.update(now);
  }
}
