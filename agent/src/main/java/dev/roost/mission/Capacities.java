package dev.roost.mission;

import dev.roost.Internal;
import dev.roost.graph.Apportionment;
import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A mission's capacities, each as a numbered <em>limit</em> on some places and edges. A robot takes
 * one unit of a limit, however many of those it is on. Immutable; its arrays must not be changed.
 */
@Internal
public final class Capacities {
  private static final int[] NONE = {};

  private final List<String> names = new ArrayList<>();
  private final List<Integer> robots = new ArrayList<>();
  private final int[][] ofPlace;
  private final int[][] ofEdge;
  private final SiteGraph map;

  Capacities(Mission mission) {
    map = mission.graph();
    ofPlace = new int[map.size()][];
    ofEdge = new int[map.edges().size()][];
    Arrays.fill(ofPlace, NONE);
    Arrays.fill(ofEdge, NONE);
    for (int place = 0; place < map.size(); place++) {
      int capacity = mission.sites().get(place).capacity();
      if (capacity != Site.UNLIMITED) {
        add(map.name(place), capacity, IntStream.of(place), IntStream.empty());
      }
    }
    IntStream.range(0, ofEdge.length)
        .filter(edge -> map.edge(edge).capacity() != Edge.UNLIMITED)
        .forEach(this::addEdge);
    for (SharedCapacity shared : mission.sharedCapacities()) {
      add(
          shared.name(),
          shared.capacity(),
          shared.places().stream().mapToInt(map::indexOf).filter(place -> place >= 0),
          shared.lanes().stream().flatMapToInt(lane -> lane.edges(map)));
    }
  }

  private void addEdge(int index) {
    Edge edge = map.edge(index);
    int back = map.edgeBetween(edge.to(), edge.from());
    if (!edge.sharesCapacity() || back < 0 || !map.edge(back).equals(edge.reversed())) {
      add(map.describe(index), edge.capacity(), IntStream.empty(), IntStream.of(index));
    } else if (index < back) {
      String name = map.name(edge.from()) + " - " + map.name(edge.to());
      add(name, edge.capacity(), IntStream.empty(), IntStream.of(index, back));
    }
  }

  private void add(String name, int capacity, IntStream places, IntStream edges) {
    int[] limit = {names.size()};
    names.add(name);
    robots.add(capacity);
    places.forEach(place -> ofPlace[place] = union(ofPlace[place], limit));
    edges.forEach(edge -> ofEdge[edge] = union(ofEdge[edge], limit));
  }

  private static int[] union(int[] some, int[] others) {
    if (some.length == 0 || others.length == 0) {
      return some.length == 0 ? others : some;
    }
    return IntStream.concat(Arrays.stream(some), Arrays.stream(others)).distinct().toArray();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Capacities that
        && robots.equals(that.robots)
        && Arrays.deepEquals(ofPlace, that.ofPlace)
        && Arrays.deepEquals(ofEdge, that.ofEdge);
  }

  @Override
  public int hashCode() {
    return robots.hashCode();
  }

  /** The number of limits. */
  public int size() {
    return names.size();
  }

  public boolean isEmpty() {
    return names.isEmpty();
  }

  /** The place, lane or shared capacity, as messages show it. */
  public String name(int limit) {
    return names.get(limit);
  }

  public int capacity(int limit) {
    return robots.get(limit);
  }

  /** The limits of which a robot that stands there takes a unit. */
  public int[] ofPlace(int place) {
    return ofPlace[place];
  }

  /** Those that a robot on the edge takes: the edge's own, and those of the place ahead. */
  public int[] ofMove(int edge) {
    return union(ofEdge[edge], ofPlace[map.edge(edge).to()]);
  }

  /** Shares robots among the places, within what is not taken of each limit. */
  int[] apportion(double[] weights, int[] least, IntUnaryOperator taken, int total) {
    if (isEmpty() && Arrays.stream(least).allMatch(count -> count == 0)) {
      return Apportionment.of(weights, total);
    }
    int[] room =
        IntStream.range(0, size())
            .map(limit -> Math.max(0, capacity(limit) - taken.applyAsInt(limit)))
            .toArray();
    int[] most = new int[weights.length];
    Arrays.setAll(
        most,
        place ->
            Arrays.stream(ofPlace[place]).map(limit -> room[limit]).min().orElse(Site.UNLIMITED));
    int[] counts = Apportionment.of(weights, least, most, total);
    while (lowerWhereOverfull(counts, room, weights, least, most)) {
      counts = Apportionment.of(weights, least, most, total);
    }
    return counts;
  }

  /** Splits the room of a limit among the places that share it. Returns whether any needed that. */
  private boolean lowerWhereOverfull(
      int[] counts, int[] room, double[] weights, int[] least, int[] most) {
    long[] used = new long[size()];
    for (int place = 0; place < counts.length; place++) {
      for (int limit : ofPlace[place]) {
        used[limit] += counts[place];
      }
    }
    OptionalInt overfull =
        IntStream.range(0, size()).filter(limit -> used[limit] > room[limit]).findFirst();
    overfull.ifPresent(
        limit -> {
          IntPredicate inside =
              place -> Arrays.stream(ofPlace[place]).anyMatch(own -> own == limit);
          int[] mostInside = new int[counts.length];
          Arrays.setAll(mostInside, place -> inside.test(place) ? counts[place] : 0);
          int[] split = Apportionment.of(weights, least, mostInside, room[limit]);
          Arrays.setAll(most, place -> inside.test(place) ? split[place] : most[place]);
        });
    return overfull.isPresent();
  }
}
