package dev.roost.console.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Site.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphLayoutTest {
  @ParameterizedTest
  @CsvSource({"2, 2", "10, 10", "7, 3", "30, 20"})
  void aGridReadsLikeAPage(int columns, int rows) {
    List<Edge> edges = new ArrayList<>();
    for (int site = 0; site < columns * rows; site++) {
      if (site % columns > 0) {
        edges.add(new Edge(site - 1, site, 0));
      }
      if (site >= columns) {
        edges.add(new Edge(site - columns, site, 0));
      }
    }
    List<Position> at = layOut(columns * rows, edges);
    for (Edge edge : edges) {
      double right = at.get(edge.to()).x() - at.get(edge.from()).x();
      double down = at.get(edge.from()).y() - at.get(edge.to()).y();
      if (edge.to() == edge.from() + 1) {
        assertThat(right).isGreaterThan(Math.abs(down));
      } else {
        assertThat(down).isGreaterThan(Math.abs(right));
      }
    }
  }

  @Test
  void sitesThatAreAllJoinedLieAsFarApartAsTheirTravelTimes() {
    List<Position> truth =
        List.of(new Position(0, 0), new Position(30, 0), new Position(30, 40), new Position(5, 5));
    List<Edge> edges =
        IntStream.range(0, 16)
            .filter(pair -> pair / 4 != pair % 4)
            .mapToObj(
                pair ->
                    new Edge(
                        pair / 4, pair % 4, distance(truth.get(pair / 4), truth.get(pair % 4))))
            .toList();
    List<Position> at = layOut(4, edges);
    for (Edge edge : edges) {
      assertThat(distance(at.get(edge.from()), at.get(edge.to())))
          .isCloseTo(edge.travelSeconds(), within(0.5));
    }
  }

  @Test
  void aRingIsRound() {
    List<Position> at =
        layOut(24, IntStream.range(0, 24).mapToObj(i -> new Edge(i, (i + 1) % 24, 0)).toList());
    double diameter = distance(at.get(0), at.get(12));
    for (int site = 0; site < 12; site++) {
      assertThat(distance(at.get(site), at.get(site + 12)) / diameter).isCloseTo(1, within(0.02));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "5, 1", "100, 8"})
  void aChainFoldsOnlyWhenLong(int sites, int rows) {
    List<Edge> edges = IntStream.range(1, sites).mapToObj(i -> new Edge(i - 1, i, 0)).toList();
    List<Position> at = layOut(sites, edges);
    assertThat(at.stream().map(Position::y).distinct()).hasSize(rows);
    assertThat(edges).allMatch(edge -> distance(at.get(edge.from()), at.get(edge.to())) == 1);
  }

  /** The hub has this many spokes, and the other sites of twelve have no edge at all. */
  @ParameterizedTest
  @ValueSource(ints = {0, 4, 11})
  void sitesThatLookAlikeStandApart(int spokes) {
    List<Position> at =
        layOut(12, IntStream.rangeClosed(1, spokes).mapToObj(i -> new Edge(0, i, 0)).toList());
    for (int site = 0; site < 12; site++) {
      for (int other = 0; other < site; other++) {
        assertThat(distance(at.get(site), at.get(other))).isBetween(0.2, 5.0);
      }
    }
  }

  private static List<Position> layOut(int sites, List<Edge> edges) {
    return GraphLayout.of(
        new SiteGraph(IntStream.range(0, sites).mapToObj(i -> "s" + i).toList(), edges));
  }

  private static double distance(Position a, Position b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }
}
