package dev.roost.console.monitor;

import dev.roost.graph.SiteGraph;
import dev.roost.operator.RobotState;
import dev.roost.operator.SwarmState;
import dev.roost.proto.Presence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What only shows between two looks at the swarm: moves, and the rate of messages. */
final class RecentActivity {
  /** Robots beat every 2 s, so a rate over less would flicker. */
  private static final double RATE_SECONDS = 2;

  /**
   * The moves along one edge.
   *
   * @param begun since the last look, which catches moves too quick to be seen in flight
   */
  record Flow(int from, int to, int travelling, int begun) {}

  private Map<String, Presence> lastWords = Map.of();
  private List<Flow> flows = List.of();
  private long moves;
  private double rateTime = Double.NEGATIVE_INFINITY;
  private long rateMessages;
  private double messagesPerSecond;

  void note(double time, SwarmState state, SiteGraph graph) {
    int[] travelling = new int[graph.edges().size()];
    int[] begun = new int[travelling.length];
    Map<String, Presence> words = new HashMap<>();
    for (RobotState robot : state.robots()) {
      Presence now = robot.presence();
      Presence last = lastWords.get(robot.id());
      words.put(robot.id(), now);
      if (robot.isPresent()) {
        countMove(travelling, graph, now.getOrigin(), robot.nextStop());
      }
      if (last == null || last.getBoot() != now.getBoot()) {
        moves += Math.max(0, now.getMoves());
      } else if (now.getMoves() > last.getMoves()) {
        moves += now.getMoves() - last.getMoves();
        countMove(
            begun,
            graph,
            robot.isTravelling() ? now.getOrigin() : last.getSite(),
            robot.nextStop());
      }
    }
    lastWords = words;
    flows =
        IntStream.range(0, begun.length)
            .filter(e -> travelling[e] + begun[e] > 0)
            .mapToObj(
                e -> new Flow(graph.edge(e).from(), graph.edge(e).to(), travelling[e], begun[e]))
            .toList();
    if (time - rateTime >= RATE_SECONDS) {
      messagesPerSecond = (double) (state.messages() - rateMessages) / (time - rateTime);
      rateTime = time;
      rateMessages = state.messages();
    }
  }

  List<Flow> flows() {
    return flows;
  }

  /** By the word of every robot heard so far. A robot's loss or restart takes none away. */
  long moves() {
    return moves;
  }

  double messagesPerSecond() {
    return messagesPerSecond;
  }

  private static void countMove(int[] byEdge, SiteGraph graph, String from, String to) {
    int origin = graph.indexOf(from);
    int edge = origin < 0 ? -1 : graph.edgeBetween(origin, graph.indexOf(to));
    if (edge >= 0) {
      byEdge[edge]++;
    }
  }
}
