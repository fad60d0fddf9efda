package dev.roost.core.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LowerBoundsTest {
  private static final int SITES = 6;
  private static final int ROBOTS = 5;

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void agreeWithTryingEveryPairingOfRobotsAndPlaces() {
    for (int trial = 0; trial < 200; trial++) {
      List<Edge> edges =
          IntStream.range(0, SITES * SITES)
              .filter(
                  pair ->
                      pair / SITES != pair % SITES
                          && (pair % SITES == (pair / SITES + 1) % SITES || random.nextInt(3) == 0))
              .mapToObj(pair -> new Edge(pair / SITES, pair % SITES, random.nextInt(1, 50)))
              .toList();
      int[] from = random.ints(ROBOTS, 0, SITES).toArray();
      int[] to = random.ints(ROBOTS, 0, SITES).toArray();
      List<double[]> pairings = new ArrayList<>();
      pair(floydWarshall(edges), from, to, 0, pairings);

      SiteGraph graph =
          new SiteGraph(IntStream.range(0, SITES).mapToObj(i -> "s" + i).toList(), edges);
      LowerBounds bounds = LowerBounds.between(graph, counts(from), counts(to)).orElseThrow();

      assertThat(bounds.travelSeconds())
          .isEqualTo(
              pairings.stream()
                  .mapToDouble(times -> Arrays.stream(times).sum())
                  .min()
                  .orElseThrow());
      assertThat(bounds.finishSeconds())
          .contains(
              pairings.stream()
                  .mapToDouble(times -> Arrays.stream(times).max().orElseThrow())
                  .min()
                  .orElseThrow());
    }
  }

  private static void pair(
      double[][] seconds, int[] from, int[] to, int fixed, List<double[]> pairings) {
    if (fixed == ROBOTS) {
      pairings.add(
          IntStream.range(0, ROBOTS)
              .mapToDouble(robot -> seconds[from[robot]][to[robot]])
              .toArray());
    }
    for (int other = fixed; other < ROBOTS; other++) {
      int[] swapped = to.clone();
      swapped[fixed] = to[other];
      swapped[other] = to[fixed];
      pair(seconds, from, swapped, fixed + 1, pairings);
    }
  }

  private static double[][] floydWarshall(List<Edge> edges) {
    double[][] seconds = new double[SITES][SITES];
    for (int site = 0; site < SITES; site++) {
      Arrays.fill(seconds[site], Double.POSITIVE_INFINITY);
      seconds[site][site] = 0;
    }
    edges.forEach(edge -> seconds[edge.from()][edge.to()] = edge.travelSeconds());
    for (int via = 0; via < SITES; via++) {
      for (int pair = 0; pair < SITES * SITES; pair++) {
        double[] row = seconds[pair / SITES];
        row[pair % SITES] = Math.min(row[pair % SITES], row[via] + seconds[via][pair % SITES]);
      }
    }
    return seconds;
  }

  private static int[] counts(int[] sitesOfRobots) {
    int[] counts = new int[SITES];
    Arrays.stream(sitesOfRobots).forEach(site -> counts[site]++);
    return counts;
  }
}
