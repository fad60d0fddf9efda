package dev.roost.harness.stress;

import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import dev.roost.core.wire.Topic;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.Scenario;
import dev.roost.proto.Envelope;
import dev.roost.proto.Presence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Once a robot has fallen silent in a dead spot for long enough to be missed, at most two more are
 * sent there and arrive. One that a blocked lane turns back is not lost, and may try again.
 */
final class DeadSpotChecker implements Checker {
  private static final int MOST_PROBES = 2;

  /** A census goes stale, a neighbour takes the site over, and the news spreads. */
  private static final double SECONDS_TO_NOTICE = 15;

  private static final double DELAYS_TO_NOTICE = 40;

  /** A robot whose trip is shorter may vanish before anybody has heard where it went. */
  private static final double SECONDS_TO_TELL = 2;

  private final Trial trial;
  private final List<Spot> spots = new ArrayList<>();
  private final Map<String, Presence> lastHeard = new HashMap<>();
  private final Map<String, Double> setOutAt = new HashMap<>();
  private double releasedAt = Double.POSITIVE_INFINITY;

  private static final class Spot {
    final Scenario.Episode episode;
    final String site;
    final Set<String> onTheirWay = new HashSet<>();
    final Set<String> taken = new HashSet<>();
    final Map<String, Double> silentSince = new HashMap<>();

    Spot(Scenario.Episode episode, String site) {
      this.episode = episode;
      this.site = site;
    }

    double occupiedAt() {
      return silentSince.values().stream().min(Double::compare).orElse(Double.POSITIVE_INFINITY);
    }

    boolean lasts(double missionSeconds) {
      return missionSeconds >= episode.atSeconds()
          && missionSeconds < episode.atSeconds() + episode.forSeconds();
    }
  }

  DeadSpotChecker(Trial trial) {
    this.trial = trial;
    for (Scenario.Episode episode : trial.scenario().episodes()) {
      if (episode.fault() instanceof Fault.DeadSpot spot) {
        spots.add(new Spot(episode, spot.site()));
      }
    }
  }

  @Override
  public void released(VirtualSwarm swarm) {
    releasedAt = swarm.probeSeconds();
  }

  @Override
  public void published(double seconds, Topic topic, Envelope message) {
    if (message.hasPresence()) {
      lastHeard.put(topic.robot(), message.getPresence());
      for (Spot spot : spots) {
        if (spot.lasts(seconds - releasedAt) && spot.silentSince.isEmpty()) {
          lastHeard.forEach(
              (robot, presence) -> {
                if (presence.getSite().equals(spot.site) && presence.getOrigin().isEmpty()) {
                  spot.silentSince.put(robot, seconds);
                }
              });
        }
      }
    }
  }

  /** A robot saves its site on arriving, which no presence from a dead spot can tell. */
  @Override
  public void saved(double seconds, String robot, RobotMemory memory) {
    Presence presence = lastHeard.get(robot);
    for (Spot spot : spots) {
      if (spot.lasts(seconds - releasedAt)
          && memory.site().equals(spot.site)
          && presence != null
          && presence.getSite().equals(spot.site)
          && seconds - setOutAt.getOrDefault(robot, seconds) > SECONDS_TO_TELL) {
        spot.silentSince.putIfAbsent(robot, seconds);
      }
      if (memory.site().equals(spot.site)
          && spot.onTheirWay.remove(robot)
          && spot.taken.add(robot)
          && spot.taken.size() > MOST_PROBES) {
        throw new Violation(
            "dead spots: %s is robot number %d to be sent to %s"
                .formatted(robot, spot.taken.size(), spot.site));
      }
    }
  }

  @Override
  public void decided(double seconds, String robot, String site, Output.Go go) {
    if (go.decision().getOnward()) {
      return;
    }
    setOutAt.put(robot, seconds);
    double toNotice =
        (SECONDS_TO_NOTICE + DELAYS_TO_NOTICE * trial.link().delaySeconds())
            * (1 + 2 * trial.link().loss());
    for (Spot spot : spots) {
      // Under a restless law, a robot may leave again before it has been missed.
      spot.silentSince.remove(robot);
      spot.taken.remove(robot);
      if (go.goal().equals(spot.site)
          && spot.lasts(seconds - releasedAt)
          && seconds > spot.occupiedAt() + toNotice) {
        spot.onTheirWay.add(robot);
      } else {
        spot.onTheirWay.remove(robot);
      }
    }
  }
}
