package dev.roost.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SiteGraphTest {
  @Test
  void aCallerCannotSpoilItThroughItsArrays() {
    SiteGraph graph =
        new SiteGraph(List.of("A", "B"), List.of(new Edge(0, 1, 0), new Edge(1, 0, 0)));
    graph.edgesOut(0)[0] = 9;
    graph.edgesIn(0)[0] = 9;
    graph.neighbours(0)[0] = 9;

    assertThat(graph.edgesOut(0)).containsExactly(0);
    assertThat(graph.edgesIn(0)).containsExactly(1);
    assertThat(graph.neighbours(0)).containsExactly(1);
  }
}
