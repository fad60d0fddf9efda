package dev.roost.console.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.mission.Lane;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.SharedCapacity;
import dev.roost.mission.Site;
import dev.roost.mission.Site.Position;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RmfReaderTest {
  private static final String GRAPH =
      """
      building_name: ward
      levels:
        L1:
          lanes:
          - [0, 1, {speed_limit: 0.5}]
          - - 1
            - 0
            - {door_name: main, speed_limit: 0}
          vertices:
          - [0, 0, {name: 'no', is_charger: true}]
          - [3, 4, {name: '', lift: east}]
        L2:
          lanes: [[0, 1, {is_bidirectional: true}]]
          vertices:
          - [3, 4, {name: L1-1, lift: east}]
          - [3, 6, {name: 'no'}]
      """;

  /** L1 has 10 pixels to the metre. L2 is drawn twice as large, shifted, and turned by 90°. */
  private static final String BUILDING =
      """
      name: ward
      levels:
        L2:
          elevation: 4
          fiducials: [[500, 100, a], [500, 300, b]]
          lanes: [[0, 1, {bidirectional: [4, true], graph_idx: [2, 0]}]]
          vertices: [[420, 160, 0, cabin], [420, 260, 0, office]]
        L1:
          elevation: 0
          fiducials: [[0, 0, a], [100, 0, b]]
          measurements: [[0, 3, {distance: [3, 20]}]]
          lanes:
            - [0, 1, {bidirectional: [4, true], graph_idx: [2, 0], speed_limit: [3, 0]}]
            - [0, 2, {bidirectional: [4, false], graph_idx: [2, 1], speed_limit: [3, 0.25]}]
          vertices:
            - [0, 0, 0, dock, {is_charger: [4, true]}]
            - [30, 40, 0, ""]
            - [10, 0, 0, store]
            - [200, 0, 0, ""]
      lifts:
        east: {x: 31, y: 41, yaw: 0, width: 2, depth: 2, level_doors: {L1: [d], L2: [d]}}
      reference_level_name: L1
      """;

  @TempDir Path directory;

  @Test
  void readsANavigationGraph() {
    ImportOutput outcome = ImportOutput.ofImport(directory, GRAPH, "--speed", 2, "--names", "ids");

    assertThat(outcome.edges())
        .containsExactly(
            "no -> L1-1_ 10.0",
            "L1-1_ -> no 2.5",
            "L1-1_ -> L1-1 15.0",
            "L1-1 -> L1-1_ 15.0",
            "L1-1 -> no-L2-1 1.0",
            "no-L2-1 -> L1-1 1.0");
    assertThat(outcome.position("no-L2-1")).isEqualTo(new Position(3, 6));
    assertThat(outcome.err())
        .contains(
            "for unnamed vertices: 'L1-1_'",
            "name was taken: 'no-L2-1'",
            "at once: 'main'",
            "'east'");
    assertThat(outcome.waypoints()).containsExactly("L1-1_", "L1-1");
    assertThat(outcome.mission().sites())
        .extracting(Site::level)
        .containsExactly("L1", "L1", "L2", "L2");
    assertThat(outcome.mission().graph().edge(0).maxSpeed()).isEqualTo(0.5);
  }

  @Test
  void bringsEachLevelOfABuildingIntoMetres() {
    ImportOutput outcome = ImportOutput.ofImport(directory, BUILDING);

    assertThat(outcome.position("L1-x30y40")).isEqualTo(new Position(3, -4));
    assertThat(outcome.position("cabin")).isEqualTo(new Position(3, -4));
    assertThat(outcome.position("office")).isEqualTo(new Position(8, -4));
    assertThat(outcome.edges())
        .containsExactly(
            "dock -> L1-x30y40 5.0",
            "dock -> store 4.0",
            "L1-x30y40 -> dock 5.0",
            "L1-x30y40 -> cabin 15.0",
            "cabin -> L1-x30y40 15.0",
            "cabin -> office 5.0",
            "office -> cabin 5.0");
    assertThat(outcome.err()).contains("corners of walls: 'L1-3'", "several fleets");
  }

  @Test
  void keepsALiftAndAMutexGroupOfOneNameApart() {
    String building =
        BUILDING
            .replace("speed_limit: [3, 0.25]", "mutex: [1, east]")
            .replace("0, store]", "0, store, {mutex: [1, east]}]")
            .replace("0, office]", "0, office, {mutex: [1, '']}]");

    assertThat(ImportOutput.ofImport(directory, building).mission().sharedCapacities())
        .containsExactly(
            new SharedCapacity("east", 1, List.of("store"), List.of(new Lane("dock", "store"))),
            new SharedCapacity(
                "lift 1",
                1,
                List.of("L1-x30y40", "cabin"),
                List.of(new Lane("L1-x30y40", "cabin"))));
    ImportOutput trimmed = ImportOutput.ofImport(directory, building, "--largest-part");
    assertThat(trimmed.mission().sharedCapacities())
        .extracting(SharedCapacity::name)
        .containsExactly("east");
    assertThat(trimmed.err())
        .contains("dropped mutex groups that have no place or lane on the map: 'east'");
    ImportOutput plain = ImportOutput.ofImport(directory, building, "--ignore-limits");
    assertThat(plain.mission().sharedCapacities()).isEmpty();
    assertThat(plain.err()).contains("dropped lifts, so any number");
  }

  @Test
  void anUnnamedChargerIsASiteWithoutATarget() {
    Mission mission =
        ImportOutput.ofImport(directory, BUILDING.replace("0, dock,", "0, '',")).mission();

    assertThat(mission.sites().get(0))
        .extracting(Site::waypoint, Site::target, Site::chargers)
        .containsExactly(false, 0.0, 1);
  }

  @Test
  void takesOneFleetsLanes() {
    assertThat(ImportOutput.ofImport(directory, BUILDING, "--fleet", 1).edges())
        .containsExactly("dock -> store 4.0");
    ImportOutput.ofImport(directory, BUILDING, "--fleet", 7).assertRefused("use one of: 0, 1");
  }

  @Test
  void projectsLongitudesAndLatitudes() {
    ImportOutput outcome =
        ImportOutput.ofImport(
            directory,
            """
            coordinate_system: wgs84
            levels: {L1: {vertices: [[10, 60, 0, a], [10.001, 60.001, 0, b]], lanes: [[0, 1, {}]]}}
            """);

    // At 60° north, WGS 84 has 55.800 km to a degree of longitude and 111.412 km to one of
    // latitude.
    assertThat(outcome.position("b").x()).isCloseTo(55.800, within(0.001));
    assertThat(outcome.position("b").y()).isCloseTo(111.412, within(0.001));
  }

  private static final String AISLES =
      """
      levels:
        L1:
          vertices: [%s[0, 0, {name: dock}], [%s, 0, {}], [5, -3.25, {}], [9, 0, {name: dock}]]
          lanes: [[%d, %d, {}]]
      """;

  @Test
  void deletingAVertexRenamesNoOther() {
    List<String> names = List.of("dock", "L1-x5y0", "L1-x5y-3.3", "dock-L1-x9y0");

    assertThat(ImportOutput.ofImport(directory, AISLES.formatted("[7, 7, {}], ", 5, 1, 2)).names())
        .endsWith(names.toArray(String[]::new));
    assertThat(ImportOutput.ofImport(directory, AISLES.formatted("", 5, 0, 1)).names())
        .isEqualTo(names);
  }

  @Test
  void aVertexKeepsItsEarlierNameThoughItIsNudgedAndItsIndexShifts() {
    Path out = directory.resolve("mission.yaml");
    ImportOutput.ofImport(
        directory, AISLES.formatted("[7, 7, {}], ", 5, 1, 2), "--names", "ids", "-o", out);
    String nudged = AISLES.formatted("", 5.3, 0, 1);

    assertThat(ImportOutput.ofImport(directory, nudged, "--names-from", out).names())
        .containsExactly("dock", "L1-2", "L1-3", "dock-L1-4");
    assertThat(ImportOutput.ofImport(directory, AISLES.formatted("", 6, 0, 1), "-o", out).err())
        .contains("kept the names of the earlier import: 'L1-x5y-3.3' -> 'L1-3'");
    assertThat(MissionReader.read(out, warning -> {}).graph().sites())
        .containsExactly("dock", "L1-x6y0", "L1-3", "dock-L1-4");
  }

  @Test
  void aTableMayStillNameAVertexByItsIndex() {
    Path table = ImportOutput.save(directory.resolve("targets.csv"), "site,target\nL1-2,1");

    assertThat(
            ImportOutput.ofImport(directory, AISLES.formatted("", 5, 0, 1), "--targets", table)
                .mission()
                .targetCounts(1))
        .containsExactly(0, 0, 1, 0);
  }

  @Test
  void refusesALaneToNoVertex() {
    ImportOutput.ofImport(directory, GRAPH.replace("[0, 1, {speed", "[0, 2, {speed"))
        .assertRefused("map:5: there is no vertex 2");
  }
}
