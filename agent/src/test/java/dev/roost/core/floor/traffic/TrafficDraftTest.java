package dev.roost.core.floor.traffic;

import static dev.roost.core.time.Timing.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.proto.Duty;
import dev.roost.proto.Energy;
import dev.roost.proto.Holding;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TrafficDraftTest {
  private static final String DOOR =
      """
      sites: {A: {target: 1}, door: {waypoint: true, capacity: 1}, B: {target: 1, chargers: 1}}
      links: [[A, door, 1], [door, B, 1]]
      battery: {run_time: 1h, charge_time: 10min}
      """;

  private static final String AISLE =
      """
      sites:
        A: {target: 1}
        mid: {target: 1, capacity: 1}
        bay: {waypoint: true, capacity: 1}
        B: {target: 1, capacity: 1}
      links: [[A, mid, 1], [mid, B, 1], [mid, bay, 1]]
      """;

  @Test
  void aDoorTakesOneRobotAtATime() {
    TrafficScript floor = new TrafficScript(DOOR);
    floor.ask("r1", "A", "B");
    floor.ask("r2", "A", "B");
    floor.review(2);
    assertThat(floor.way("r1")).containsExactly("A", "door", "B");
    assertThat(floor.way("r2")).containsExactly("A");
    assertThat(floor.entry("r2").getWaitsFor()).isEqualTo("door");

    floor.setOut("r1");
    floor.arrive("r1");
    floor.review(1);
    assertThat(floor.way("r2")).containsExactly("A");

    floor.drive("r1");
    floor.review(1);
    assertThat(floor.way("r2")).containsExactly("A", "door", "B");
    assertThat(floor.entry("r2").getWaitsFor()).isEmpty();
  }

  @Test
  void robotsAreServedInTheOrderInWhichTheyAsked() {
    TrafficScript floor = new TrafficScript(DOOR);
    for (String robot : List.of("r3", "r2", "r1")) {
      floor.ask(robot, "A", "B");
      floor.review(0.2);
    }
    floor.drive("r3");
    floor.review(1);
    assertThat(floor.way("r2")).contains("door");
    assertThat(floor.way("r1")).containsExactly("A");
  }

  @Test
  void aRobotThatHasFallenSilentInTheQueueIsNotCleared() {
    TrafficScript floor = new TrafficScript(DOOR);
    List.of("r1", "r2", "r3").forEach(robot -> floor.ask(robot, "A", "B"));
    floor.review(0.2);
    floor.fallSilent("r2");
    floor.review(2);
    floor.drive("r1");
    floor.review(8);
    assertThat(floor.way("r2")).containsExactly("A");
    assertThat(floor.way("r3")).contains("door");
  }

  @Test
  void aLostRobotKeepsTheDoorAndTheOthersAreStuck() {
    TrafficScript floor = new TrafficScript(DOOR);
    floor.ask("r1", "door", "B", claim -> claim.setFixed(true));
    floor.ask("r2", "A", "B");
    floor.ask("r3", "A", "A");
    List.of("r1", "r3").forEach(floor::fallSilent);
    List.of("r1", "r3").forEach(floor.draft()::markLost);
    floor.review(61);
    assertThat(floor.way("r2")).containsExactly("A");
    assertThat(floor.entry("r2").getStuck()).isTrue();
    assertThat(floor.draft().forget("r1")).isFalse();
    assertThat(floor.draft().forget("r3")).isTrue();
  }

  @Test
  void workingRobotsSwapGoals() {
    TrafficScript floor = new TrafficScript(AISLE);
    floor.ask("front", "mid", "mid");
    floor.ask("back", "A", "B");
    floor.review(1);
    assertThat(floor.entry("front").getGoal()).isEqualTo("B");
    assertThat(floor.entry("back").getGoal()).isEqualTo("mid");
    assertThat(floor.way("front")).containsExactly("mid", "B");
    assertThat(floor.way("back")).containsExactly("A");
  }

  @Test
  void aRobotStepsAsideForOneOnAnErrand() {
    TrafficScript floor = new TrafficScript(AISLE);
    floor.ask("resting", "mid", "mid");
    floor.ask("recalled", "A", "B", claim -> claim.setDuty(Duty.DUTY_RECALLED).setCounts(false));
    floor.review(1);
    assertThat(floor.way("resting")).hasSize(2).doesNotContain("B");
    assertThat(floor.entry("resting").getGoal()).isEqualTo("mid");

    floor.drive("resting");
    floor.review(1);
    assertThat(floor.way("recalled")).containsExactly("A", "mid", "B");

    floor.drive("recalled");
    floor.review(2);
    assertThat(floor.way("resting")).endsWith("mid");
  }

  @Test
  void aLateClaimGivesUpNoStep() {
    TrafficScript floor = new TrafficScript(DOOR);
    floor.ask("r1", "A", "B");
    Holding early = floor.entry("r1");
    floor.review(0.2);
    floor.setOut("r1");
    floor.arrive("r1");
    floor.draft().hear(SECOND, "r1", early);
    assertThat(floor.way("r1")).containsExactly("door", "B");
  }

  @Test
  void aFreeChargerGoesToTheEmptiestRobotThere() {
    TrafficScript floor = new TrafficScript(DOOR);
    Map.of("r1", 30, "r2", 12, "r3", 20)
        .forEach(
            (robot, percent) ->
                floor.ask(
                    robot,
                    "B",
                    "B",
                    claim ->
                        claim
                            .setDuty(Duty.DUTY_WAITING_TO_CHARGE)
                            .setEnergy(Energy.newBuilder().setPercent(percent))));
    floor.review(1);
    assertThat(Stream.of("r1", "r2", "r3").filter(robot -> floor.entry(robot).getCharger()))
        .containsExactly("r2");

    floor.ask("r2", "B", "A");
    floor.review(1);
    assertThat(Stream.of("r1", "r2", "r3").filter(robot -> floor.entry(robot).getCharger()))
        .containsExactly("r3");
  }
}
