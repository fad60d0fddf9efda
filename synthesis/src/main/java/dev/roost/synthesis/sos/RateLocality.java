package dev.roost.synthesis.sos;

import dev.roost.graph.SiteGraph;
import java.util.List;
import java.util.stream.IntStream;

/** The sites whose errors the rate on an edge may read. */
public enum RateLocality {
  /** The edge's origin and all its neighbours, as in the paper. */
  NEIGHBOURHOOD,
  /** The edge's two ends. */
  EDGE;

  /** What a robot at {@code from} reads for its edge to {@code to}. */
  List<Integer> view(SiteGraph graph, int from, int to) {
    return independent(graph, sites(graph, from, to));
  }

  /** What the robots at both ends of a link read for it. */
  List<Integer> sharedView(SiteGraph graph, int from, int to) {
    List<Integer> there = sites(graph, to, from);
    return independent(graph, sites(graph, from, to).stream().filter(there::contains).toList());
  }

  private List<Integer> sites(SiteGraph graph, int from, int to) {
    IntStream others = this == EDGE ? IntStream.of(to) : IntStream.of(graph.neighbours(from));
    return IntStream.concat(IntStream.of(from), others).sorted().boxed().toList();
  }

  /** The errors sum to 0, so a view of all of them has one to spare. */
  private static List<Integer> independent(SiteGraph graph, List<Integer> view) {
    return view.size() == graph.size() ? view.subList(0, view.size() - 1) : view;
  }
}
