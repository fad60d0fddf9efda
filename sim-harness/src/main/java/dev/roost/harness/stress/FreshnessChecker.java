package dev.roost.harness.stress;

import dev.roost.core.Input;
import dev.roost.core.Output;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A robot begins a trip only if its site's census has lately reached it, and perhaps its goal's.
 */
final class FreshnessChecker implements Checker {
  private final double limitSeconds;
  private final boolean needsGoal;
  private final Map<Reader, Double> deliveredAt = new HashMap<>();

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

  @Override
  public void decided(double seconds, String robot, String site, Output.Go go) {
    // A robot that has waited, for room or as a probe, chose its trip on an earlier census than the
    // latest.
    if (go.decision().getOnward()
        || go.decision().getWaitedSeconds() > 0
        || go.decision().getProbe()) {
      return;
    }
    String origin = go.decision().getOrigin();
    for (String end : needsGoal ? List.of(origin, go.goal()) : List.of(origin)) {
      Double at = deliveredAt.get(new Reader(robot, end));
      if (at == null || seconds - at > limitSeconds) {
        String census = at == null ? "no census" : "a %.1f s old census".formatted(seconds - at);
        throw new Violation("freshness: %s moved with %s of %s".formatted(robot, census, end));
      }
    }
  }
}
