package dev.roost.harness.stress;

import dev.roost.core.wire.Topic;
import dev.roost.harness.fault.Fault;
import dev.roost.harness.fault.Scenario;
import dev.roost.proto.Envelope;
import dev.roost.proto.Holding;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** A robot that has long been dead is granted no new place, which it would block for good. */
final class GrantChecker implements Checker {
  /** The broker's keep-alive, and the longest that a message is held up. */
  private static final double UNNOTICED_SECONDS = 20;

  /** A keeper that thaws takes the claims in its inbox for new ones. */
  private final double unnoticedSeconds;

  private final Map<String, Double> endedAt = new HashMap<>();
  private final Map<String, Set<String>> everListed = new HashMap<>();

  GrantChecker(Scenario scenario) {
    unnoticedSeconds =
        UNNOTICED_SECONDS
            + scenario.episodes().stream()
                .filter(episode -> episode.fault() instanceof Fault.Freeze)
                .mapToDouble(Scenario.Episode::forSeconds)
                .sum();
  }

  @Override
  public void started(double seconds, String robot, Start start) {
    endedAt.remove(robot);
  }

  @Override
  public void ended(double seconds, String robot) {
    endedAt.put(robot, seconds);
  }

  @Override
  public void published(double seconds, Topic topic, Envelope message) {
    if (message.hasClaim()) {
      listed(topic.robot()).addAll(message.getClaim().getHolding().getWayList());
    }
    for (Holding holding : message.getLedger().getHoldingsList()) {
      double deadSeconds = seconds - endedAt.getOrDefault(holding.getRobot(), seconds);
      // After a power cut, a robot that stays off keeps the whole passage that it had begun.
      boolean longerWay = listed(holding.getRobot()).addAll(holding.getWayList());
      boolean longerPassage = listed(holding.getRobot()).addAll(holding.getPassageList());
      if ((longerWay || longerPassage) && deadSeconds > unnoticedSeconds) {
        throw new Violation(
            "grants: %s has been dead for %.0f s, and is given the way %s"
                .formatted(holding.getRobot(), deadSeconds, holding.getWayList()));
      }
    }
  }

  private Set<String> listed(String robot) {
    return everListed.computeIfAbsent(robot, any -> new HashSet<>());
  }
}
