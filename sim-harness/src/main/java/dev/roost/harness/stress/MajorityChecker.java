package dev.roost.harness.stress;

import dev.roost.core.wire.Topic;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.Scenario.Episode;
import dev.roost.proto.Alert;
import dev.roost.proto.Envelope;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A swarm of five or more with sound disks does not wait for one robot that stays off. Who votes is
 * the swarm's own affair, so no smaller majority is checked.
 */
final class MajorityChecker implements Checker {
  private static final int FEWEST_ROBOTS = 5;
  private static final double PATIENCE_SECONDS = 60;

  private final List<Episode> episodes;
  private final Set<String> off = new HashSet<>();
  private boolean applies;
  private double changedAt;
  private @Nullable VirtualSwarm swarm;

  MajorityChecker(Trial trial) {
    episodes = trial.scenario().episodes();
    applies =
        trial.mission().robots() >= FEWEST_ROBOTS
            && trial.fleet().hardware().withoutDisk() == 0
            && !trial.has(Fault.DiskFails.class);
  }

  @Override
  public void released(VirtualSwarm formed) {
    swarm = formed;
  }

  @Override
  public void started(double seconds, String robot, Start start) {
    applies &= start != Start.FORGETFUL;
    off.remove(robot);
    changedAt = seconds;
  }

  @Override
  public void ended(double seconds, String robot) {
    off.add(robot);
    changedAt = seconds;
  }

  @Override
  public void published(double seconds, Topic topic, Envelope message) {
    if (applies
        && swarm != null
        && message.getPresence().getAlertsList().contains(Alert.ALERT_ROOM_UNKNOWN)
        && off.size() <= 1
        && seconds - changedAt > PATIENCE_SECONDS
        && isUndisturbed(swarm.seconds())) {
      throw new Violation(
          "majority: %s raises room_unknown, though only %s is off".formatted(topic.robot(), off));
    }
  }

  private boolean isUndisturbed(double missionSeconds) {
    return episodes.stream()
        .filter(episode -> !(episode.fault() instanceof Fault.Restart))
        .noneMatch(
            episode ->
                missionSeconds >= episode.atSeconds()
                    && missionSeconds
                        < episode.atSeconds() + episode.forSeconds() + PATIENCE_SECONDS);
  }
}
