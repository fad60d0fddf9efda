package dev.roost.harness.run;

import static dev.roost.harness.run.BodyChange.ARRIVED;
import static dev.roost.harness.run.BodyChange.CLEARED;
import static dev.roost.harness.run.BodyChange.FELL_BACK;
import static dev.roost.harness.run.BodyChange.HALTED;
import static dev.roost.harness.run.BodyChange.SET_OUT;
import static dev.roost.harness.run.BodyChange.TURNED_BACK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.drive.Move;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BodiesTest {
  private static final Mission MISSION =
      parse(
          """
          sites: {A: {target: 1}, B: {capacity: 1, chargers: 0}, C: {chargers: 1}}
          links: [[A, B], {from: B, to: C, capacity: 1}]
          """);

  private final List<String> excesses = new ArrayList<>();
  private Bodies bodies = new Bodies(MISSION);

  private static Mission parse(String text) {
    return MissionReader.parse(text, "test", warning -> {});
  }

  @BeforeEach
  void putDown() {
    bodies.onExcess(excess -> excesses.add(excess.describe()));
    bodies.putDown("first", 1);
    bodies.putDown("second", 0);
    bodies.putDown("third", 2);
  }

  /** The way is given as in "AB". */
  private void move(String robot, String way, BodyChange... changes) {
    Move move =
        new Move(
            1,
            MISSION.sites().get(way.charAt(0) - 'A'),
            MISSION.sites().get(way.charAt(1) - 'A'),
            1);
    for (BodyChange change : changes) {
      bodies.apply(robot, change, move);
    }
  }

  @Test
  void aPlaceIsTakenUntilItsRobotIsClearOfIt() {
    move("first", "BC", SET_OUT);
    move("second", "AB", SET_OUT);

    assertThat(excesses).containsExactly("second entered B, which was full with first");
  }

  @Test
  void aLinkHoldsBothWaysTogether() {
    move("first", "BC", SET_OUT, CLEARED);
    move("third", "CB", SET_OUT);

    assertThat(excesses).containsExactly("third entered B - C, which was full with first");
  }

  @Test
  void aHaltedRobotNeverMakesWay() {
    move("second", "AB", SET_OUT, CLEARED, HALTED);
    excesses.clear();
    move("first", "BA", SET_OUT, CLEARED, ARRIVED);
    move("third", "CB", SET_OUT);

    assertThat(excesses).containsExactly("third entered B, which was full with second");
  }

  @Test
  void aHaltedRobotThatTurnsBackEntersItsOrigin() {
    move("first", "BC", SET_OUT, CLEARED, HALTED);
    move("second", "AB", SET_OUT);
    assertThat(excesses).isEmpty();

    move("first", "BC", TURNED_BACK);
    assertThat(excesses).containsExactly("first entered B, which was full with second");
  }

  @Test
  void aRobotThatFellBackCannotLeaveThroughAnOriginThatIsTaken() {
    move("first", "BC", SET_OUT, CLEARED);
    move("second", "AB", SET_OUT);
    move("first", "BC", FELL_BACK);
    assertThat(excesses).isEmpty();

    move("first", "BA", SET_OUT);
    assertThat(excesses).containsExactly("first entered B, which was full with second");
  }

  @Test
  void aRobotStaysInALiftWhoseLaneARevisionRemoves() {
    String floor =
        """
        sites: {A: {target: 1}, B: {}, C: {}}
        links: [[A, B], [A, C]%s]
        shared_capacity: {lift: {capacity: 1, links: [[A, C]%<s]}}
        """;
    bodies = new Bodies(parse(floor.formatted(", [B, C]")));
    putDown();
    move("first", "BC", SET_OUT, CLEARED);
    bodies.revise(parse(floor.formatted("")));
    move("second", "AC", SET_OUT);

    assertThat(excesses).containsExactly("second entered lift, which was full with first");
  }

  @Test
  void chargersAreCapacitiesToo() {
    move("first", "BC", SET_OUT, CLEARED, ARRIVED);
    bodies.setCharging("third", true);
    bodies.setCharging("first", true);

    assertThat(excesses)
        .containsExactly("first entered the chargers at C, which was full with third");
  }
}
