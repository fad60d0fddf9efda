package dev.roost.adapter.drive.serial;

import static dev.roost.drive.DriveEvent.Condition.BROKEN;
import static dev.roost.drive.DriveReports.move;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.adapter.drive.MoveTracker;
import dev.roost.drive.DriveReports;
import dev.roost.mission.Site;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The cases that need a clock, or a firmware other than ours. */
class BoardSessionTest {
  private final DriveReports reports = new DriveReports();
  private final MoveTracker tracker = new MoveTracker();
  private final BoardSession board = new BoardSession(tracker, Duration.ofSeconds(1), 0);
  private final String session = board.order().get(2);

  @BeforeEach
  void start() {
    tracker.start(reports, "the board");
    reports.awaitHealth(BROKEN, "waiting");
  }

  @Test
  void silenceFailsTheMoveThenGivesUpThePort() {
    hear("STATE,1," + session + ",0,idle,,ready,,,a field from the future");
    reports.awaitReady();
    tracker.begin(move(1, "A", "B", 5));

    assertThat(board.checkSilence(900_000_000L)).isTrue();
    assertThat(board.order()).startsWith("GO");
    assertThat(board.checkSilence(1_100_000_000L)).isTrue();
    reports.expectBreakdown(1, "stopped answering");
    assertThat(board.order()).startsWith("HELLO").doesNotContain(session);
    assertThat(board.checkSilence(6_100_000_000L)).isFalse();
  }

  @Test
  void answerLeftFromAnEarlierSessionAndOurOwnEchoMeanNothing() {
    hear("STATE,1," + (Long.parseLong(session) + 1) + ",1,arrived,,ready,,B");
    board.hear(board.order(), 0);
    assertThat(reports.unread()).isEmpty();
    assertThat(board.order()).startsWith("HELLO").contains(session);
  }

  @Test
  void boardThatKnowsNothingOfChargeReportsNone() {
    hear("STATE,1," + session + ",0,idle,,ready,,");
    hear("STATE,1," + session + ",0,idle,,ready,,,42,a field of its own");
    reports.awaitReady();
    assertThat(reports.charges()).isEmpty();
    assertThat(board.order()).containsExactly("HOLD", session);
  }

  @Test
  void failureFreesANarrowLaneOnlyIfTheBoardNamesTheOrigin() {
    tracker.useMission(DriveReports.narrowLine(new Site("A", 1, 1), new Site("B", 1, 1)));
    hear("STATE,1," + session + ",0,idle,,ready,,");
    reports.awaitReady();
    tracker.begin(move(1, "A", "B", 5));
    board.order();
    hear("STATE,1," + session + ",1,failed,the door is shut,ready,,A");
    reports.expectFailure(1, "the door is shut");
    tracker.begin(move(2, "A", "B", 5));
    board.order();
    hear("STATE,1," + session + ",2,failed,bumped,ready,,");
    reports.expectBreakdown(2, "bumped");
    assertThat(reports.unread()).isEmpty();
  }

  @Test
  void otherVersionIsNamed() {
    hear("STATE,2,anything");
    reports.awaitHealth(BROKEN, "does not speak version 1");
  }

  private void hear(String frame) {
    board.hear(List.of(frame.split(",", -1)), 0);
  }
}
