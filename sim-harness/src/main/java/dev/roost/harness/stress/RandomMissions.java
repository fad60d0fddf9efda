package dev.roost.harness.stress;

import dev.roost.graph.Edge;
import dev.roost.mission.Connectivity;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import dev.roost.mission.SharedCapacity;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** Missions on strongly connected graphs, so that the target stays in reach whatever happens. */
public final class RandomMissions {
  private RandomMissions() {}

  /** The chords of a ring are one-way too. */
  public enum Shape {
    CHAIN,
    TREE,
    GRID,
    ONE_WAY_RING,
    RING_WITH_CHORDS
  }

  /** A mission with a random start, and a random target in which a third of the sites have none. */
  public static Mission draw(
      SplittableRandom random, Shape shape, int sites, int robots, double longestTravelSeconds) {
    List<Double> target = weights(random, sites);
    boolean bunched = random.nextInt(4) == 0;
    int crowded = random.nextInt(sites);
    List<Site> places = new ArrayList<>();
    for (int site = 0; site < sites; site++) {
      double start = bunched ? (site == crowded ? 1 : 0) : random.nextDouble();
      places.add(new Site("s" + site, target.get(site), start));
    }
    List<Edge> edges =
        edges(random, shape, sites, () -> random.nextDouble() * longestTravelSeconds);
    return Mission.builder().name("random").robots(robots).sites(places).edges(edges).build();
  }

  /** The same map under one of the paper's laws, which need a target at every site. */
  static Mission withFeedbackLaw(SplittableRandom random, Mission mission) {
    List<LawSpec> laws =
        List.of(
            LawSpec.Linear.DEFAULTS,
            new LawSpec.Quadratic(1, 0.2),
            new LawSpec.Constant(List.of(), 0.05));
    return mission.toBuilder()
        .sites(
            mission.sites().stream()
                .map(site -> site.withTarget(site.waypoint() ? 0 : random.nextDouble(0.1, 1)))
                .toList())
        .law(laws.get(random.nextInt(laws.size())))
        .build();
  }

  /** Each site with no target may become a waypoint, and each waypoint a site. */
  static Mission withWaypoints(SplittableRandom random, Mission mission) {
    return mission.toBuilder()
        .sites(
            mission.sites().stream()
                .map(site -> site.withWaypoint(site.target() == 0 && random.nextInt(4) > 0))
                .toList())
        .build();
  }

  /** Two or three zones, each a run of sites. */
  static Mission withZones(SplittableRandom random, Mission mission) {
    int zones = random.nextInt(2, 4);
    Map<String, List<String>> brokers = new LinkedHashMap<>();
    List<Site> sites = new ArrayList<>();
    for (Site site : mission.sites()) {
      String zone = "z" + sites.size() * zones / mission.sites().size();
      brokers.put(zone, List.of("mqtt://" + zone));
      sites.add(
          new Site(site.name(), site.target(), site.start(), null, zone)
              .withWaypoint(site.waypoint()));
    }
    return mission.toBuilder().sites(sites).zoneBrokers(brokers).build();
  }

  /** The mission on another map, and perhaps with other waypoints. */
  static Mission revise(SplittableRandom random, Mission mission, boolean mayHaveWaypoints) {
    Mission revised = remap(random, mission);
    return mayHaveWaypoints && mission.law() instanceof LawSpec.Settle
        ? withWaypoints(random, revised)
        : revised;
  }

  /** Its shared capacities, without the lanes that its map lacks. */
  private static List<SharedCapacity> sharedOn(Mission mission) {
    return mission.sharedCapacities().stream()
        .map(
            shared ->
                new SharedCapacity(
                    shared.name(),
                    shared.capacity(),
                    shared.places(),
                    shared.lanes().stream()
                        .filter(lane -> lane.edges(mission.graph()).findAny().isPresent())
                        .toList()))
        .filter(shared -> !shared.places().isEmpty() || !shared.lanes().isEmpty())
        .toList();
  }

  /** The mission with its sites in another order, and perhaps a lane fewer. */
  static Mission remap(SplittableRandom random, Mission mission) {
    List<Integer> order = new ArrayList<>();
    IntStream.range(0, mission.sites().size())
        .forEach(site -> order.add(random.nextInt(site + 1), site));
    List<Edge> edges =
        mission.graph().edges().stream()
            .map(
                edge ->
                    new Edge(
                            order.indexOf(edge.from()),
                            order.indexOf(edge.to()),
                            edge.travelSeconds())
                        .withCapacity(edge.capacity(), edge.sharesCapacity()))
            .toList();
    Mission reordered =
        mission.toBuilder()
            .sites(order.stream().map(mission.sites()::get).toList())
            .edges(edges)
            .build();
    Edge dropped = edges.get(random.nextInt(edges.size()));
    Mission narrowed =
        reordered.toBuilder()
            .edges(
                edges.stream()
                    .filter(
                        edge ->
                            !Set.of(edge.from(), edge.to())
                                .equals(Set.of(dropped.from(), dropped.to())))
                    .toList())
            .build();
    narrowed = narrowed.toBuilder().sharedCapacities(sharedOn(narrowed)).build();
    BitSet all = Connectivity.sitesWhere(narrowed.graph(), site -> true);
    return Connectivity.groups(narrowed.graph(), all, 2).size() == 1 ? narrowed : reordered;
  }

  static List<Double> weights(SplittableRandom random, int sites) {
    List<Double> weights = new ArrayList<>();
    IntStream.range(0, sites)
        .forEach(
            i -> weights.add(random.nextInt(i + 1), i < sites / 3 ? 0 : random.nextDouble(0.1, 1)));
    return List.copyOf(weights);
  }

  static List<Edge> edges(
      SplittableRandom random, Shape shape, int sites, DoubleSupplier travelSeconds) {
    Set<Edge> edges = new LinkedHashSet<>();
    int width = (int) Math.ceil(Math.sqrt(sites));
    for (int site = 0; site < sites; site++) {
      switch (shape) {
        case CHAIN -> link(edges, site, site - 1);
        case TREE -> link(edges, site, site == 0 ? -1 : random.nextInt(site));
        case GRID -> {
          link(edges, site, site % width == 0 ? -1 : site - 1);
          link(edges, site, site - width);
        }
        case ONE_WAY_RING -> edges.add(new Edge(site, (site + 1) % sites, 0));
        case RING_WITH_CHORDS -> {
          edges.add(new Edge(site, (site + 1) % sites, 0));
          edges.add(new Edge(random.nextInt(sites), random.nextInt(sites), 0));
        }
      }
    }
    return edges.stream()
        .filter(edge -> edge.from() != edge.to())
        .map(edge -> new Edge(edge.from(), edge.to(), travelSeconds.getAsDouble()))
        .toList();
  }

  private static void link(Set<Edge> edges, int site, int other) {
    if (other >= 0) {
      edges.add(new Edge(site, other, 0));
      edges.add(new Edge(other, site, 0));
    }
  }
}
