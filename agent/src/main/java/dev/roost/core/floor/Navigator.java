package dev.roost.core.floor;

import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.AgentContext;
import dev.roost.core.lanes.LaneReports;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.time.Timing;
import dev.roost.graph.Edge;
import dev.roost.graph.ShortestPaths;
import dev.roost.mission.Mission;
import dev.roost.mission.TripMap;
import dev.roost.proto.LaneReport;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the robot's way over the map, round blocked lanes. Places go by their indexes. It keeps
 * nothing that it could not work out again, so no snapshot holds it.
 */
final class Navigator implements Reach {

  private static final long SLACK_FOR_A_TRIAL = 10 * SECOND;

  private final AgentContext context;
  private @Nullable Search last;

  /** The ways from one place, under ever fewer wishes. The last avoid only the closed lanes. */
  private record Search(
      LoadedMission loaded, int origin, int laneChanges, List<ShortestPaths> byPreference) {}

  Navigator(AgentContext context) {
    this.context = context;
  }

  @Override
  public boolean mayGo(long now, int from, int to, boolean mayTryALane) {
    if (context.lanes().isEmpty() && context.loaded().closedEdges().isEmpty()) {
      return true;
    }
    return reaches(now, from, to)
        && Arrays.stream(way(now, from, to))
            .filter(this::isInDoubt)
            .allMatch(edge -> mayTryALane && !mustWaitFor(now, edge));
  }

  /** Whether the edge's lane is closed for now, or another robot is trying it. */
  boolean mustWaitFor(long now, int edge) {
    return isInDoubt(edge) && context.lanes().isHeld(now, laneOf(edge));
  }

  @Override
  public OptionalDouble seconds(long now, int from, int to) {
    return reaches(now, from, to)
        ? OptionalDouble.of(
            Arrays.stream(way(now, from, to))
                .mapToDouble(edge -> context.loaded().places().edge(edge).travelSeconds())
                .sum())
        : OptionalDouble.empty();
  }

  @Override
  public boolean reaches(long now, int from, int to) {
    return soleEdge(from, to) >= 0 || open(now, from).reaches(to);
  }

  /** The edges to a place that the robot reaches. */
  int[] way(long now, int from, int to) {
    int edge = soleEdge(from, to);
    return edge >= 0
        ? new int[] {edge}
        : search(now, from).stream()
            .filter(ways -> ways.reaches(to))
            .findFirst()
            .orElseThrow()
            .edgesTo(to);
  }

  /** The edge that is the whole way, where no search is needed to know that; otherwise -1. */
  private int soleEdge(int from, int to) {
    LoadedMission loaded = context.loaded();
    boolean plain =
        loaded.tripsAvoidOtherSites()
            && context.lanes().isEmpty()
            && loaded.sites().size() == loaded.places().size();
    return plain ? loaded.places().edgeBetween(from, to) : -1;
  }

  private ShortestPaths open(long now, int from) {
    List<ShortestPaths> ways = search(now, from);
    return ways.get(ways.size() - 1);
  }

  /** The robot takes this way now. Tells the others of each blocked lane that it tries. */
  void setOut(long now, int[] way) {
    double seconds = 0;
    for (int edge : way) {
      seconds += context.loaded().places().edge(edge).travelSeconds();
      if (isInDoubt(edge)) {
        context
            .lanes()
            .trying(
                now, laneOf(edge), context.boot(), Timing.nanos(2 * seconds) + SLACK_FOR_A_TRIAL);
      }
    }
    if (context.lanes().isEmpty()) {
      // A search is as large as the map, and a swarm in one process has many robots.
      last = null;
    }
  }

  /** Whether the edge's lane has been blocked, and it is not this robot that is trying it. */
  boolean isInDoubt(int edge) {
    if (context.lanes().isEmpty()) {
      return false;
    }
    LaneReport report = context.lanes().of(laneOf(edge));
    return report.getState() == LaneReport.State.BLOCKED
        || (report.getState() == LaneReport.State.ON_TRIAL
            && report.getWitness() != context.boot());
  }

  @Override
  public int nearestSite(long now, int from) {
    TripMap trips = context.loaded().mission().trips();
    int nearest = open(now, from).nearest(place -> trips.isSite(place) && canBeEntered(place));
    return nearest >= 0
        ? nearest
        : new ShortestPaths(context.loaded().mission().costs(), from, new BitSet())
            .nearest(trips::isSite);
  }

  @Override
  public boolean canBeEntered(int place) {
    Mission mission = context.loaded().mission();
    return !mission.orders().closedPlaces().contains(mission.graph().name(place))
        && Arrays.stream(mission.capacities().ofPlace(place))
            .allMatch(
                limit ->
                    context.ledgerTotals().lostRoom().of(limit)
                        < mission.capacities().capacity(limit));
  }

  private int laneOf(int edge) {
    return LaneReports.laneOf(context.loaded().places(), edge);
  }

  private List<ShortestPaths> search(long now, int origin) {
    LoadedMission loaded = context.loaded();
    LaneReports lanes = context.lanes();
    if (last == null
        || !last.loaded.equals(loaded)
        || last.origin != origin
        || last.laneChanges != lanes.changes()) {
      BitSet closed = context.closedEdges(now);
      BitSet mistrusted = lanes.edgesMistrustedBy(context.boot(), loaded.places());
      mistrusted.or(closed);
      BitSet indirect = loaded.tripsAvoidOtherSites() ? edgesOutOfOtherSites(origin) : new BitSet();
      indirect.or(mistrusted);
      last =
          new Search(
              loaded,
              origin,
              lanes.changes(),
              Stream.of(indirect, mistrusted, closed)
                  .distinct()
                  .map(avoided -> new ShortestPaths(loaded.mission().costs(), origin, avoided))
                  .toList());
    }
    return last.byPreference;
  }

  private BitSet edgesOutOfOtherSites(int origin) {
    List<Edge> edges = context.loaded().places().edges();
    TripMap trips = context.loaded().mission().trips();
    BitSet found = new BitSet();
    IntStream.range(0, edges.size())
        .forEach(
            e -> found.set(e, edges.get(e).from() != origin && trips.isSite(edges.get(e).from())));
    return found;
  }
}
