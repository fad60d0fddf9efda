package dev.roost.harness.agents;

import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.wire.Topic;
import dev.roost.harness.run.Excess;
import dev.roost.proto.Envelope;

/** Watches a virtual swarm from outside. Times are true seconds since the first robot started. */
public interface SwarmProbe {
  SwarmProbe NONE = new SwarmProbe() {};

  /** The broker has taken a message. */
  default void published(double seconds, Topic topic, Envelope message) {}

  /** A message has reached a robot's inbox. */
  default void delivered(double seconds, String robot, Input.Received message) {}

  /** A robot has saved a new site or new orders. */
  default void saved(double seconds, String robot, RobotMemory memory) {}

  /** A body has entered something that was full. */
  default void exceeded(double seconds, Excess excess) {}

  /**
   * A robot that truly stands at this site has decided to move. If its body has driven on and the
   * news has yet to reach the agent, the site is the one that the agent believes.
   */
  default void decided(double seconds, String robot, String site, Output.Go go) {}
}
