package dev.roost.console.maps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.mission.Lane;
import dev.roost.mission.Mission;
import dev.roost.mission.SharedCapacity;
import dev.roost.mission.Site;
import dev.roost.mission.Site.Position;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RmfSiteReaderTest {
  /** The lift's door faces east at x = 2, so the middle of its cabin is at x = 1. */
  private static final String SITE =
      """
      {"format_version": "0.1",
       "anchors": {"30": {"Translate2D": [2, 1]}, "31": {"Translate2D": [2, -1]}},
       "levels": {
         "2": {"properties": {"name": "Upper", "elevation": 4}, "anchors": {"20": {"Translate2D": [7, 0]}}},
         "1": {"properties": {"name": "Ground", "elevation": 0},
               "anchors": {"10": {"Translate2D": [5, 0]}, "11": {"Pose3D": {"trans": [5, 3, 0]}},
                           "12": {"Translate2D": [9, 0]}, "13": {"Translate2D": [9, 9]}},
               "doors": {"14": {"name": "gate"}}}},
       "lifts": {"32": {"cabin_anchors": {"33": {"CategorizedTranslate2D": {"General": [0, 0]}}},
         "properties": {"name": "east", "reference_anchors": [30, 31], "cabin": {"Rect": {"width": 2, "depth": 1.73}}}}},
       "navigation": {"guided": {
         "graphs": {"40": {"name": "tugs"}, "41": {"name": "carts"}},
         "lanes": {
           "50": {"anchors": [10, 11], "forward": {"speed_limit": 0.5}, "reverse": {"Different": {}}, "graphs": "All"},
           "51": {"anchors": [10, 12], "reverse": "Disable", "mutex": 70, "graphs": {"AllExcept": [40]}},
           "52": {"anchors": [10, 33], "graphs": {"Only": [40]}},
           "53": {"anchors": [33, 20], "graphs": {"Only": [40]}}},
         "locations": {
           "60": {"anchor": 11, "name": "dock", "tags": ["Charger", "ParkingSpot"], "graphs": "All"},
           "61": {"anchor": 20, "name": "ward", "tags": [], "graphs": "All"},
           "62": {"anchor": 13, "name": "shed", "tags": [], "graphs": "All"}},
         "mutex_groups": {"70": {"name": "narrows"}}}}}
      """;

  @TempDir Path directory;

  @Test
  void readsLanesLocationsAndLifts() {
    ImportOutput outcome = ImportOutput.ofImport(directory, SITE, "--lift-time=40");
    assertThat(outcome.edges())
        .containsExactlyInAnyOrder(
            "Ground-10 -> dock 6.0",
            "dock -> Ground-10 3.0",
            "Ground-10 -> Ground-12 4.0",
            "Ground-10 -> Ground-33 4.0",
            "Ground-33 -> Ground-10 4.0",
            "Ground-33 -> Upper-33 40.0",
            "Upper-33 -> Ground-33 40.0",
            "Upper-33 -> ward 6.0",
            "ward -> Upper-33 6.0");
    assertThat(outcome.position("Upper-33")).isEqualTo(new Position(1, 0));
    assertThat(outcome.waypoints())
        .containsExactly("Ground-10", "Ground-12", "Ground-33", "Upper-33");
    assertThat(outcome.err())
        .contains("'gate'", "'narrows'", "on no lane: 'shed'", "parking spots");
  }

  @Test
  void keepsChargersLiftsAndMutexGroups() {
    Mission mission =
        ImportOutput.ofImport(directory, SITE.replace("\"ward\",", "\"ward\", \"mutex\": 70,"))
            .mission();

    assertThat(mission.sites())
        .filteredOn(site -> site.chargers() == 1)
        .extracting(Site::name)
        .containsExactly("dock");
    assertThat(mission.sharedCapacities())
        .containsExactly(
            new SharedCapacity(
                "narrows", 1, List.of("ward"), List.of(new Lane("Ground-10", "Ground-12"))),
            new SharedCapacity(
                "east",
                1,
                List.of("Ground-33", "Upper-33"),
                List.of(new Lane("Ground-33", "Upper-33"))));
  }

  @Test
  void takesOneGraphByItsName() {
    assertThat(ImportOutput.ofImport(directory, SITE, "--fleet=carts").names())
        .containsExactly("Ground-10", "dock", "Ground-12");
  }

  @Test
  void refusesWhatItCannotPlace() {
    ImportOutput.ofImport(directory, SITE.replace("[10, 12]", "[10, 99]"))
        .assertRefused("anchor 99");
    ImportOutput.ofImport(directory, "(\n  format_version: \"0.1\",\n)")
        .assertRefused(".site.json");
  }
}
