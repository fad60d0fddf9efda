package dev.roost.robot;

import static dev.roost.core.time.Timing.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BrokerChoiceTest {
  private final BrokerChoice choice = new BrokerChoice(3, false, () -> 1, 0);
  private long now;

  @Test
  void aStandbyThatAnswersFirstWaitsALittleForTheFirstChoice() {
    choice.setConnected(1, true);
    assertThat(after(1)).isEmpty();
    assertThat(after(1)).containsExactly(1);
  }

  @Test
  void aLostBrokerIsReplacedAtOnceAndItsStandbyKeptForAWhileAfterItsReturn() {
    connectAll();
    choice.setConnected(0, false);
    assertThat(after(0)).containsExactly(1);

    choice.setConnected(0, true);
    assertThat(after(14, 0, 1)).containsExactly(0, 1);
    assertThat(after(2, 0, 1)).containsExactly(0);
  }

  @Test
  void silentBrokersArePassedOverButStillListenedTo() {
    connectAll();
    assertThat(after(4)).containsExactly(0, 1, 2);
    assertThat(after(3, 2)).containsExactly(0, 1, 2);
    assertThat(choice.best()).isEqualTo(2);

    after(1, 0);
    assertThat(choice.best()).isZero();
  }

  @Test
  void theSearchEndsOnceTheNextBrokerAnswers() {
    connectAll();
    after(4);
    assertThat(after(1, 1, 2)).containsExactly(0, 1);
  }

  @Test
  void anotherRobotsChoiceIsUsedTooUnlessItIsTheSameBroker() {
    connectAll();
    choice.heardAnnouncement(2, 2, now);
    assertThat(after(1, 0)).containsExactly(0, 2);

    choice.heardAnnouncement(0, 2, now);
    assertThat(after(1, 0)).containsExactly(0);
  }

  @Test
  void onlyAStandbyIsAnnouncedAndOnlyIfNobodyElseHasDoneSo() {
    connectAll();
    after(5, 0);
    assertThat(choice.takeAnnouncement(now)).isEqualTo(BrokerChoice.NONE);

    choice.setConnected(0, false);
    after(1, 1);
    assertThat(choice.takeAnnouncement(now)).isOne();
    after(3, 1);
    choice.heardAnnouncement(1, 1, now);
    after(3, 1);
    assertThat(choice.takeAnnouncement(now)).isEqualTo(BrokerChoice.NONE);
  }

  private void connectAll() {
    IntStream.range(0, 3).forEach(place -> choice.setConnected(place, true));
    assertThat(after(0)).containsExactly(0);
  }

  /** The brokers in use once these seconds have passed, in which the given ones kept talking. */
  private List<Integer> after(int seconds, int... talking) {
    choice.update(now, true);
    for (int step = 0; step < 4 * seconds; step++) {
      now += SECOND / 4;
      IntStream.of(talking).forEach(place -> choice.heard(place, now));
      choice.update(now, true);
    }
    return IntStream.range(0, 3).filter(choice::isInUse).boxed().toList();
  }
}
