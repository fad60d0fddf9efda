package dev.roost.console.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.GraphExporter;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphMlReaderTest {
  @TempDir Path directory;

  @Test
  void readsKeysDefaultsAndDirections() {
    ImportOutput outcome =
        ImportOutput.ofImport(
            directory,
            """
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="d0" for="node" attr.name="X"/>
              <key id="d1" for="node" attr.name="Y"><default>4</default></key>
              <key id="d2" for="edge" attr.name="length_mm"/>
              <key id="d3" for="edge" attr.name="weight"/>
              <key id="d4" for="node" attr.name="target"/>
              <graph edgedefault="undirected">
                <edge source="A" target="B"><data key="d3">9</data></edge>
                <edge source="B" target="C" directed="true"><data key="d2">2500</data></edge>
                <node id="A"><data key="d0">0</data><data key="d1">0</data></node>
                <node id="B"><data key="d0">3</data><data key="d4">1</data></node>
                <node id="C"><data key="d0">9</data><data key="d4">3</data></node>
              </graph>
            </graphml>
            """);

    assertThat(outcome.edges()).containsExactly("A -> B 5.0", "B -> A 5.0", "B -> C 2.5");
    assertThat(outcome.mission().targetCounts(4)).containsExactly(0, 1, 3);
    assertThat(outcome.err()).contains("ignored attributes: 'weight'");
  }

  @Test
  void readsADrawingFromYed() {
    ImportOutput outcome =
        ImportOutput.ofImport(
            directory,
            """
            <graphml xmlns:y="http://www.yworks.com/xml/graphml">
              <key for="node" id="d6" yfiles.type="nodegraphics"/>
              <graph edgedefault="directed">
                <node id="n0"><data key="d6"><y:ShapeNode><y:Geometry x="0" y="0"/>
                  <y:NodeLabel>Halle
                  Süd<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
                <node id="n1"><graph edgedefault="directed">
                  <node id="n1::n0"><data key="d6"><y:ShapeNode><y:Geometry x="30" y="40"/>
                    <y:NodeLabel>#1</y:NodeLabel></y:ShapeNode></data></node>
                </graph></node>
                <edge source="n0" target="n1::n0"/>
              </graph>
            </graphml>
            """,
            "--scale",
            0.1);

    assertThat(outcome.edges()).containsExactly("Halle Süd -> #1 5.0");
    assertThat(outcome.err()).contains("dissolved groups", "pixels", "after their labels");
  }

  @Test
  void readsWhatJGraphTWrites() {
    Graph<String, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    List.of("<a> & \"b\"", "no").forEach(graph::addVertex);
    graph.addEdge("<a> & \"b\"", "no");
    GraphMLExporter<String, DefaultEdge> graphMl = new GraphMLExporter<>();
    graphMl.setExportVertexLabels(true);
    DOTExporter<String, DefaultEdge> dot = new DOTExporter<>();
    dot.setVertexAttributeProvider(name -> Map.of("label", DefaultAttribute.createAttribute(name)));

    for (GraphExporter<String, DefaultEdge> exporter : List.of(graphMl, dot)) {
      StringWriter text = new StringWriter();
      exporter.exportGraph(graph, text);

      assertThat(ImportOutput.ofImport(directory, text.toString()).edges())
          .containsExactly("<a> & \"b\" -> no 0.0");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"9|400.0", "['18', '9']|400.0", "5 mph|447.387", "DE:zone30|100.0", "walk|100.0"})
  void readsStreetsInDegreesAndKilometresAnHour(String limit, String seconds) {
    String streets =
        """
        <graphml><graph edgedefault="directed"><data key="crs">EPSG:4326</data>
          <node id="a"><data key="x">10</data><data key="y">60</data></node>
          <node id="b"><data key="x">10.001</data><data key="y">60</data></node>
          <edge source="a" target="b"><data key="length">1000</data><data key="maxspeed">%s</data>
            <data key="oneway">[False, True]</data></edge>
        </graph></graphml>
        """;
    ImportOutput outcome = ImportOutput.ofImport(directory, streets.formatted(limit), "--speed=10");
    assertThat(outcome.edges()).containsExactly("a -> b " + seconds);
    // At 60° north, WGS 84 has 55.800 km to a degree of longitude.
    assertThat(outcome.position("b").x()).isBetween(55.799, 55.801);
  }

  @Test
  void anUndirectedEdgeCannotSayWhichWayIsAllowed() {
    String graph =
        "<graphml><graph edgedefault='undirected'><node id='a'/><node id='b'/>"
            + "<edge source='a' target='b'><data key='oneway'>True</data></edge></graph></graphml>";
    assertThat(ImportOutput.ofImport(directory, graph).edges()).hasSize(2);
    assertThat(ImportOutput.ofImport(directory, graph).err()).contains("which way they lead");
    assertThat(ImportOutput.ofImport(directory, graph, "--one-way").edges())
        .containsExactly("a -> b 0.0");
  }
}
