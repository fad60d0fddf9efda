package dev.roost.benchmarks;

import dev.roost.graph.Edge;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Floors of the kinds that users have, drawn from a seed. */
final class Floors {
  private Floors() {}

  /**
   * Stations over 5 km by 5 km, each joined to every other by a road that is not quite straight.
   */
  static Mission city(int stations, int robots) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] at =
        IntStream.range(0, stations)
            .mapToObj(i -> random.doubles(2, 0, 5000).toArray())
            .toArray(double[][]::new);
    List<Edge> edges =
        IntStream.range(0, stations * stations)
            .filter(pair -> pair / stations != pair % stations)
            .mapToObj(
                pair -> {
                  double[] from = at[pair / stations];
                  double[] to = at[pair % stations];
                  return new Edge(
                      pair / stations,
                      pair % stations,
                      Math.hypot(from[0] - to[0], from[1] - to[1])
                          * random.nextDouble(1.1, 1.4)
                          / 5);
                })
            .toList();
    List<Site> sites =
        IntStream.range(0, stations)
            .mapToObj(i -> new Site("s" + i, random.nextDouble(), Math.pow(random.nextDouble(), 4)))
            .toList();
    return Mission.builder().robots(robots).sites(sites).edges(edges).build();
  }

  /** A square of cells, of which a few are sites with random starts and targets. */
  static Mission hall(int side, int sites, int robots, double crossingSeconds) {
    SplittableRandom random = new SplittableRandom(1);
    List<Site> cells = waypoints(side * side);
    for (int cell : random.ints(0, cells.size()).distinct().limit(sites).toArray()) {
      cells.set(cell, new Site("c" + cell, random.nextDouble(), Math.pow(random.nextDouble(), 4)));
    }
    return Mission.builder()
        .robots(robots)
        .sites(cells)
        .edges(grid(side, crossingSeconds / side))
        .build();
  }

  /**
   * A square of cells a second apart, where each robot starts on a cell of its own and must end on
   * another.
   */
  static Mission oneToACell(int side, int robots) {
    List<Site> cells = waypoints(side * side);
    int[] chosen =
        new SplittableRandom(1).ints(0, cells.size()).distinct().limit(2L * robots).toArray();
    IntStream.range(0, chosen.length)
        .forEach(k -> cells.set(chosen[k], new Site("c" + chosen[k], k % 2, 1 - k % 2)));
    return Mission.builder().robots(robots).sites(cells).edges(grid(side, 1)).build();
  }

  private static List<Site> waypoints(int count) {
    return new ArrayList<>(
        IntStream.range(0, count)
            .mapToObj(cell -> new Site("c" + cell, 0, 0).withWaypoint(true))
            .toList());
  }

  private static List<Edge> grid(int side, double seconds) {
    return IntStream.range(0, side * side)
        .boxed()
        .flatMap(
            cell ->
                IntStream.of(cell % side + 1 < side ? cell + 1 : side * side, cell + side)
                    .filter(next -> next < side * side)
                    .mapToObj(next -> new Edge(cell, next, seconds)))
        .flatMap(edge -> Stream.of(edge, edge.reversed()))
        .toList();
  }
}
