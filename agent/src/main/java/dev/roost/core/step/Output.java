package dev.roost.core.step;

import dev.roost.core.wire.Topic;
import dev.roost.drive.Move;
import dev.roost.mission.Site;
import dev.roost.proto.Alert;
import dev.roost.proto.Decision;
import dev.roost.proto.Envelope;
import java.util.List;

/** All that an agent can ask of its surroundings. Outputs are carried out in order. */
public sealed interface Output {
  /** Never retained. It may be dropped if it cannot be sent at once. */
  record Publish(Topic topic, Envelope message) implements Output {}

  /** Asked only while connected, and asked again after each new connection. */
  record Subscribe(Topic filter) implements Output {}

  record Unsubscribe(Topic filter) implements Output {}

  /**
   * The robot has committed to a move, for these reasons.
   *
   * @param route this move, and those that will follow it at once unless a {@link StopAfter} comes
   */
  record Go(Move move, Decision decision, List<Move> route) implements Output {
    /** The site where the trip ends. */
    public String goal() {
      return decision.getGoal().isEmpty() ? decision.getDestination() : decision.getGoal();
    }
  }

  /** The rest of the route is withdrawn, so the robot must stop where this move ends. */
  record StopAfter(Move move) implements Output {}

  /** The route under way goes on further now. It starts with the move that the robot is on. */
  record Extend(List<Move> route) implements Output {}

  /** The robot stands at this site, and has been granted one of its chargers. */
  record StartCharging(Site site) implements Output {}

  record StopCharging() implements Output {}

  /** The move has timed out, or the agent is stopping. */
  record Cancel(Move move) implements Output {}

  /**
   * What must outlast a power cut has changed. Only the latest memory needs to be written.
   *
   * @param receipt rises whenever the agent waits for {@link Input.Saved}; 0 until it first does
   */
  record Remember(RobotMemory memory, long receipt) implements Output {
    public Remember(RobotMemory memory) {
      this(memory, 0);
    }
  }

  /** An alert was raised or cleared; the detail is for people. */
  record Alerted(Alert alert, boolean raised, String detail) implements Output {}
}
