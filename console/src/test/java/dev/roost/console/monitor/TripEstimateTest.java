package dev.roost.console.monitor;

import static dev.roost.console.monitor.StagedFloor.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.console.monitor.TripEstimate.Stop;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.operator.RobotState;
import dev.roost.proto.Presence;
import java.util.BitSet;
import org.junit.jupiter.api.Test;

class TripEstimateTest {
  private static final Mission LINE =
      MissionReader.parse(
          """
          sites: {A: {target: 1}, v: {waypoint: true}, w: {waypoint: true}, B: {target: 1}}
          links: [[A, v, 1], [v, w, 2], [w, B, 20]]
          """,
          "test",
          warning -> {});

  private final TripEstimate estimate = new TripEstimate(LINE);
  private long sequence;

  @Test
  void followsATripOverEdgesThatNoPresenceToldOf() {
    hear(99, at("A"));
    assertThat(estimate.stopsFrom(100)).extracting(Stop::place).containsExactly(0);

    hear(100.25, at("B").setOrigin("A").setNext("v").setMoves(1).setTripAgeMs(250));
    assertThat(estimate.stopsFrom(100.5))
        .containsExactly(new Stop(0, 100), new Stop(1, 101), new Stop(2, 103), new Stop(3, 123));

    hear(104, at("B").setOrigin("w").setMoves(3).setTripAgeMs(4000));
    assertThat(estimate.stopsFrom(104)).containsExactly(new Stop(2, 103), new Stop(3, 123));
  }

  @Test
  void stopsARobotThatFallsSilent() {
    hear(100, at("B").setOrigin("w").setMoves(1));
    assertThat(estimate.stopsFrom(500)).containsExactly(new Stop(2, 100), new Stop(3, 120));
    assertThat(estimate.untilTime()).isEqualTo(103);
  }

  @Test
  void keepsASlowRobotOnItsEdge() {
    hear(100, at("A").setOrigin("B").setNext("w").setMoves(1));
    hear(130, at("A").setOrigin("B").setNext("w").setMoves(1).setTripAgeMs(30_000));
    assertThat(estimate.stopsFrom(131)).containsExactly(new Stop(3, 100), new Stop(2, 120));
    assertThat(estimate.untilTime()).isEqualTo(119);
  }

  @Test
  void takesAWaitToHaveEndedMidwayBetweenTwoPresences() {
    hear(100, at("B").setOrigin("w").setNext("w").setMoves(2).setTripAgeMs(9000));
    assertThat(estimate.stopsFrom(101)).extracting(Stop::place).containsExactly(2);
    hear(102, at("B").setOrigin("w").setMoves(3).setTripAgeMs(11_000));
    assertThat(estimate.stopsFrom(102)).containsExactly(new Stop(2, 101), new Stop(3, 121));
  }

  @Test
  void takesNoRobotIntoALaneThatItMayHaveToWaitFor() {
    TripEstimate beforeDoor = new TripEstimate(StagedFloor.MISSION);
    Presence.Builder presence = at("Store").setOrigin("Hall").setNext("w - 1").setTripAgeMs(9500);
    beforeDoor.hear(new RobotState("r1", presence.build(), 0, false), 100, new BitSet());
    assertThat(beforeDoor.stopsFrom(102)).containsExactly(new Stop(1, 100.5));
  }

  @Test
  void drawsNothingOffTheMap() {
    hear(100, at("nowhere"));
    assertThat(estimate.stopsFrom(100)).isEmpty();
    hear(101, at("nowhere").setOrigin("A"));
    assertThat(estimate.stopsFrom(101)).extracting(Stop::place).containsExactly(0);
  }

  private void hear(double time, Presence.Builder presence) {
    RobotState robot = new RobotState("r1", presence.setSequence(++sequence).build(), 0, false);
    estimate.hear(robot, time, new BitSet());
  }
}
