package dev.roost.mission;

import dev.roost.InputException;
import dev.roost.Internal;
import dev.roost.graph.CostedGraph;
import dev.roost.graph.Edge;
import dev.roost.graph.NearestGoals;
import dev.roost.graph.SiteGraph;
import dev.roost.graph.TripSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A mission seen without its waypoints. Censuses and laws know only sites, and the trips between
 * them as edges. A <em>place</em> is a site or a waypoint, by its index in the whole mission.
 */
@Internal
public final class TripMap {
  private final int[] places;
  private final int[] sites;
  private final int[] moves;
  private final Mission ofSites;
  private final CostedGraph costs;

  TripMap(Mission whole) {
    List<Site> all = whole.sites();
    places = IntStream.range(0, all.size()).filter(place -> !all.get(place).waypoint()).toArray();
    sites = new int[all.size()];
    Arrays.fill(sites, -1);
    IntStream.range(0, places.length).forEach(site -> sites[places[site]] = site);
    if (places.length == all.size()) {
      moves = IntStream.generate(() -> 1).limit(whole.graph().edges().size()).toArray();
      ofSites = whole;
      costs = whole.costs();
      return;
    }
    List<TripSearch.Trip> trips = trips(all, whole.costs());
    moves = trips.stream().mapToInt(TripSearch.Trip::moves).toArray();
    ofSites =
        whole.toBuilder()
            .sites(withStartsOfWaypoints(whole))
            .edges(
                trips.stream()
                    .map(
                        trip ->
                            new Edge(sites[trip.from()], sites[trip.to()], trip.travelSeconds()))
                    .toList())
            .law(LawIndexes.renumber(whole.law(), place -> requireSite(whole, place)))
            .build();
    costs =
        whole.costs().countsEdges()
            ? CostedGraph.byMoves(ofSites.graph(), this::moves)
            : ofSites.costs();
  }

  /** In the order of the edges of the graph of sites. */
  static List<TripSearch.Trip> trips(List<Site> places, CostedGraph costs) {
    BitSet waypoints = new BitSet();
    IntStream.range(0, places.size())
        .forEach(place -> waypoints.set(place, places.get(place).waypoint()));
    TripSearch search = new TripSearch(costs, waypoints);
    List<TripSearch.Trip> trips = new ArrayList<>();
    for (int place = waypoints.nextClearBit(0);
        place < places.size();
        place = waypoints.nextClearBit(place + 1)) {
      trips.addAll(search.from(place));
    }
    SiteGraph map = costs.graph();
    // Where times differ by direction, a trip may be best one way only. Laws need it both ways.
    if (map.edges().stream().allMatch(edge -> map.edgeBetween(edge.to(), edge.from()) >= 0)) {
      Set<List<Integer>> ends =
          trips.stream().map(trip -> List.of(trip.from(), trip.to())).collect(Collectors.toSet());
      trips.addAll(
          trips.stream()
              .filter(trip -> !ends.contains(List.of(trip.to(), trip.from())))
              .map(trip -> search.directly(trip.to(), trip.from()))
              .toList());
      trips.sort(
          Comparator.comparingInt(TripSearch.Trip::from).thenComparingInt(TripSearch.Trip::to));
    }
    return trips;
  }

  /** A robot that starts at a waypoint goes to the nearest site. */
  private List<Site> withStartsOfWaypoints(Mission whole) {
    double[] starts = new double[places.length];
    boolean startsAtSites =
        whole.sites().stream().noneMatch(site -> site.waypoint() && site.start() > 0);
    int[] nearest =
        startsAtSites
            ? IntStream.range(0, sites.length).toArray()
            : NearestGoals.of(whole.costs(), places);
    for (int place = 0; place < sites.length; place++) {
      if (nearest[place] >= 0 && isSite(nearest[place])) {
        starts[sites[nearest[place]]] += whole.sites().get(place).start();
      }
    }
    return IntStream.range(0, places.length)
        .mapToObj(site -> whole.sites().get(places[site]).withStart(starts[site]))
        .toList();
  }

  private int requireSite(Mission whole, int place) {
    if (!isSite(place)) {
      throw new InputException(
          "the law names the waypoint '%s', but laws work on sites; name the sites at the ends of the trip"
              .formatted(whole.graph().name(place)));
    }
    return sites[place];
  }

  /** The mission of the sites alone. It is the whole mission, if that has no waypoints. */
  public Mission ofSites() {
    return ofSites;
  }

  /** The graph of sites, with what each trip costs on the whole map. */
  public CostedGraph costs() {
    return costs;
  }

  public boolean isSite(int place) {
    return sites[place] >= 0;
  }

  public int placeOf(int site) {
    return places[site];
  }

  /** Or -1 for a waypoint. */
  public int siteOf(int place) {
    return sites[place];
  }

  /** How many edges of the map a trip crosses, by its index among the edges of the sites. */
  public int moves(int trip) {
    return moves[trip];
  }

  /** A law for the sites, as the whole mission states it. */
  public LawSpec onPlaces(LawSpec law) {
    return LawIndexes.renumber(law, this::placeOf);
  }

  /** Values by site as values by place, with 0 at each waypoint. It may be the same array. */
  public int[] onPlaces(int[] bySite) {
    return places.length == sites.length
        ? bySite
        : Arrays.stream(sites).map(site -> site < 0 ? 0 : bySite[site]).toArray();
  }

  /** Values by site as values by place, with 0 at each waypoint. It may be the same array. */
  public double[] onPlaces(double[] bySite) {
    return places.length == sites.length
        ? bySite
        : Arrays.stream(sites).mapToDouble(site -> site < 0 ? 0 : bySite[site]).toArray();
  }
}
