package dev.roost.benchmarks;

import dev.roost.graph.Edge;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.mission.MissionReader;
import dev.roost.mission.Site;
import dev.roost.testkit.Checkout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The missions that are measured. */
final class BenchmarkMissions {
  /** The paper's sites, start and target, under the settle law. */
  static final Path QUICKSTART = Checkout.path("examples/quickstart.yaml");

  static final LawSpec PAPERS_LAW = new LawSpec.Quadratic(10, LawSpec.NO_CAP);

  private BenchmarkMissions() {}

  static Mission paper(int robots, LawSpec law) {
    return MissionReader.read(QUICKSTART, warning -> {}).toBuilder()
        .robots(robots)
        .law(law)
        .build();
  }

  /** From a random start to a uniform target, under the paper's law. One row is a chain. */
  static Mission grid(int columns, int rows, int robotsPerSite) {
    SplittableRandom random = new SplittableRandom(1);
    List<Site> sites = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int site = 0; site < columns * rows; site++) {
      sites.add(new Site("S" + site, 1, random.nextDouble()));
      if (site % columns > 0) {
        edges.addAll(link(site, site - 1));
      }
      if (site >= columns) {
        edges.addAll(link(site, site - columns));
      }
    }
    return Mission.builder()
        .sites(sites)
        .edges(edges)
        .robots(sites.size() * robotsPerSite)
        .law(PAPERS_LAW)
        .build();
  }

  static List<Edge> link(int one, int other) {
    return List.of(new Edge(one, other, 0), new Edge(other, one, 0));
  }
}
