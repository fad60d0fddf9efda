package dev.roost.core;

import dev.roost.core.wire.Topic;
import dev.roost.drive.Move;
import dev.roost.proto.Alert;
import dev.roost.proto.Decision;
import dev.roost.proto.Envelope;

/** All that an agent can ask of its surroundings. Outputs are carried out in order. */
public sealed interface Output {
  /** Never retained. It may be dropped if it cannot be sent at once. */
  record Publish(Topic topic, Envelope message) implements Output {}

  /** Asked only while connected, and asked again after each new connection. */
  record Subscribe(Topic filter) implements Output {}

  record Unsubscribe(Topic filter) implements Output {}

  /** The robot has committed to a move, for these reasons. */
  record Go(Move move, Decision decision) implements Output {}

  /** The move has timed out, or the agent is stopping. */
  record Cancel(Move move) implements Output {}

  /** What must outlast a power cut has changed: the site, the revision or the control. */
  record Remember(RobotMemory memory) implements Output {}

  /** An alert was raised or cleared; the detail is for people. */
  record Alerted(Alert alert, boolean raised, String detail) implements Output {}
}
