package dev.roost.harness.emulate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.harness.run.GroundTruth;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.operator.RobotState;
import dev.roost.proto.Presence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GroundTruthFeedTest {
  private static final Mission PAIR =
      parse("{sites: {A: {target: 1}, B: {target: 1}}, links: [[A, B]]}");

  private final List<String> warnings = new ArrayList<>();
  private final GroundTruth groundTruth =
      new GroundTruth(PAIR, new RunSettings(0, 60), RunObserver.NONE);
  private final GroundTruthFeed truth =
      new GroundTruthFeed(PAIR, 0, groundTruth, new UserMessages(status -> {}, warnings::add));
  private final RemoteRobots remoteRobots = new RemoteRobots(new ProcessShare(1, 2), truth);

  @Test
  void aRevisionWithOtherSitesIsFollowedOnThoseThatTheRunKnows() {
    List.of("r1", "r2", "r3").forEach(robot -> truth.placed(robot, "A"));
    truth.revised(1, parse("{sites: {C: {target: 1}, A: {target: 2}}, links: [[A, C]]}"));
    truth.departed("r3", "A", "C", "C");

    assertThat(result().finalCounts()).containsExactly(2, 0);
    assertThat(result().finalTarget()).containsExactly(2, 0);
    assertThat(warnings).singleElement().asString().contains("added sites");
  }

  @Test
  void anotherPartsRobotIsFollowedThroughAFailedMoveAndItsGoodbye() {
    hear("sim-1", "B", "", 0);
    hear("sim-2", "A", "", 0);
    hear("sim-2", "B", "A", 1);
    hear("sim-2", "B", "A", 1);
    assertThat(result().finalCounts()).containsExactly(0, 1);

    hear("sim-2", "A", "", 1);
    assertThat(result().finalCounts()).containsExactly(1, 0);
    assertThat(result().moves()).isEqualTo(1);

    remoteRobots.note(new RobotState("sim-2", Presence.getDefaultInstance(), 0, true));
    assertThat(result().finalCounts()).containsExactly(0, 0);
  }

  private void hear(String id, String site, String origin, int moves) {
    Presence presence =
        Presence.newBuilder().setSite(site).setOrigin(origin).setMoves(moves).build();
    remoteRobots.note(new RobotState(id, presence, 0, false));
  }

  private RunResult result() {
    return groundTruth.result(truth.advance(60), Optional.empty());
  }

  private static Mission parse(String text) {
    return MissionReader.parse(text, "test", warning -> {});
  }
}
