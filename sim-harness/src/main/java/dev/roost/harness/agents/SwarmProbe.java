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

  /** How much a robot's agent has to go by at its start. */
  enum Start {
    /** The robot has been put down on the floor just now, or with the rest of the fleet. */
    NEW,
    /** Its disk is absent or wiped, or had refused its latest memory. */
    FORGETFUL,
    REMEMBERING
  }

  default void started(double seconds, String robot, Start start) {}

  /** A robot's agent has crashed. */
  default void ended(double seconds, String robot) {}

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
