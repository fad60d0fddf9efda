package dev.roost.adapter.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TrialMessagesTest {
  private static Stream<String> kindsWritten(String site) {
    Mission mission = MissionReader.parse("sites: {A: {" + site + "}}", "test", warning -> {});
    return new TrialMessages(mission, "r1")
        .robotMessages().stream().map(message -> message.topic().split("/", -1)[2]);
  }

  @Test
  void theLedgersTopicsAreTriedOnlyForAMissionThatNeedsThem() {
    assertThat(kindsWritten("target: 1, capacity: 4")).contains("presence", "claim", "ledger");
    assertThat(kindsWritten("target: 1")).contains("presence").doesNotContain("claim", "ledger");
  }
}
