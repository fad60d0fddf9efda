package dev.roost.adapter.drive;

import dev.roost.drive.Move;
import dev.roost.graph.Edge;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import org.jspecify.annotations.Nullable;

/** Finds what the mission says of a move's edge. */
public final class Lanes {
  private Lanes() {}

  /** An edge with no id and no speed limit, if a revision has removed the move's own. */
  public static Edge of(Move move, @Nullable Mission mission) {
    if (mission != null) {
      SiteGraph graph = mission.graph();
      int from = graph.indexOf(move.from().name());
      int edge = from < 0 ? -1 : graph.edgeBetween(from, graph.indexOf(move.to().name()));
      if (edge >= 0) {
        return graph.edge(edge);
      }
    }
    return new Edge(0, 0, move.travelSeconds());
  }
}
