package dev.roost.console.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.roost.console.report.RobotTrack.State;
import dev.roost.console.report.RobotTrack.Step;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.proto.Duty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaybackTest {
  private static final Mission LINE =
      MissionReader.parse(
          "{sites: {A: {target: 1}, w: {waypoint: true}, B: {target: 1}}, links: [[A, w, 1], [w, B, 3]]}",
          "test",
          warning -> {});

  private final Playback playback = new Playback(LINE.graph(), new CrossedEdges(LINE));

  @Test
  void sharesATripsTimeAmongItsEdges() {
    playback.placed(0, "r1", 0);
    playback.departed(10, "r1", 0, 2);
    playback.arrived(18, "r1", 2);

    assertThat(stepsAt(20))
        .containsExactly(
            new Step(0, 0, 0, 0, State.WORKING),
            new Step(10, 12, 0, 1, State.WORKING),
            new Step(12, 18, 1, 2, State.WORKING));
  }

  @Test
  void leavesARobotThatIsLostOnItsWayWhereItLastStood() {
    playback.departed(10, "r1", 0, 2);
    playback.removed(12, "r1", false);

    assertThat(stepsAt(20))
        .endsWith(new Step(11, 14, 1, 2, State.WORKING), new Step(12, 12, 1, 1, State.LOST));
  }

  @Test
  void keepsTheMoveThatTheEndOfTheRunCutsShort() {
    playback.dutyChanged(1, "r1", Duty.DUTY_GOING_TO_CHARGE);
    playback.departed(1, "r1", 1, 2);

    assertThat(stepsAt(2)).containsExactly(new Step(1, 4, 1, 2, State.GOING_TO_CHARGE));
  }

  @Test
  void thePageOfALongRunOfALargeSwarmIsBoundedAndEndsTrue(@TempDir Path out) throws IOException {
    int robots = 3 * Playback.MAX_ROBOTS;
    Report report = new Report(LINE, "test");
    for (int lap = 0; lap <= 100; lap++) {
      for (int robot = 0; robot < robots; robot++) {
        report.departed(1000.0 * lap + robot / 7.0, "r" + robot, 2 * (lap % 2), 2 - 2 * (lap % 2));
        report.arrived(1000.0 * lap + robot / 7.0 + 0.1, "r" + robot, 2 - 2 * (lap % 2));
      }
    }
    report.end(101_000);
    report.writeHtml(out.resolve("report.html"));

    String page = Files.readString(out.resolve("report.html"));
    assertThat(page.length()).isLessThan(2_000_000);
    String data =
        page.lines().filter(line -> line.contains("id=\"run\"")).findFirst().orElseThrow();
    JsonObject played =
        JsonParser.parseString(data.substring(data.indexOf('{'), data.lastIndexOf('}') + 1))
            .getAsJsonObject()
            .getAsJsonObject("playback");
    assertThat(played.get("sliceSeconds").getAsDouble()).isPositive();
    assertThat(played.get("counts").getAsJsonArray().get(2).toString())
        .endsWith("," + robots + "]");
    // Each robot's last step leads from w to B, at work.
    assertThat(played.getAsJsonArray("tracks").asList())
        .hasSize(Playback.MAX_ROBOTS)
        .allMatch(track -> track.getAsJsonObject().get("steps").toString().endsWith(",1,2,0]"));
  }

  private List<Step> stepsAt(double endSeconds) {
    playback.end(endSeconds);
    return playback.tracks().values().iterator().next().steps();
  }
}
