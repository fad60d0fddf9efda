package dev.roost.core.floor;

import dev.roost.core.body.Position;
import dev.roost.core.consensus.LedgerParticipant;
import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.traffic.Footprint;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Whether a halted robot may make its move again. It still holds the edge, unless it was declared
 * gone meanwhile or has saved less than it drove. So it first sees itself in an agreed ledger, and
 * looks there for others on the edge.
 */
final class Resumption {
  private final AgentContext context;
  private final LedgerParticipant ledger;
  private final OwnHolding own;
  private final Navigator navigator;

  Resumption(AgentContext context, LedgerParticipant ledger, OwnHolding own, Navigator navigator) {
    this.context = context;
    this.ledger = ledger;
    this.own = own;
    this.navigator = navigator;
  }

  /** The edge of the move, or -1 if it is closed or no longer on the map. */
  int openEdge(Position.Halted halted) {
    SiteGraph map = context.loaded().places();
    int from = map.indexOf(halted.stand());
    int edge = from < 0 ? -1 : map.edgeBetween(from, map.indexOf(halted.to()));
    return edge < 0 || context.loaded().closedEdges().get(edge) ? -1 : edge;
  }

  boolean mayResume(long now, Position.Halted halted) {
    int edge = openEdge(halted);
    return edge >= 0
        && own.isAcknowledged()
        && !navigator.mustWaitFor(now, edge)
        && fullPlace(halted).isEmpty();
  }

  /** What the move would enter, and others fill; empty if there is nothing. */
  String fullPlace(Position.Halted halted) {
    int edge = openEdge(halted);
    if (edge < 0 || halted.hasLeftStand() || !own.isAcknowledged()) {
      return "";
    }
    Mission mission = context.loaded().mission();
    List<Integer> taken =
        ledger.holdings().stream()
            .filter(other -> !other.getRobot().equals(context.id()))
            // No other robot can have got to a step that this one remembers holding.
            .filter(other -> own.isGuessed() || !other.getPresumed())
            .flatMap(other -> Footprint.of(other, mission).limits().stream())
            .toList();
    int[] ofStand = mission.capacities().ofPlace(mission.graph().edge(edge).from());
    return Arrays.stream(mission.capacities().ofMove(edge))
        .filter(limit -> Arrays.stream(ofStand).noneMatch(held -> held == limit))
        .filter(
            limit -> Collections.frequency(taken, limit) >= mission.capacities().capacity(limit))
        .mapToObj(mission.capacities()::name)
        .findFirst()
        .orElse("");
  }
}
