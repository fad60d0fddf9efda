package dev.roost.console.monitor;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.util.stream.Collectors.joining;

import dev.roost.adapter.operator.Operator;
import dev.roost.adapter.operator.OrderResult;
import dev.roost.adapter.operator.SwarmState;
import dev.roost.law.Laws;
import dev.roost.mission.LawSpec;
import dev.roost.mission.Mission;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the orders that come from the page, and passes them to the operator. */
final class OrderHandler {
  /** The page shows who is behind, so its buttons need not wait long for stragglers. */
  private static final Duration WAIT = Duration.ofSeconds(3);

  /** The other built-in laws have rates that were worked out for one target. */
  private static final Set<String> LAWS_FOR_ANY_TARGET = Set.of("settle", "quadratic", "linear");

  /**
   * A target to deploy.
   *
   * @param revision the one that the sender was looking at
   * @param weights in the order of that revision's sites
   */
  record NewTarget(@Nullable Long revision, @Nullable List<Double> weights) {}

  record Answer(String message) {}

  private final FrameFeed feed;
  private final Operator operator;

  OrderHandler(FrameFeed feed, Operator operator) {
    this.feed = feed;
    this.operator = operator.waiting(WAIT);
  }

  Answer pause() {
    return answer("Paused", operator.pause());
  }

  Answer resume() {
    return answer("Resumed", operator.resume());
  }

  /** One at a time and against the state of this instant, so that two cannot both pass. */
  synchronized Answer retarget(NewTarget order) {
    SwarmState state = feed.stateNow();
    Mission mission = state.mission().orElse(feed.latest().mission());
    if (order.revision() == null || order.weights() == null) {
      throw new HttpFailure(HTTP_BAD_REQUEST, "Give the 'revision' to change, and the 'weights'.");
    }
    if (order.revision() != state.orders().getRevision()) {
      throw new HttpFailure(
          HTTP_CONFLICT, "The mission has been revised meanwhile. Look at it, and try again.");
    }
    if (order.weights().size() != mission.graph().size() || order.weights().contains(null)) {
      throw new HttpFailure(
          HTTP_BAD_REQUEST, "Give one weight for each of " + mission.graph().size() + " sites.");
    }
    Optional<String> obstacle =
        MissionMismatch.about(mission, state).or(() -> fixedTarget(mission));
    if (obstacle.isPresent()) {
      throw new HttpFailure(HTTP_CONFLICT, obstacle.get());
    }
    double[] weights = order.weights().stream().mapToDouble(weight -> weight).toArray();
    // Weights that cannot work are the sender's mistake, whatever the swarm follows.
    Laws.requireSuitable(mission.withTarget(weights));
    OrderResult result =
        operator.amend(
            mission, OptionalLong.of(order.revision()), inForce -> inForce.withTarget(weights));
    return answer("Sent revision " + result.number(), result);
  }

  private static Optional<String> fixedTarget(Mission mission) {
    String law = mission.law().type();
    return LAWS_FOR_ANY_TARGET.contains(law) || mission.law() instanceof LawSpec.Custom
        ? Optional.empty()
        : Optional.of(
            "This %s law was designed for its target. Change the target in the mission file, then use roost synthesize and roost deploy."
                .formatted(law));
  }

  private static Answer answer(String done, OrderResult result) {
    String outcome =
        result.heard() == 0
            ? done + ", but no robot has answered."
            : "%s: %s of %s robots have confirmed.".formatted(done, result.taken(), result.heard());
    return new Answer(
        result.warnings().stream()
            .map(warning -> " Note that " + warning + ".")
            .collect(joining("", outcome, "")));
  }
}
