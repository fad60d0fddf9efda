package dev.roost.console.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.graph.Edge;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LifReaderTest {
  /** The trajectory is a quarter of a circle of radius 10. */
  private static final String LAYOUTS =
      """
      {"metaInformation": {"lifVersion": "1.0.0"}, "layouts": [
        {"layoutId": "ground",
         "nodes": [
           {"nodeId": "1", "nodeName": "Dock", "nodePosition": {"x": 10, "y": 0}},
           {"nodeId": "2", "nodePosition": {"x": 0, "y": 10}}],
         "edges": [
           {"startNodeId": "1", "endNodeId": "2", "vehicleTypeEdgeProperties": [
             {"vehicleTypeId": "tug", "maxSpeed": 0.5, "trajectory": {
               "degree": 2, "knotVector": [0, 0, 0, 1, 1, 1], "controlPoints": [
                 {"x": 10, "y": 0}, {"x": 10, "y": 10, "weight": 0.70710678}, {"x": 0, "y": 10}]}}]},
           {"startNodeId": "2", "endNodeId": "3", "vehicleTypeEdgeProperties": [{"vehicleTypeId": "fork"}]}],
         "stations": [{"stationId": "S1", "stationName": "Press", "interactionNodeIds": ["2"]}]},
        {"layoutId": "yard", "edges": [], "nodes": [
           {"nodeId": "3", "nodePosition": {"x": 0, "y": 12},
            "vehicleTypeNodeProperties": [{"vehicleTypeId": "fork"}]}]}
      ]}
      """;

  @TempDir Path directory;

  @Test
  void keepsTheIdsThatVehiclesKnowAndMeasuresCurves() {
    ImportOutput outcome = ImportOutput.ofImport(directory, LAYOUTS);

    assertThat(outcome.edges()).hasSize(2).endsWith("2 -> 3 2.0");
    assertThat(outcome.mission().graph().edge(0).travelSeconds())
        .isCloseTo(10 * Math.PI, within(0.002));
    assertThat(outcome.err()).contains("merged layouts: 'ground', 'yard'", "'fork', 'tug'", "'S1'");
  }

  @Test
  void takesOneVehicleType() {
    ImportOutput outcome = ImportOutput.ofImport(directory, LAYOUTS, "--fleet", "tug");

    assertThat(outcome.names()).containsExactly("1", "2");
    assertThat(outcome.edges()).hasSize(1);
  }

  @Test
  void aTableMayNameANodeByItsLabelOrItsStation() {
    Path table = ImportOutput.save(directory.resolve("t.csv"), "station,target\nDock,1\nPress,3\n");

    assertThat(
            ImportOutput.ofImport(directory, LAYOUTS, "--targets", table).mission().targetCounts(4))
        .containsExactly(1, 3, 0);
  }

  @Test
  void takesAStraightLineForABrokenCurveAndSaysSo() {
    ImportOutput outcome =
        ImportOutput.ofImport(directory, LAYOUTS.replace("[0, 0, 0, 1", "[0, 1"));
    assertThat(outcome.edges()).startsWith("1 -> 2 28.284");
    assertThat(outcome.err()).contains("make no curve: '1' -> '2'");
  }

  @Test
  void nodesWithNoNameAndNoStationAreWaypoints() {
    assertThat(ImportOutput.ofImport(directory, LAYOUTS).waypoints()).containsExactly("3");
  }

  @Test
  void aChangeOfFloorIsNoFlatDistance() {
    String byLayout = LAYOUTS.replace("\"yard\",", "\"yard\", \"layoutLevelId\": \"2\",");
    String byMap = LAYOUTS.replaceAll("\"nodeId\": \"(.)\",", "$0 \"mapId\": \"m$1\",");
    assertThat(ImportOutput.ofImport(directory, byLayout).edges()).endsWith("2 -> 3 15.0");
    assertThat(ImportOutput.ofImport(directory, byMap).edges()).endsWith("2 -> 3 15.0");
    assertThat(ImportOutput.ofImport(directory, byMap).mission().sites().get(2).level())
        .isEqualTo("m3");
  }

  @Test
  void readsTheDraftOfVersionTwo() {
    String draft =
        """
        {"origins": [{"originId": "plant", "layouts": [{"layoutId": "hall",
          "nodes": [{"nodeId": "P", "nodePosition": {"x": 0, "y": 0}}, {"nodeId": "Q", "nodePosition": {"x": 0, "y": 3}}],
          "edges": [{"edgeId": "up", "startNodeId": "P", "endNodeId": "Q", "mobileRobotTypeEdgeProperties": [
            {"mobileRobotTypes": [{"manufacturer": "Acme", "seriesName": "Tug"}], "maximumSpeed": 0.25},
            {"mobileRobotTypes": [{"manufacturer": "Acme", "seriesName": "Cart"}], "maximumSpeed": 0.5}]}]}]}]}
        """;
    assertThat(
            ImportOutput.ofImport(directory, draft, "--fleet=Acme.Cart").mission().graph().edges())
        .containsExactly(new Edge(0, 1, 6).withId("up").withMaxSpeed(0.5));
  }
}
