package dev.roost.harness.batch;

import dev.roost.graph.Edge;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Missions for the tests of the models. */
public final class ModelMissions {
  private ModelMissions() {}

  public static LawSpec quadratic(double gain) {
    return new LawSpec.Quadratic(gain, Double.POSITIVE_INFINITY);
  }

  /** The paper's example, under the default law. */
  public static Mission.Builder paper(double travelSeconds) {
    return chain(
        new double[] {0.4, 0.1, 0.05, 0.35, 0.1},
        new double[] {0.1, 0.2, 0.25, 0.4, 0.05},
        travelSeconds);
  }

  public static Mission.Builder chain(double[] start, double[] target, double travelSeconds) {
    List<Edge> edges = new ArrayList<>();
    for (int site = 1; site < start.length; site++) {
      edges.add(new Edge(site - 1, site, travelSeconds));
      edges.add(new Edge(site, site - 1, travelSeconds));
    }
    return Mission.builder().sites(sites(start, target)).edges(edges);
  }

  /** A row of sites with edges that lead only onward, and every robot at the first. */
  public static Mission.Builder oneWay(int sites, double travelSeconds) {
    double[] start = new double[sites];
    double[] target = new double[sites];
    start[0] = 1;
    target[sites - 1] = 1;
    return Mission.builder()
        .sites(sites(start, target))
        .edges(IntStream.range(1, sites).mapToObj(s -> new Edge(s - 1, s, travelSeconds)).toList());
  }

  /** A connected two-way graph with every target above 0, and some sites empty at the start. */
  public static Mission.Builder randomTwoWay(SplittableRandom random) {
    int sites = random.nextInt(2, 16);
    Set<Edge> edges = new LinkedHashSet<>();
    for (int site = 1; site < sites; site++) {
      for (int link = random.nextInt(1, 4); link > 0; link--) {
        int other = random.nextInt(site);
        edges.add(new Edge(site, other, 0));
        edges.add(new Edge(other, site, 0));
      }
    }
    double[] start = random.doubles(sites, -0.5, 1).map(weight -> Math.max(0, weight)).toArray();
    double[] target = random.doubles(sites, 0.05, 1).toArray();
    return Mission.builder().sites(sites(start, target)).edges(List.copyOf(edges));
  }

  private static List<Site> sites(double[] start, double[] target) {
    return IntStream.range(0, start.length)
        .mapToObj(site -> new Site("S" + site, target[site], start[site]))
        .toList();
  }
}
