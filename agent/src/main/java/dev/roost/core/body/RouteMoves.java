package dev.roost.core.body;

import dev.roost.drive.Move;
import dev.roost.graph.Edge;
import dev.roost.mission.Mission;
import java.util.AbstractList;
import java.util.Objects;

/** A way over the map as moves, which are only made when somebody asks for them. Immutable. */
final class RouteMoves extends AbstractList<Move> {
  private final Mission mission;
  private final int[] edges;
  private final int first;
  private final long firstNumber;

  /** The moves along the edges from this index on. */
  RouteMoves(Mission mission, int[] edges, int first, long firstNumber) {
    this.mission = mission;
    this.edges = edges;
    this.first = first;
    this.firstNumber = firstNumber;
  }

  @Override
  public Move get(int index) {
    Edge edge = mission.graph().edge(edges[first + Objects.checkIndex(index, size())]);
    return new Move(
        firstNumber + index,
        mission.sites().get(edge.from()),
        mission.sites().get(edge.to()),
        edge.travelSeconds());
  }

  @Override
  public int size() {
    return edges.length - first;
  }
}
