package dev.roost.drive.serial;

import static dev.roost.drive.DriveEvent.Condition.BROKEN;
import static dev.roost.drive.Reports.move;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.drive.Progress;
import dev.roost.drive.Reports;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The cases that need a clock, or a firmware other than ours. */
class ConversationTest {
  private final Reports reports = new Reports();
  private final Progress progress = new Progress();
  private final Conversation conversation = new Conversation(progress, Duration.ofSeconds(1), 0);
  private final String session = conversation.order().get(2);

  @BeforeEach
  void start() {
    progress.start(reports, "the board");
    reports.awaitHealth(BROKEN, "waiting");
  }

  @Test
  void silenceFailsTheMoveThenGivesUpThePort() {
    hear("STATE,1," + session + ",0,idle,,ready,,,a field from the future");
    reports.awaitReady();
    progress.begin(move(1, "A", "B", 5));

    assertThat(conversation.checkSilence(900_000_000L)).isTrue();
    assertThat(conversation.order()).startsWith("GO");
    assertThat(conversation.checkSilence(1_100_000_000L)).isTrue();
    reports.expectFailure(1, "stopped answering");
    assertThat(conversation.order()).startsWith("HELLO").doesNotContain(session);
    assertThat(conversation.checkSilence(6_100_000_000L)).isFalse();
  }

  @Test
  void answerLeftFromAnEarlierSessionAndOurOwnEchoMeanNothing() {
    hear("STATE,1," + (Long.parseLong(session) + 1) + ",1,arrived,,ready,,B");
    conversation.hear(conversation.order(), 0);
    assertThat(reports.unread()).isEmpty();
    assertThat(conversation.order()).startsWith("HELLO").contains(session);
  }

  @Test
  void otherVersionIsNamed() {
    hear("STATE,2,anything");
    reports.awaitHealth(BROKEN, "does not speak version 1");
  }

  private void hear(String frame) {
    conversation.hear(List.of(frame.split(",", -1)), 0);
  }
}
