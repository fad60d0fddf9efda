package dev.roost.core.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EdgeFlowTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void agreesWithASearchOverEveryPlacing() {
    for (int trial = 0; trial < 300; trial++) {
      SiteGraph graph = randomGraph(5, 0.35);
      int[] start = placing(5, 5);
      int[] target = placing(5, 5);
      assertThat(EdgeFlow.fewestMovesBetween(graph, start, target))
          .isEqualTo(search(graph, start, target));
    }
  }

  @Test
  void isThePlanOfReleaseOne() {
    // From release 0.1's solver. Many plans on this grid are as short.
    List<Edge> edges = new ArrayList<>();
    for (int site = 0; site < 9; site++) {
      for (int next : new int[] {site % 3 < 2 ? site + 1 : 9, site + 3}) {
        if (next < 9) {
          edges.addAll(List.of(new Edge(site, next, 0), new Edge(next, site, 0)));
        }
      }
    }
    SiteGraph grid = new SiteGraph(IntStream.range(0, 9).mapToObj(i -> "s" + i).toList(), edges);

    assertThat(plan(grid, EdgeFlow.fewestMoves(grid, new int[] {5, 0, 2, 0, 0, 0, -3, 0, -4})))
        .containsExactly(0, 5, 0, 0, 0, 0, 2, 0, 2, 3, 0, 0, 0, 2, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0);
  }

  @Test
  void itsPathsCarryEverySurplusToAShortage() {
    for (int trial = 0; trial < 100; trial++) {
      SiteGraph graph = randomGraph(12, 0.2);
      int[] surplus = random.ints(12, -5, 6).toArray();
      EdgeFlow flow = EdgeFlow.fewestMoves(graph, surplus);
      int[] left = surplus.clone();
      for (Trip path : flow.paths()) {
        left[path.from()] -= path.robots();
        left[path.to()] += path.robots();
      }
      assertThat(left)
          .containsExactly(
              IntStream.range(0, 12)
                  .map(site -> flow.unplaced(site) - flow.unfilled(site))
                  .toArray());
    }
  }

  @Test
  void leavesRobotsUnplacedRatherThanCrossAClosedSite() {
    SiteGraph chain =
        new SiteGraph(List.of("a", "b", "c"), List.of(new Edge(0, 1, 0), new Edge(1, 2, 0)));
    EdgeFlow solver =
        EdgeFlow.fewestMoves(
            chain,
            new int[] {3, 0, -2},
            edge -> chain.edge(edge).from() == 1 || chain.edge(edge).to() == 1);

    assertThat(plan(chain, solver)).containsExactly(0, 0);
    assertThat(solver.unplaced(0)).isEqualTo(3);
    assertThat(solver.unfilled(2)).isEqualTo(2);
  }

  private static int[] plan(SiteGraph graph, EdgeFlow solver) {
    return IntStream.range(0, graph.edges().size()).map(solver::moves).toArray();
  }

  private SiteGraph randomGraph(int sites, double density) {
    List<Edge> edges = new ArrayList<>();
    for (int pair = 0; pair < sites * sites; pair++) {
      if (pair / sites != pair % sites && random.nextDouble() < density) {
        edges.add(new Edge(pair / sites, pair % sites, 0));
      }
    }
    return new SiteGraph(IntStream.range(0, sites).mapToObj(i -> "s" + i).toList(), edges);
  }

  private int[] placing(int sites, int robots) {
    int[] counts = new int[sites];
    random.ints(robots, 0, sites).forEach(site -> counts[site]++);
    return counts;
  }

  private static OptionalLong search(SiteGraph graph, int[] start, int[] target) {
    Map<String, Integer> moves = new HashMap<>(Map.of(Arrays.toString(start), 0));
    Queue<int[]> frontier = new ArrayDeque<>(List.of(start));
    while (!frontier.isEmpty()) {
      int[] counts = frontier.remove();
      int sofar = moves.get(Arrays.toString(counts));
      if (Arrays.equals(counts, target)) {
        return OptionalLong.of(sofar);
      }
      for (Edge edge : graph.edges()) {
        int[] next = counts.clone();
        next[edge.to()]++;
        if (--next[edge.from()] >= 0
            && moves.putIfAbsent(Arrays.toString(next), sofar + 1) == null) {
          frontier.add(next);
        }
      }
    }
    return OptionalLong.empty();
  }
}
