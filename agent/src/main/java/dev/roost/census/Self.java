package dev.roost.census;

import dev.roost.proto.Envelope;
import dev.roost.proto.Orders;
import dev.roost.wire.Topic;

/** What the census needs from the agent that it is part of. */
public interface Self {
  String id();

  long boot();

  LinkQuality link();

  Terms terms();

  Orders orders();

  long missionMillis();

  /** Uniform on (0, 1). */
  double draw();

  void publish(Topic topic, Envelope message);
}
