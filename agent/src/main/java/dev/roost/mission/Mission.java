package dev.roost.mission;

import dev.roost.InputException;
import dev.roost.Internal;
import dev.roost.graph.CostedGraph;
import dev.roost.graph.Edge;
import dev.roost.graph.RelayGraph;
import dev.roost.graph.SiteGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sites, the edges between them, a target share for each site, and a law. Immutable. */
public final class Mission {
  /** The size of a simulated swarm whose mission states none. */
  public static final int DEFAULT_ROBOTS = 100;

  public static final double DEFAULT_MISSING_AFTER_SECONDS = 45;

  private final String name;
  private final int robots;
  private final double missingAfterSeconds;
  private final List<Site> sites;
  private final SiteGraph graph;

  private final LawSpec law;
  private final OptionalDouble durationSeconds;
  private final Map<String, List<String>> zoneBrokers;
  private final double[] targetShares;
  private final double[] startShares;
  private final Optional<Battery> battery;
  private final List<SharedCapacity> sharedCapacities;
  private final FloorOrders orders;
  private final Capacities capacities;

  // Dear on a large map, so made when first asked for. Threads that race make equal ones.
  private volatile @Nullable CostedGraph costs;
  private volatile @Nullable TripMap trips;
  private volatile @Nullable RelayGraph relayGraph;

  private Mission(Builder builder) {
    name = builder.name;
    robots = builder.robots;
    sites = List.copyOf(builder.sites);
    graph = new SiteGraph(sites.stream().map(Site::name).toList(), builder.edges);
    missingAfterSeconds = builder.missingAfterSeconds;
    law = builder.law;
    durationSeconds = builder.durationSeconds;
    zoneBrokers = Collections.unmodifiableMap(new LinkedHashMap<>(builder.zoneBrokers));
    if (sites.stream().noneMatch(site -> site.target() > 0)) {
      throw new InputException("no site has a target above 0; give at least one site a target");
    }
    for (Site site : sites) {
      if (site.waypoint() && site.target() > 0) {
        throw new InputException(
            "the waypoint '" + site.name() + "' can have no target; make it a site first");
      }
    }
    battery = builder.battery;
    sharedCapacities = List.copyOf(builder.sharedCapacities);
    orders = builder.orders;
    capacities = new Capacities(this);
    if (sites.stream().noneMatch(site -> site.target() > 0 && isOpen(site))) {
      throw new InputException(
          "every site with a target would be closed; leave one open, or pause the swarm");
    }
    targetShares = shares(sites, site -> isOpen(site) ? site.target() : 0);
    boolean hasStart = sites.stream().anyMatch(site -> site.start() > 0);
    startShares = shares(sites, hasStart ? Site::start : site -> site.waypoint() ? 0 : 1);
  }

  private boolean isOpen(Site site) {
    return !orders.closedPlaces().contains(site.name());
  }

