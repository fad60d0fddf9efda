package dev.roost.console.maps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.graph.Edge;
import dev.roost.mission.Site.Position;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Nav2ReaderTest {
  private static final String GRAPH =
      """
      {"type": "FeatureCollection", "features": [
        {"properties": {"id": 10, "startid": 0, "endid": 7}, "geometry": {"type": "MultiLineString"}},
        {"properties": {"id": 0}, "geometry": {"type": "Point", "coordinates": [0, 0]}},
        {"properties": {"id": 7.0}, "geometry": {"type": "Point", "coordinates": [3, 4, 0]}},
        {"properties": {"id": 11, "startid": 0, "endid": 7, "cost": 2}, "geometry": null},
        {"properties": {"id": 12, "startid": 7, "endid": 0, "metadata": {"abs_speed_limit": 0.5}},
         "geometry": {"type": "LineString", "coordinates": [[3, 4], [3, 0], [0, 0]]}},
        {"properties": {"id": 13, "startid": 7, "endid": 7}, "geometry": {"type": "LineString"}},
        {"properties": {}, "geometry": {"type": "Polygon", "coordinates": []}}
      ]}
      """;

  @TempDir Path directory;

  @Test
  void readsARouteGraphAndSaysWhatItLeftOut() {
    ImportOutput outcome = ImportOutput.ofImport(directory, GRAPH);

    assertThat(outcome.edges()).containsExactly("0 -> 7 5.0", "7 -> 0 14.0");
    assertThat(outcome.position("7")).isEqualTo(new Position(3, 4));
    assertThat(outcome.err())
        .contains("keeping the fastest: '0' -> '7'", "to itself: '7'", "'Polygon'", "'cost'");
  }

  @Test
  void takesNamesWhereNodesHaveThem() {
    String named = GRAPH.replace("\"id\": 0", "\"id\": 0, \"metadata\": {\"name\": \"dock\"}");

    assertThat(ImportOutput.ofImport(directory, named).names()).containsExactly("dock", "7");
    assertThat(ImportOutput.ofImport(directory, named, "--names", "ids").names())
        .containsExactly("0", "7");
  }

  @Test
  void refusesAGraphThatDoesNotHoldTogether() {
    ImportOutput.ofImport(directory, GRAPH.replace("7.0", "8"))
        .assertRefused("map:2:", "'7', which is not on the map");
    ImportOutput.ofImport(directory, GRAPH.replace("7.0", "0"))
        .assertRefused("map:4:", "already used on line 3");
    ImportOutput.ofImport(directory, GRAPH.replace("endid", "end"))
        .assertRefused("map:2:", "no 'endid'");
  }

  @Test
  void aPlainSpeedLimitIsAPercentageAndEdgesKeepTheirIds() {
    String slowed = GRAPH.replace("\"abs_speed_limit\": 0.5", "\"speed_limit\": 25");
    assertThat(ImportOutput.ofImport(directory, slowed, "--speed=2").mission().graph().edges())
        .containsExactly(
            new Edge(0, 1, 2.5).withId("10"), new Edge(1, 0, 14).withId("12").withMaxSpeed(0.5));
  }
}
