package dev.roost.core.link;

import dev.roost.core.wire.Topic;
import dev.roost.proto.Envelope;

/** One robot's end of the network: all that a protocol needs which knows no mission. */
public interface Endpoint {
  String id();

  /** Tells this start of the agent from every other. */
  long boot();

  LinkQuality link();

  /** Uniform on (0, 1). */
  double draw();

  void publish(Topic topic, Envelope message);
}