  private static double[] shares(List<Site> sites, ToDoubleFunction<Site> weight) {
    double[] weights = sites.stream().mapToDouble(weight).toArray();
    double sum = Arrays.stream(weights).sum();
    if (!Double.isFinite(sum) || Arrays.stream(weights).anyMatch(each -> each < 0)) {
      throw new InputException("target and start weights must be finite and at least 0");
    }
    return Arrays.stream(weights).map(each -> each / sum).toArray();
  }

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    Builder builder = new Builder().name(name).robots(robots).sites(sites).edges(graph.edges());
    builder.durationSeconds = durationSeconds;
    builder.battery = battery;
    builder.sharedCapacities(sharedCapacities).orders(orders);
    return builder.law(law).missingAfterSeconds(missingAfterSeconds).zoneBrokers(zoneBrokers);
  }

  /** Also names the swarm: robots hear only those whose mission has the same name. */
  public String name() {
    return name;
  }

  /** For simulation. A real swarm learns its size. */
  public int robots() {
    return robots;
  }

  public List<Site> sites() {
    return sites;
  }

  public SiteGraph graph() {
    return graph;
  }

  /**
   * The mission that laws work on: the sites alone, with the shortest trips between them for edges.
   * A mission with no waypoints returns itself.
   */
  public Mission withoutWaypoints() {
    return trips().ofSites();
  }

  /** For how long a robot that has fallen silent without a goodbye still counts. */
  public double missingAfterSeconds() {
    return missingAfterSeconds;
  }

  public Optional<Battery> battery() {
    return battery;
  }

  public List<SharedCapacity> sharedCapacities() {
    return sharedCapacities;
  }

  public FloorOrders orders() {
    return orders;
  }

  @Internal
  public Capacities capacities() {
    return capacities;
  }

  /** The sites where robots charge. There are none in a mission without a battery. */
  @Internal
  public List<Site> docks() {
    return sites.stream().filter(site -> battery.isPresent() && site.chargers() > 0).toList();
  }

  /** Whether robots must agree on who holds which place or charger. */
  @Internal
  public boolean needsLedger() {
    return !capacities.isEmpty() || !docks().isEmpty();
  }

  /** The edges that the operator has closed. */
  @Internal
  public BitSet closedEdges() {
    return orders.closedEdges(graph);
  }

  /** The keys in use that give robots bodies and batteries, or the operator a say on the floor. */
  @Internal
  public List<String> floorKeys() {
    Map<String, Boolean> used = new LinkedHashMap<>();
    used.put("capacity", !capacities.isEmpty());
    used.put("at_least", sites.stream().anyMatch(site -> site.atLeast() > 0));
    used.put("chargers", sites.stream().anyMatch(site -> site.chargers() > 0));
    used.put("battery", battery.isPresent());
    used.put("orders", !orders.equals(FloorOrders.NONE));
    return used.keySet().stream().filter(key -> used.getOrDefault(key, false)).toList();
  }

  @Internal
  public TripMap trips() {
    TripMap known = trips;
    if (known == null) {
      known = new TripMap(this);
      trips = known;
    }
    return known;
  }

  /** The map, with the costs by which robots choose their ways. */
  @Internal
  public CostedGraph costs() {
    CostedGraph known = costs;
    if (known == null) {
      known = countsMoves() ? CostedGraph.byMoves(graph) : CostedGraph.byTime(graph);
      costs = known;
    }
    return known;
  }

  boolean countsMoves() {
    return law instanceof LawSpec.Settle settle && settle.cost() == LawSpec.Cost.MOVES;
  }

  /** Waypoints have no peers. */
  @Internal
  public RelayGraph relayGraph() {
    RelayGraph known = relayGraph;
    if (known == null) {
      known = new RelayGraph(withoutWaypoints().graph()).renumbered(sites.size(), trips()::placeOf);
      relayGraph = known;
    }
    return known;
  }

  public LawSpec law() {
    return law;
  }

  /** The default limit on a simulated or emulated run. */
  public OptionalDouble durationSeconds() {
    return durationSeconds;
  }

  /** Each zone's broker URLs, the preferred one first. Empty when one broker serves all. */
  public Map<String, List<String>> zoneBrokers() {
    return zoneBrokers;
  }

  public double targetShare(int site) {
    return targetShares[site];
  }

  public double[] targetShares() {
    return targetShares.clone();
  }

  /** Uniform over all but the waypoints, if no site has a start weight. */
  public double[] startShares() {
    return startShares.clone();
  }

  /** The target in whole robots, for a swarm of this size. Those without room are left out. */
  public int[] targetCounts(int swarmSize) {
    return targetCounts(swarmSize, site -> true, limit -> 0);
  }

  /**
   * The same, if only some sites can have robots.
   *
   * @param taken how much of each {@linkplain Capacities limit} is lost to robots that do not count
   */
  @Internal
  public int[] targetCounts(int swarmSize, IntPredicate usable, IntUnaryOperator taken) {
    double[] weights = new double[sites.size()];
    int[] least = new int[sites.size()];
    for (int site = 0; site < weights.length; site++) {
      if (usable.test(site) && isOpen(sites.get(site))) {
        weights[site] = targetShares[site];
        least[site] = sites.get(site).atLeast();
      }
    }
    return capacities.apportion(weights, least, taken, swarmSize);
  }

  /** The start in whole robots, for a swarm of this size. Those without room are left out. */
  public int[] startCounts(int swarmSize) {
    return capacities.apportion(startShares, new int[sites.size()], limit -> 0, swarmSize);
  }

  /** The same mission with other target weights, in the order of the sites. */
  public Mission withTarget(double... weights) {
    return toBuilder()
        .sites(
            IntStream.range(0, sites.size())
                .mapToObj(site -> sites.get(site).withTarget(weights[site]))
                .toList())
        .build();
  }

  /** Assembles a mission. Only the sites are required. */
  public static final class Builder {
    private String name = "swarm";
    private int robots = DEFAULT_ROBOTS;
    private List<Site> sites = List.of();
    private List<Edge> edges = List.of();
    private LawSpec law = LawSpec.DEFAULT;
    private OptionalDouble durationSeconds = OptionalDouble.empty();
    private Map<String, List<String>> zoneBrokers = Map.of();

    private double missingAfterSeconds = DEFAULT_MISSING_AFTER_SECONDS;

    private Optional<Battery> battery = Optional.empty();
    private List<SharedCapacity> sharedCapacities = List.of();
    private FloorOrders orders = FloorOrders.NONE;

    private Builder() {}

    public Builder name(String name) {
      this.name = name;
      return this;
    }

    public Builder robots(int robots) {
      this.robots = robots;
      return this;
    }

    public Builder sites(List<Site> sites) {
      this.sites = sites;
      return this;
    }

    public Builder edges(List<Edge> edges) {
      this.edges = edges;
      return this;
    }

    public Builder law(LawSpec law) {
      this.law = law;
      return this;
    }

    public Builder durationSeconds(double seconds) {
      durationSeconds = OptionalDouble.of(seconds);
      return this;
    }

    public Builder zoneBrokers(Map<String, List<String>> zoneBrokers) {
      this.zoneBrokers = zoneBrokers;
      return this;
    }

    public Builder missingAfterSeconds(double seconds) {
      missingAfterSeconds = seconds;
      return this;
    }

    public Builder battery(Battery expected) {
      battery = Optional.of(expected);
      return this;
    }

    public Builder sharedCapacities(List<SharedCapacity> shared) {
      sharedCapacities = shared;
      return this;
    }

    public Builder orders(FloorOrders orders) {
      this.orders = orders;
      return this;
    }

    public Mission build() {
      return new Mission(this);
    }
  }
}
