package dev.roost.console.maps;

import static dev.roost.mission.Site.UNLIMITED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteLimitsTest {
  private static final String CHAIN = "from,to\nA,B\nB,C\nC,D\nD,E\nE,F\n";

  @TempDir Path directory;

  @Test
  void aCapacityForEveryPlaceLeavesRoomToMoveAndSomethingToDo() {
    Mission mission = ImportOutput.ofImport(directory, CHAIN, "--capacity=2").mission();

    assertThat(mission.sites()).extracting(Site::capacity).containsOnly(2);
    assertThat(mission.robots()).isEqualTo(6);
    assertThat(mission.startCounts(6)).containsExactly(2, 2, 2, 0, 0, 0);
    assertThat(ImportOutput.ofImport(directory, CHAIN, "--capacity=2", "--robots=13").err())
        .contains("room for only 12");
  }

  @Test
  void aTableOverridesTheOptionWhereItsCellsAreFilled() {
    Path table = table("Site,Capacity,At least,Chargers\nA,none,3,\nB,,,yes\nC,5,-,4\n");

    assertThat(
            ImportOutput.ofImport(directory, CHAIN, "--capacity=2", "--targets", table)
                .mission()
                .sites())
        .extracting(Site::capacity, Site::atLeast, Site::chargers)
        .startsWith(tuple(UNLIMITED, 3, 0), tuple(2, 0, 1), tuple(5, 0, 4), tuple(2, 0, 0));
  }

  @Test
  void newTargetsLeaveAMissionsLimitsAlone() {
    String mission =
        """
        sites: {A: {target: 1, capacity: 70, at_least: 2, chargers: 3}, w: {waypoint: true}}
        links: [[A, w]]
        """;
    Path table = table("site,target,chargers\nA,2,\nw,,1\n");

    assertThat(ImportOutput.ofImport(directory, mission, "--targets", table).mission().sites())
        .extracting(Site::capacity, Site::atLeast, Site::chargers, Site::waypoint)
        .containsExactly(tuple(70, 2, 3, false), tuple(UNLIMITED, 0, 1, false));
  }

  @Test
  void refusesLimitsThatCannotHold() {
    ImportOutput.ofImport(directory, CHAIN, "--targets", table("site,capacity,at_least\nA,2,3\n"))
        .assertRefused("sites.csv:2", "at least 3 robots, but has a capacity of 2");
    ImportOutput.ofImport(directory, CHAIN, "--targets", table("site,capacity\nA,1.5\n"))
        .assertRefused("sites.csv:2", "whole number");
    ImportOutput.ofImport(directory, CHAIN, "--capacity=0").assertRefused("--capacity");
  }

  private Path table(String text) {
    return ImportOutput.save(directory.resolve("sites.csv"), text);
  }
}
