package dev.roost.core.context;

import dev.roost.core.lanes.LaneReports;
import dev.roost.core.link.Endpoint;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.orders.MissionClock;
import dev.roost.proto.Orders;
import java.util.BitSet;

/** What every part of an agent may consult. */
public interface AgentContext extends Endpoint {
  LoadedMission loaded();

  Orders orders();

  MissionClock clock();

  LaneReports lanes();

  LedgerTotals ledgerTotals();

  /** The edges that the operator has closed, or that are blocked for now. */
  default BitSet closedEdges(long now) {
    BitSet closed = lanes().closedEdges(now, loaded().places());
    closed.or(loaded().closedEdges());
    return closed;
  }
}
