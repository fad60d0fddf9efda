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
    int edge = mission == null ? -1 : indexOf(move, mission.graph());
    return mission == null || edge < 0
        ? new Edge(0, 0, move.travelSeconds())
        : mission.graph().edge(edge);
  }

  /** Whether a robot on the move's edge takes up limited room. A removed edge may be anywhere. */
  public static boolean hasCapacity(Move move, @Nullable Mission mission) {
    if (mission == null || mission.capacities().isEmpty()) {
      return false;
    }
    int edge = indexOf(move, mission.graph());
    return edge < 0 || mission.capacities().ofMove(edge).length > 0;
  }

  private static int indexOf(Move move, SiteGraph graph) {
    int from = graph.indexOf(move.from().name());
    return from < 0 ? -1 : graph.edgeBetween(from, graph.indexOf(move.to().name()));
  }
}
