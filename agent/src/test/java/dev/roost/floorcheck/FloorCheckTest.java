package dev.roost.floorcheck;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.law.Laws;
import dev.roost.mission.Battery;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FloorCheckTest {
  private static final String BATTERY = "battery: {run_time: 2h, charge_time: 30min}\n";

  /** One robot rests at Far and one at Mid, which is on the way to the dock. */
  private static final String CORRIDOR =
      """
      robots: 2
      sites:
        Far: {target: 1, start: 1, capacity: 1}
        Mid: {target: 1, start: 1, capacity: 1}
        way: {waypoint: true, capacity: 1}
        Dock: {chargers: 1, capacity: 1}
        bay: {waypoint: true, capacity: 1}
      links: [[Far, Mid], [Mid, way], [way, Dock]]
      """;

  @Test
  void saysHowManyChargersAreNeeded() {
    String hall =
        "robots: 40\nsites: {Hall: {target: 1}, Dock: {chargers: %d}}\nlinks: [[Hall, Dock, 60]]\n";

    // 40 · 30 min / 150 min, and 40 · 60 s / (0.9 · 150 min) = 0.3 more for the way.
    assertThat(check(BATTERY + hall.formatted(5)).chargers())
        .contains(new ChargerNeeds(5, 8, 9, 60));
    assertThat(Laws.warnings(mission(BATTERY + hall.formatted(5))))
        .singleElement()
        .asString()
        .contains("40 robots need 9 chargers", "only 5", "add 4");
    assertThat(Laws.warnings(mission(BATTERY + hall.formatted(10)))).isEmpty();
  }

  @Test
  void aFleetThatStartsFullGetsItsFirstTurnsInTime() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 500; trial++) {
      Battery battery = new Battery(3600, random.nextInt(60, 7200), random.nextDouble(0.5));
      int robots = random.nextInt(1, 200);
      double way = random.nextInt(300);
      int chargers = ChargerNeeds.of(battery, robots, 0, way).needed();

      double endurance = 3600 * (1 - battery.reserve());
      double docksAt = endurance / 4 + way;
      for (int waiting = robots - chargers; waiting > 0; waiting -= chargers) {
        docksAt += docksAt / 3600 * battery.chargeSeconds() + way;
      }
      assertThat(docksAt).as("%s robots, %s", robots, battery).isLessThanOrEqualTo(endurance);
    }
  }

  @Test
  void warnsOfHalfAMission() {
    assertThat(warning(BATTERY + "robots: 10\nsites: {A: {target: 1}}"))
        .contains("no chargers", "2 chargers");
    assertThat(warning("sites: {A: {target: 1, chargers: 1}}"))
        .contains("chargers at A but no battery");
    assertThat(warning("robots: 3\nsites: {A: {target: 1, at_least: 2}, B: {at_least: 2}}"))
        .contains("too few at B");
  }

  @Test
  void namesTheSitesThatAreOutOfReach() {
    List<String> warnings =
        check(
                BATTERY
                    + """
                    robots: 4
                    sites: {Pit: {target: 1}, Top: {target: 1}, Far: {target: 1}, Near: {target: 1}, Dock: {chargers: 4}}
                    links: [[Far, Dock, 55min], [Near, Dock, 53min]]
                    one_way: [[Dock, Pit], [Top, Dock]]
                    """)
            .warnings();

    assertThat(warnings).hasSize(3);
    assertThat(warnings.get(0)).contains("from Pit to a charger");
    assertThat(warnings.get(1)).contains("back to Top,");
    assertThat(warnings.get(2)).contains("too far from Far:", "6480 s");
  }

  @Test
  void countsOnlyTheChargersThatRobotsCanStandAt() {
    FloorCheck check =
        check(
            BATTERY
                + "robots: 5\nsites: {A: {target: 1}, Dock: {chargers: 5, capacity: 2}}\nlinks: [[A, Dock]]");

    assertThat(check.chargers().orElseThrow().usable()).isEqualTo(2);
    assertThat(check.warnings()).singleElement().asString().contains("Dock (2 for 5 chargers)");
  }

  @Test
  void aFullPlaceOnTheOnlyWayNeedsSomewhereToStepAside() {
    assertThat(check(BATTERY + CORRIDOR).noRoomToPass()).containsExactly("Mid");
    assertThat(check(CORRIDOR).noRoomToPass()).isEmpty();
    assertThat(corridorWith("[way, bay]")).isEmpty();
    assertThat(corridorWith("[Dock, bay]")).containsExactly("Mid");
    assertThat(corridorWith("[Far, way]")).isEmpty();
    // Mid's robot could reach this bay only past the robot that it is to let by.
    assertThat(corridorWith("[Far, bay]")).containsExactly("Mid");
    assertThat(
            check(
                    BATTERY
                        + CORRIDOR.replace(
                            "way: {waypoint: true, capacity: 1",
                            "way: {waypoint: true, capacity: 2"))
                .noRoomToPass())
        .isEmpty();
  }

  @Test
  void aClosedBayIsNoRoom() {
    String closed =
        CORRIDOR.replace("[[", "[[way, bay], [") + "orders: {closed_links: [[way, bay]]}";

    assertThat(check(BATTERY + closed).noRoomToPass()).containsExactly("Mid");
  }

  @Test
  void chargingRobotsMustNotFillTheOnlyWayBetweenSites() {
    String floor =
        BATTERY
            + "robots: 4\nsites: {A: {target: 1}, Dock: {chargers: 2, capacity: %d}, B: {target: 1}}\n%s";

    assertThat(warning(floor.formatted(2, "links: [[A, Dock], [Dock, B]]")))
        .contains("no room to pass at Dock while");
    assertThat(check(floor.formatted(2, "one_way: [[A, Dock], [Dock, B], [B, A]]")).noRoomToPass())
        .containsExactly("Dock");
    assertThat(check(floor.formatted(3, "links: [[A, Dock], [Dock, B]]")).warnings()).isEmpty();
    assertThat(check(floor.formatted(2, "links: [[A, Dock], [Dock, B], [A, B]]")).warnings())
        .isEmpty();
  }

  @Test
  void robotsThatFillAllRoomCannotMove() {
    String pair =
        "robots: %d\nsites: {A: {target: 1, capacity: 2}, B: {target: 1, capacity: 2}}\nlinks: [[A, B]]";

    assertThat(warning(pair.formatted(4))).contains("fill all the room there is, at A and B");
    assertThat(check(pair.formatted(3)).warnings()).isEmpty();
  }

  private static List<String> corridorWith(String link) {
    return check(BATTERY + CORRIDOR.replace("[[", "[" + link + ", [")).noRoomToPass();
  }

  private static String warning(String text) {
    List<String> warnings = check(text).warnings();
    assertThat(warnings).hasSize(1);
    return warnings.get(0);
  }

  private static FloorCheck check(String text) {
    return new FloorCheck(mission(text));
  }

  private static Mission mission(String text) {
    return MissionReader.parse(text, "mission", warning -> {});
  }
}
