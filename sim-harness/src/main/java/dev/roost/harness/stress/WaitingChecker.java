package dev.roost.harness.stress;

import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.wire.Topic;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.proto.Alert;
import dev.roost.proto.Envelope;
import dev.roost.proto.Presence;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A robot that stands still with a trip to make says why. Earlier releases did not always. */
final class WaitingChecker implements Checker {
  private static final double LONGEST_SILENCE_SECONDS = 100;

  /** After a longer gap in its presences, a robot may have had no link to say anything on. */
  private static final double LONGEST_GAP_SECONDS = 10;

  private final Map<String, Wait> unexplained = new HashMap<>();
  private final Set<String> paused = new HashSet<>();
  private @Nullable VirtualSwarm swarm;

  private record Wait(double sinceSeconds, double heardSeconds) {}

  @Override
  public void released(VirtualSwarm formed) {
    swarm = formed;
  }

  @Override
  public void saved(double seconds, String robot, RobotMemory memory) {
    if (memory.control().getPaused()) {
      paused.add(robot);
    } else {
      paused.remove(robot);
    }
  }

  @Override
  public void decided(double seconds, String robot, String site, Output.Go go) {
    unexplained.remove(robot);
  }

  @Override
  public void ended(double seconds, String robot) {
    unexplained.remove(robot);
  }

  @Override
  public void published(double seconds, Topic topic, Envelope message) {
    if (swarm == null || !message.hasPresence()) {
      return;
    }
    String robot = topic.robot();
    Presence presence = message.getPresence();
    if (presence.getOrigin().isEmpty()
        || givesAReason(presence)
        || presence.getVersion().startsWith("0.2.")
        || paused.contains(robot)
        || swarm.isDriving(robot)) {
      unexplained.remove(robot);
      return;
    }
    Wait wait = unexplained.get(robot);
    boolean goesOn = wait != null && seconds - wait.heardSeconds <= LONGEST_GAP_SECONDS;
    double since = wait != null && goesOn ? wait.sinceSeconds : seconds;
    unexplained.put(robot, new Wait(since, seconds));
    if (seconds - since > LONGEST_SILENCE_SECONDS) {
      throw new Violation(
          "waiting: %s has stood at %s for %.0f s on its way to %s, and does not say why"
              .formatted(robot, presence.getOrigin(), seconds - since, presence.getSite()));
    }
  }

  private static boolean givesAReason(Presence presence) {
    return !presence.getWaitsFor().isEmpty()
        || presence.getOutOfService()
        || presence.getAlertsList().contains(Alert.ALERT_STUCK)
        || presence.getAlertsList().contains(Alert.ALERT_ROOM_UNKNOWN);
  }
}
