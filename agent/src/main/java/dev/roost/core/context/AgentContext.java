package dev.roost.core.context;

import dev.roost.core.lanes.LaneReports;
import dev.roost.core.orders.LoadedMission;
import dev.roost.core.wire.Topic;
import dev.roost.proto.Envelope;
import dev.roost.proto.Orders;
import java.util.BitSet;

/** What the census needs from the agent that it is part of. */
public interface AgentContext {
  String id();

  long boot();

  LinkQuality link();

  LoadedMission loaded();

  LaneReports lanes();

  LedgerTotals ledgerTotals();

  /** The edges that the operator has closed, or that are blocked for now. */
  default BitSet closedEdges(long now) {
    BitSet closed = lanes().closedEdges(now, loaded().places());
    closed.or(loaded().closedEdges());
    return closed;
  }

  Orders orders();

  long missionMillis();

  /** Uniform on (0, 1). */
  double draw();

  void publish(Topic topic, Envelope message);
}
