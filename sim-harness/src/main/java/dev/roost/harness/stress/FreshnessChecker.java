package dev.roost.harness.stress;

import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.core.wire.Topic;
import dev.roost.proto.Decision;
import dev.roost.proto.Envelope;
import dev.roost.proto.Presence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A robot begins a trip only if its site's census has lately reached it, and perhaps its goal's.
 */
final class FreshnessChecker implements Checker {
  private final double limitSeconds;
  private final boolean needsGoal;
  private final Map<Reader, Double> deliveredAt = new HashMap<>();
  private final Map<String, Optional<String>> whenChosen = new HashMap<>();

  private record Reader(String robot, String site) {}

  FreshnessChecker(double limitSeconds, boolean needsGoal) {
    this.needsGoal = needsGoal;
    this.limitSeconds = limitSeconds;
  }

  @Override
  public void delivered(double seconds, String robot, Input.Received received) {
    if (received.message().hasCensus() && !received.message().getCensus().getRollCall()) {
      deliveredAt.put(new Reader(robot, received.topic().site()), seconds);
    }
  }

  /** The first presence of a trip shows when it was chosen. */
  @Override
  public void published(double seconds, Topic topic, Envelope message) {
    if (!message.hasPresence()) {
      return;
    }
    Presence presence = message.getPresence();
    String robot = topic.robot();
    if (presence.getOrigin().isEmpty()) {
      whenChosen.remove(robot);
    } else if (presence.getTripAgeMs() == 0) {
      whenChosen.putIfAbsent(
          robot, finding(seconds, robot, presence.getOrigin(), presence.getSite()));
    }
  }

  @Override
  public void decided(double seconds, String robot, String site, Output.Go go) {
    Decision decision = go.decision();
    Optional<String> earlier = whenChosen.getOrDefault(robot, Optional.empty());
    whenChosen.remove(robot);
    // A robot that has waited for room may have been given another's goal.
    if (decision.getOnward() || decision.getWaitedSeconds() > 0) {
      return;
    }
    (decision.getAnnounced() ? earlier : finding(seconds, robot, decision.getOrigin(), go.goal()))
        .ifPresent(
            finding -> {
              throw new Violation("freshness: %s moved with %s".formatted(robot, finding));
            });
  }

  /** What is wrong with choosing this trip now, if anything. */
  private Optional<String> finding(double seconds, String robot, String origin, String goal) {
    for (String end : needsGoal ? List.of(origin, goal) : List.of(origin)) {
      Double at = deliveredAt.get(new Reader(robot, end));
      if (at == null) {
        return Optional.of("no census of " + end);
      } else if (seconds - at > limitSeconds) {
        return Optional.of("a %.1f s old census of %s".formatted(seconds - at, end));
      }
    }
    return Optional.empty();
  }
}
