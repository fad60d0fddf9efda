package dev.roost.core.consensus.search;

import static dev.roost.core.consensus.search.History.BALLOT_SHARED;
import static dev.roost.core.consensus.search.History.GRANT_LOST;
import static dev.roost.core.consensus.search.History.TWO_HOLDERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches every order of events within small bounds. {@link Bound} says how to read them. */
class InterleavingsTest {
  private static final String RESTART = "ASK=a BID=b RESTART=abc SLOW_SAVE=bc";
  private static final String TWO_RESTARTS = "ASK=c BID=b RESTART=a RESTART=bc";
  private static final String BLANK_RESTART = "ASK=a BID=c BLANK_RESTART=abc";
  private static final String FAILED_DISK = "ASK=a BID=c DISK_FAILS=b RESTART=b steps=13";
  private static final String TWO_BIDDERS = "ASK=a BID=b BID=c rounds=2";
  private static final String LOST_HOLDER = "holder=c ASK=a GIVE_BACK=c LOST=c BID=b";
  private static final String LOST_AND_BACK = "ASK=c LOST=c BLANK_RESTART=a BID=b";
  private static final String LATE_MESSAGE = "ASK=a BID=b LATE=abc";
  private static final String LATE_BOOT = "ASK=a ASK=c RESTART=c LATE=c";
  private static final String NEW_VOTER = "newcomers=d ASK=a SILENT=c BID=b steps=14";
  private static final String LOST_NON_VOTER = "members=abcd holder=d ASK=a GIVE_BACK=d LOST=d";
  private static final String FOUR = "members=abcd ASK=a SILENT=c BID=b";
  private static final String FOUR_WITH_RESTART =
      "members=abcd ASK=a SILENT=c BID=b RESTART=d steps=12";

  @ParameterizedTest
  @ValueSource(
      strings = {
        RESTART,
        TWO_RESTARTS,
        BLANK_RESTART,
        FAILED_DISK,
        TWO_BIDDERS,
        LOST_HOLDER,
        LOST_AND_BACK,
        LATE_MESSAGE,
        LATE_BOOT,
        NEW_VOTER,
        LOST_NON_VOTER,
        FOUR,
        FOUR_WITH_RESTART
      })
  void noOrderOfEventsBreaksARule(String bound) {
    Search.Result result = Search.run(Bound.parse(bound), Set.of());
    System.out.println(bound + ": " + result);
    assertThat(result.brokenRule()).as("%s", result).isEmpty();
  }

  @Test
  @EnabledIfSystemProperty(named = "roost.search", matches = ".+")
  void noOrderOfEventsBreaksARuleWithinTheGivenBound() {
    noOrderOfEventsBreaksARule(System.getProperty("roost.search"));
  }

  static Stream<Arguments> plantedBugs() {
    return Stream.of(
        arguments(Set.of(Bug.THE_DISK_CONFIRMS_BEFORE_IT_WRITES), RESTART, GRANT_LOST),
        arguments(Set.of(Bug.A_RESTART_LOSES_THE_PROMISE), RESTART, GRANT_LOST),
        arguments(Set.of(Bug.NOTHING_MUST_LAST), RESTART, GRANT_LOST),
        arguments(Set.of(Bug.NOTHING_IS_PRESUMED), RESTART, GRANT_LOST),
        arguments(Set.of(Bug.A_WIPED_DISK_KEEPS_ITS_NAME), BLANK_RESTART, GRANT_LOST),
        arguments(Set.of(Bug.ALL_BIDDERS_USE_ONE_BALLOT), TWO_BIDDERS, BALLOT_SHARED),
        arguments(
            Set.of(Bug.A_BIDDER_FORGETS_THE_BALLOTS_IT_HAS_SEEN),
            TWO_BIDDERS,
            "no robot bids or writes below its own promise"),
        arguments(Set.of(Bug.A_LOST_HOLDER_IS_FORGOTTEN), LOST_NON_VOTER, TWO_HOLDERS),
        arguments(
            Set.of(
                Bug.A_ROBOT_WITH_NO_COPY_BECOMES_A_VOTER,
                Bug.A_ROBOT_WITH_NO_COPY_FORGETS_ITS_PROMISE),
            NEW_VOTER,
            GRANT_LOST));
  }

  @ParameterizedTest
  @MethodSource("plantedBugs")
  void aPlantedBugIsFoundWithinTheSameBounds(Set<Bug> bugs, String bound, String rule) {
    Search.Result result = Search.run(Bound.parse(bound), bugs);
    System.out.println(bugs + ": " + result.steps() + " steps");
    assertThat(result.brokenRule()).as("%s", result).endsWith(rule);
  }
}
