package dev.roost.core.context;

import dev.roost.core.wire.Topic;
import dev.roost.proto.Envelope;
import dev.roost.proto.Orders;

/** What the census needs from the agent that it is part of. */
public interface AgentContext {
  String id();

  long boot();

  LinkQuality link();

  LoadedMission loaded();

  LaneReports lanes();

  Orders orders();

  long missionMillis();

  /** Uniform on (0, 1). */
  double draw();

  void publish(Topic topic, Envelope message);
}
