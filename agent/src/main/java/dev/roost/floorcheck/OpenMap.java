package dev.roost.floorcheck;

import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Connectivity;
import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** A mission's map without what the operator has closed. Its arrays must not be changed. */
final class OpenMap {
  enum Direction {
    FORWARD,
    BACKWARD
  }

  private record Reached(double seconds, int place) {}

  private final SiteGraph graph;
  private final BitSet closedEdges;
  private final BitSet closedPlaces;

  OpenMap(Mission mission) {
    graph = mission.graph();
    closedEdges = mission.closedEdges();
    closedPlaces =
        Connectivity.sitesWhere(
            graph, place -> mission.orders().closedPlaces().contains(graph.name(place)));
  }

  boolean isOpen(int place) {
    return !closedPlaces.get(place);
  }

  /** The places one move after this one, or before it. */
  int[] next(int place, Direction direction) {
    return edges(place, direction).map(edge -> farEnd(edge, place)).toArray();
  }

  /** The places that an open edge joins to this one, in either direction. */
  int[] neighbours(int place) {
    int[] all = graph.neighbours(place);
    return closedEdges.isEmpty()
        ? all
        : Arrays.stream(all).filter(other -> leads(place, other) || leads(other, place)).toArray();
  }

  private boolean leads(int from, int to) {
    int edge = graph.edgeBetween(from, to);
    return edge >= 0 && !closedEdges.get(edge) && isOpen(from);
  }

  /** The travel time from the nearest of these to each place, or back. Infinite with no way. */
  double[] seconds(BitSet origins, Direction direction) {
    double[] seconds = new double[graph.size()];
    Arrays.setAll(seconds, place -> origins.get(place) ? 0 : Double.POSITIVE_INFINITY);
    PriorityQueue<Reached> frontier =
        new PriorityQueue<>(Comparator.comparingDouble(Reached::seconds));
    origins.stream().forEach(place -> frontier.add(new Reached(0, place)));
    while (!frontier.isEmpty()) {
      Reached at = frontier.remove();
      if (at.seconds > seconds[at.place]) {
        continue;
      }
      for (int edge : edges(at.place, direction).toArray()) {
        int place = farEnd(edge, at.place);
        double through = at.seconds + graph.edge(edge).travelSeconds();
        if (through < seconds[place]) {
          seconds[place] = through;
          frontier.add(new Reached(through, place));
        }
      }
    }
    return seconds;
  }

  private IntStream edges(int place, Direction direction) {
    int[] all = direction == Direction.FORWARD ? graph.edgesOut(place) : graph.edgesIn(place);
    return Arrays.stream(all).filter(edge -> !closedEdges.get(edge));
  }

  private int farEnd(int index, int place) {
    Edge edge = graph.edge(index);
    return edge.from() == place ? edge.to() : edge.from();
  }
}
