package dev.roost.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.mission.MissionReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BodiesTest {
  private final Bodies bodies =
      new Bodies(
          MissionReader.parse(
              """
              sites: {A: {target: 1}, B: {capacity: 1, chargers: 0}, C: {chargers: 1}}
              links: [[A, B], {from: B, to: C, capacity: 1}]
              """,
              "test",
              warning -> {}));

  @BeforeEach
  void putDown() {
    bodies.putDown("first", 1);
    bodies.putDown("second", 0);
    bodies.putDown("third", 2);
  }

  @Test
  void aPlaceIsTakenUntilItsRobotSetsOut() {
    bodies.setOut("second", 1);

    assertThat(bodies.firstExcess()).isEqualTo("second entered B, which was full");
  }

  @Test
  void aLinkHoldsBothWaysTogether() {
    bodies.setOut("first", 2);
    bodies.setOut("third", 1);

    assertThat(bodies.firstExcess()).isEqualTo("third entered B - C, which was full");
  }

  @Test
  void aHaltedRobotCannotLeaveThroughAnOriginThatIsTaken() {
    bodies.setOut("first", 2);
    bodies.setOut("second", 1);
    bodies.halt("first");
    assertThat(bodies.excesses()).isZero();

    bodies.setOut("first", 0);
    assertThat(bodies.firstExcess()).isEqualTo("first entered B, which was full");
  }

  @Test
  void chargersAreCapacitiesToo() {
    bodies.setOut("first", 2);
    bodies.arrive("first");
    bodies.setCharging("third", true);
    bodies.setCharging("first", true);

    assertThat(bodies.firstExcess()).isEqualTo("first entered the chargers at C, which was full");
  }
}
