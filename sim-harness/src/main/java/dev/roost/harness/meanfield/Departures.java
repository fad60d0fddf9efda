package dev.roost.harness.meanfield;

import dev.roost.graph.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The recent past of each edge's departures, which tells who is still on the way. */
final class Departures {
  /** The departures by edge up to a time, and their rates then. */
  @SuppressWarnings("ArrayRecordComponent") // Points are never compared or changed.
  private record Point(double seconds, double[] departed, double[] flow) {}

  private final Edge[] edges;
  private final int firstEdgeIndex;
  private final int[] slowEdges;
  private final double longestTravelSeconds;
  private final List<Point> past = new ArrayList<>();

  /** By edge, where in the past the last look-up ended, since the next will be close by. */
  private final int[] cursors;

  /** In the states and slopes that it is given, the first edge has this index. */
  Departures(Edge[] edges, int firstEdgeIndex) {
    this.edges = edges;
    this.firstEdgeIndex = firstEdgeIndex;
    slowEdges =
        IntStream.range(0, edges.length).filter(e -> edges[e].travelSeconds() > 0).toArray();
    longestTravelSeconds = Arrays.stream(edges).mapToDouble(Edge::travelSeconds).max().orElse(0);
    cursors = new int[edges.length];
  }

  /** The edges that take time. */
  int[] slowEdges() {
    return slowEdges;
  }

  /** Times never go back. One time may come twice, with the flows before and after a jump. */
  void record(double seconds, double[] state, double[] slope) {
    if (slowEdges.length == 0) {
      return;
    }
    past.add(new Point(seconds, edgesOf(state), edgesOf(slope)));
    int half = past.size() / 2;
    if (past.get(half).seconds() < seconds - longestTravelSeconds) {
      past.subList(0, half).clear();
      Arrays.setAll(cursors, edge -> Math.max(0, cursors[edge] - half));
    }
  }

  private double[] edgesOf(double[] values) {
    return Arrays.copyOfRange(values, firstEdgeIndex, values.length);
  }

  /** The share of the swarm that is on this edge, in a state no earlier than the last recorded. */
  double travelling(int edge, double seconds, double[] state) {
    double departed = state[firstEdgeIndex + edge];
    double setOutSeconds = seconds - edges[edge].travelSeconds();
    if (setOutSeconds <= 0) {
      return departed;
    }
    Point latest = past.get(past.size() - 1);
    if (setOutSeconds >= latest.seconds()) {
      // The whole journey lies within the step in hand, over which the flow is taken as even.
      double part = edges[edge].travelSeconds() / (seconds - latest.seconds());
      return part * (departed - latest.departed()[edge]);
    }
    return departed - departedBy(edge, setOutSeconds);
  }

  /** By cubic Hermite interpolation between the recorded points on either side. */
  private double departedBy(int edge, double seconds) {
    int index = cursors[edge];
    while (index > 0 && past.get(index).seconds() > seconds) {
      index--;
    }
    while (past.get(index + 1).seconds() <= seconds) {
      index++;
    }
    cursors[edge] = index;
    Point early = past.get(index);
    Point late = past.get(index + 1);
    double span = late.seconds() - early.seconds();
    double s = (seconds - early.seconds()) / span;
    double rise = late.departed()[edge] - early.departed()[edge];
    double bend =
        (1 - s) * (tangent(span * early.flow()[edge], rise) - rise)
            + s * (rise - tangent(span * late.flow()[edge], rise));
    return early.departed()[edge] + s * rise + s * (1 - s) * bend;
  }

  /**
   * Fritsch and Carlson's limit, which keeps the curve monotone. At high rates the recorded flows
   * are noisy, and an overshoot would let robots arrive that never set out.
   */
  private static double tangent(double recorded, double rise) {
    return Math.max(0, Math.min(recorded, 3 * rise));
  }
}
