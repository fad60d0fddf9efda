package dev.roost.console.maps;

import dev.roost.graph.Edge;
import dev.roost.mission.Mission;
import dev.roost.mission.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** The parts of a map within which a robot can get from any site to any other. */
final class ConnectedParts {
  private ConnectedParts() {}

  /** The sites of the largest part; of equal ones, that with the earliest site. */
  static Set<Integer> largest(int sites, List<Edge> edges) {
    return Collections.min(
        new KosarajuStrongConnectivityInspector<>(graph(sites, edges)).stronglyConnectedSets(),
        Comparator.<Set<Integer>>comparingInt(part -> -part.size())
            .thenComparingInt(Collections::min));
  }

  /** The sites from which a robot can get to every one of the goals. */
  static Set<Integer> leadingToAll(Set<Integer> goals, int sites, List<Edge> edges) {
    Graph<Integer, Edge> backwards = graph(sites, edges.stream().map(Edge::reversed).toList());
    Set<Integer> leading = new HashSet<>(backwards.vertexSet());
    for (Set<Integer> part :
        new KosarajuStrongConnectivityInspector<>(backwards).stronglyConnectedSets()) {
      if (!leading.isEmpty() && !Collections.disjoint(goals, part)) {
        Set<Integer> reached = new HashSet<>();
        new BreadthFirstIterator<>(backwards, part.iterator().next())
            .forEachRemaining(reached::add);
        leading.retainAll(reached);
      }
    }
    return leading;
  }

  private static Graph<Integer, Edge> graph(int sites, List<Edge> edges) {
    Graph<Integer, Edge> graph = new DefaultDirectedGraph<>(Edge.class);
    IntStream.range(0, sites).forEach(graph::addVertex);
    edges.forEach(edge -> graph.addEdge(edge.from(), edge.to(), edge));
    return graph;
  }

  /** Notes the sites outside the largest part, and drops them if asked to. */
  static Mission check(Mission mission, boolean keepOnlyLargest, ImportNotes notes) {
    Set<Integer> largest = largest(mission.sites().size(), mission.graph().edges());
    List<Site> kept = new ArrayList<>();
    int[] newIndex = new int[mission.sites().size()];
    for (int site = 0; site < newIndex.length; site++) {
      newIndex[site] = kept.size();
      if (largest.contains(site)) {
        kept.add(mission.sites().get(site));
      } else {
        notes.add(
            keepOnlyLargest
                ? "dropped sites outside the largest connected part"
                : "robots cannot get both to and from some sites (--largest-part drops them)",
            mission.graph().name(site));
      }
    }
    if (!keepOnlyLargest) {
      return mission;
    }
    List<Edge> edges =
        mission.graph().edges().stream()
            .filter(edge -> largest.contains(edge.from()) && largest.contains(edge.to()))
            .map(
                edge ->
                    new Edge(newIndex[edge.from()], newIndex[edge.to()], edge.travelSeconds())
                        .withId(edge.id())
                        .withMaxSpeed(edge.maxSpeed()))
            .toList();
    if (kept.stream()
        .allMatch(site -> site.waypoint() || (site.target() == 0 && site.chargers() > 0))) {
      kept.replaceAll(site -> site.withWaypoint(false).withTarget(1).withStart(1));
    }
    return mission.toBuilder().sites(kept).edges(edges).build();
  }
}
