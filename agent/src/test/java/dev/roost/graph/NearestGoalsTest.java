package dev.roost.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NearestGoalsTest {
  private static final int NODES = 20;

  @Test
  void agreesWithASearchFromEachNodeTiesIncluded() {
    SplittableRandom random = new SplittableRandom(1);
    List<String> names = IntStream.range(0, NODES).mapToObj(Integer::toString).toList();
    for (int trial = 0; trial < 100; trial++) {
      List<Edge> edges = new ArrayList<>();
      for (int pair = 0; pair < NODES * NODES; pair++) {
        if (pair / NODES != pair % NODES && random.nextInt(10) == 0) {
          edges.add(new Edge(pair / NODES, pair % NODES, random.nextInt(3)));
        }
      }
      CostedGraph map = CostedGraph.byTime(new SiteGraph(names, edges));

      assertThat(NearestGoals.of(map, new int[] {0, 5, 10, 15}))
          .containsExactly(
              IntStream.range(0, NODES)
                  .map(
                      node ->
                          new ShortestPaths(map, node, new BitSet()).nearest(goal -> goal % 5 == 0))
                  .toArray());
    }
  }
}
