package dev.roost.graph;

import dev.roost.Internal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds the trips out of each site: the cheapest ways over waypoints to other sites. A trip is left
 * out if a way past a third site is as cheap, which keeps the graph of sites sparse and the search
 * local. An edge of the map that joins two sites is never left out. Not thread-safe.
 */
@Internal
public final class TripSearch {
  /** The sites go by their indexes on the whole map. */
  public record Trip(int from, int to, double travelSeconds, int moves) {}

  private static final long UNREACHED = Long.MAX_VALUE;

  private final CostedGraph map;
  private final BitSet waypoints;
  private final NodeHeap frontier = new NodeHeap();

  /** Twice the cost, plus 1 for a direct way, so that a way past a site wins a tie. */
  private final long[] keys;

  /** A flat copy, since looking each edge up would take most of the search's time. */
  private final double[] edgeSeconds;

  private final double[] seconds;
  private final int[] moves;
  private final int[] reached;
  private int reachedCount;
  private int directWaysOpen;

  public TripSearch(CostedGraph map, BitSet waypoints) {
    this.map = map;
    this.waypoints = waypoints;
    keys = new long[map.graph().size()];
    Arrays.fill(keys, UNREACHED);
    edgeSeconds = map.graph().edges().stream().mapToDouble(Edge::travelSeconds).toArray();
    seconds = new double[keys.length];
    moves = new int[keys.length];
    reached = new int[keys.length];
  }

  /** In the order of their destinations. */
  public Collection<Trip> from(int site) {
    SortedMap<Integer, Trip> trips = new TreeMap<>();
    for (int e = map.firstEdge[site]; e < map.firstEdge[site + 1]; e++) {
      if (!waypoints.get(map.head[e])) {
        trips.put(map.head[e], new Trip(site, map.head[e], edgeSeconds[e], 1));
      }
    }
    reach(site, 1, 0, 0);
    while (directWaysOpen > 0) {
      long key = frontier.leastKey();
      int place = frontier.removeLeast();
      if (key == keys[place]) {
        boolean endsTrip = isDirect(key) && place != site && !waypoints.get(place);
        if (endsTrip) {
          trips.put(place, new Trip(site, place, seconds[place], moves[place]));
        }
        directWaysOpen -= isDirect(key) ? 1 : 0;
        leave(place, endsTrip ? key - 1 : key);
      }
    }
    frontier.clear();
    while (reachedCount > 0) {
      keys[reached[--reachedCount]] = UNREACHED;
    }
    return trips.values();
  }

  /** The cheapest way over waypoints alone, even if a way past a site is cheaper. It must exist. */
  public Trip directly(int from, int to) {
    BitSet closed = new BitSet();
    IntStream.range(0, map.head.length)
        .forEach(e -> closed.set(e, map.head[e] != to && !waypoints.get(map.head[e])));
    int[] edges = new ShortestPaths(map, from, closed).edgesTo(to);
    return new Trip(
        from, to, Arrays.stream(edges).mapToDouble(e -> edgeSeconds[e]).sum(), edges.length);
  }

  private void leave(int place, long key) {
    for (int e = map.firstEdge[place]; e < map.firstEdge[place + 1]; e++) {
      long through = key + 2 * map.cost[e];
      if (through < keys[map.head[e]]) {
        double travel = isDirect(key) ? seconds[place] + edgeSeconds[e] : 0;
        reach(map.head[e], through, travel, moves[place] + 1);
      }
    }
  }

  private void reach(int place, long key, double travelSeconds, int edges) {
    if (keys[place] == UNREACHED) {
      reached[reachedCount++] = place;
    } else if (isDirect(keys[place])) {
      directWaysOpen--;
    }
    directWaysOpen += isDirect(key) ? 1 : 0;
    keys[place] = key;
    seconds[place] = travelSeconds;
    moves[place] = edges;
    frontier.add(key, place);
  }

  private static boolean isDirect(long key) {
    return (key & 1) == 1;
  }
}
