package dev.roost.synthesis;

import dev.roost.graph.Edge;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.MissionWriter;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Missions to design for. */
public final class DesignMissions {
  private DesignMissions() {}

  public static Mission parse(String yaml) {
    return MissionReader.parse(yaml, "test", warning -> {});
  }

  /** The mission with this law, as a robot gets it: through the text of a file. */
  public static Mission written(Mission mission, LawSpec law) {
    return parse(MissionWriter.write(mission.toBuilder().law(law).build()));
  }

  public static Mission paper() {
    return weighted(
        path(5), new double[] {.4, .1, .05, .35, .1}, new double[] {.1, .2, .25, .4, .05});
  }

  public static Mission path(int sites) {
    return linked(sites, (a, b) -> b == a + 1);
  }

  public static Mission star(int sites) {
    return linked(sites, (a, b) -> a == 0);
  }

  public static Mission cycle(int sites) {
    return linked(sites, (a, b) -> b == a + 1 || b == a + sites - 1);
  }

  public static Mission grid(int side) {
    return linked(side * side, (a, b) -> b == a + side || (b == a + 1 && b % side != 0));
  }

  /** A uniform target, and a link wherever the test holds for a lower and a higher site. */
  public static Mission linked(int sites, BiPredicate<Integer, Integer> isLink) {
    List<Edge> edges = new ArrayList<>();
    for (int a = 0; a < sites; a++) {
      for (int b = a + 1; b < sites; b++) {
        if (isLink.test(a, b)) {
          edges.addAll(List.of(new Edge(a, b, 0), new Edge(b, a, 0)));
        }
      }
    }
    return uniform(sites, edges);
  }

  public static Mission randomTwoWay(Random random, int sites) {
    int[] parent = IntStream.range(0, sites).map(b -> random.nextInt(Math.max(1, b))).toArray();
    return linked(sites, (a, b) -> parent[b] == a || random.nextInt(sites) == 0);
  }

  /** A one-way ring in random order, and as many random chords. */
  public static Mission randomStronglyConnected(Random random, int sites) {
    List<Integer> ring = new ArrayList<>(IntStream.range(0, sites).boxed().toList());
    Collections.shuffle(ring, random);
    List<Edge> edges = new ArrayList<>();
    for (int k = 0; k < sites; k++) {
      edges.add(new Edge(ring.get(k), ring.get((k + 1) % sites), 0));
      edges.add(new Edge(random.nextInt(sites), random.nextInt(sites), 0));
    }
    return uniform(sites, edges.stream().filter(e -> e.from() != e.to()).distinct().toList());
  }

  /** Shares that differ by up to a factor of 20, some of them perhaps 0. */
  public static double[] randomShares(Random random, int sites, double chanceOfZero) {
    double[] weights =
        random
            .doubles(sites, .05, 1)
            .map(w -> random.nextDouble() < chanceOfZero ? 0 : w)
            .toArray();
    weights[random.nextInt(sites)] = 1;
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  public static Mission weighted(Mission mission, double[] start, double[] target) {
    return mission.toBuilder()
        .sites(
            IntStream.range(0, start.length)
                .mapToObj(s -> new Site(mission.graph().name(s), target[s], start[s]))
                .toList())
        .build();
  }

  public static Mission uniform(int sites, List<Edge> edges) {
    return Mission.builder()
        .sites(IntStream.range(0, sites).mapToObj(s -> new Site("s" + s, 1, 0)).toList())
        .edges(edges)
        .build();
  }
}
