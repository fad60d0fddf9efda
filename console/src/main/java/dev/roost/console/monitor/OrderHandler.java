package dev.roost.console.monitor;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.util.stream.Collectors.joining;

import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import dev.roost.operator.Operator;
import dev.roost.operator.OrderResult;
import dev.roost.operator.SwarmState;
import dev.roost.operator.TargetWeight;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks the orders that come from the page, and passes them to the operator. */
final class OrderHandler {
  /** The page shows who is behind, so its buttons need not wait long for stragglers. */
  private static final Duration WAIT = Duration.ofSeconds(3);

  /**
   * A target to deploy.
   *
   * @param revision the one that the sender was looking at
   * @param weights in the order of that revision's sites
   */
  record NewTarget(@Nullable Long revision, @Nullable List<Double> weights) {
    /** The weights, if they are meant for the mission that the swarm follows. */
    double[] weightsFor(Mission mission, SwarmState state) {
      if (revision == null || weights == null) {
        throw new HttpFailure(
            HTTP_BAD_REQUEST, "Give the 'revision' to change, and the 'weights'.");
      }
      if (revision != state.orders().getRevision()) {
        throw new HttpFailure(
            HTTP_CONFLICT, "The mission has been revised meanwhile. Look at it, and try again.");
      }
      if (weights.size() != mission.graph().size() || weights.contains(null)) {
        throw new HttpFailure(
            HTTP_BAD_REQUEST, "Give one weight for each of " + mission.graph().size() + " sites.");
      }
      return weights.stream().mapToDouble(weight -> weight).toArray();
    }
  }

  /** Weights by the names of the sites that are to change. */
  record SomeTargets(@Nullable Map<String, @Nullable Double> targets) {}

  /** Either a place, or the two ends of a lane. */
  record PlaceOrLane(@Nullable String place, @Nullable String from, @Nullable String to) {
    <T> T match(Function<String, T> atPlace, BiFunction<String, String, T> atLane) {
      if (place != null && from == null && to == null) {
        return atPlace.apply(place);
      } else if (place == null && from != null && to != null) {
        return atLane.apply(from, to);
      }
      throw new HttpFailure(
          HTTP_BAD_REQUEST, "Give either a 'place', or a lane's 'from' and 'to'.");
    }
  }

  /**
   * An order about one robot.
   *
   * @param site where to recall it to
   * @param gone it has been taken off the floor, so its places are to be released
   */
  record RobotOrder(@Nullable String robot, @Nullable String site, boolean gone) {}

  record Answer(String message) {}

  private final FrameFeed feed;
  private final Operator operator;

  OrderHandler(FrameFeed feed, Operator operator) {
    this.feed = feed;
    this.operator = operator.waiting(WAIT);
  }

  Answer pause(Instant expiry) {
    return answer("Paused", operator.until(expiry).pause());
  }

  Answer resume(Instant expiry) {
    return answer("Resumed", operator.until(expiry).resume());
  }

  /** One at a time and against the state of this instant, so that two cannot both pass. */
  synchronized Answer replaceTarget(NewTarget order, Instant expiry) {
    SwarmState state = feed.stateNow();
    Mission mission = state.mission().orElse(feed.latest().mission());
    double[] weights = order.weightsFor(mission, state);
    Optional<String> obstacle =
        MissionMismatch.about(mission, state).or(() -> fixedTarget(mission));
    if (obstacle.isPresent()) {
      throw new HttpFailure(HTTP_CONFLICT, obstacle.get());
    }
    // Weights that cannot work are the sender's mistake, whatever the swarm follows.
    Laws.requireSuitable(mission.withTarget(weights));
    OrderResult result =
        operator
            .until(expiry)
            .amend(
                mission,
                OptionalLong.of(state.orders().getRevision()),
                inForce -> inForce.withTarget(weights));
    return answer("Sent the new target", result);
  }

  synchronized Answer retarget(SomeTargets order, Instant expiry) {
    List<TargetWeight> targets = new ArrayList<>();
    required(order.targets(), "the 'targets', as weights by site")
        .forEach(
            (site, weight) ->
                targets.add(
                    new TargetWeight(site, required(weight, "a weight for each site"), false)));
    if (targets.isEmpty()) {
      throw new HttpFailure(HTTP_BAD_REQUEST, "Give at least one site in 'targets'.");
    }
    return answer(operator.until(expiry).retarget(mission(), targets));
  }

  synchronized Answer close(PlaceOrLane order, Instant expiry) {
    return answer(
        order.match(
            place -> operator.until(expiry).close(mission(), place),
            (from, to) -> operator.until(expiry).close(mission(), from, to)));
  }

  synchronized Answer open(PlaceOrLane order, Instant expiry) {
    return answer(
        order.match(
            place -> operator.until(expiry).open(mission(), place),
            (from, to) -> operator.until(expiry).open(mission(), from, to)));
  }

  synchronized Answer recall(RobotOrder order, Instant expiry) {
    List<String> robots = List.of(required(order.robot(), "the 'robot'"));
    return answer(
        operator
            .until(expiry)
            .recall(mission(), robots, required(order.site(), "the 'site' to recall it to")));
  }

  synchronized Answer release(RobotOrder order, Instant expiry) {
    List<String> robots = List.of(required(order.robot(), "the 'robot'"));
    return answer(
        order.gone()
            ? operator.until(expiry).releaseGone(mission(), robots)
            : operator.until(expiry).release(mission(), robots));
  }

  /** The operator builds on it only if the robots' own word shows it to be theirs. */
  private Mission mission() {
    return feed.latest().mission();
  }

  private static <T> T required(@Nullable T value, String what) {
    if (value == null) {
      throw new HttpFailure(HTTP_BAD_REQUEST, "Give " + what + ".");
    }
    return value;
  }

  private static Optional<String> fixedTarget(Mission mission) {
    return Laws.hasListedRates(mission.law())
        ? Optional.of(
            "This %s law was designed for its target. Change the target in the mission file, then use roost synthesize and roost deploy."
                .formatted(mission.law().type()))
        : Optional.empty();
  }

  private static Answer answer(OrderResult result) {
    String notes = String.join(" ", result.notes());
    return result.changed() ? answer(notes + " Sent", result) : new Answer(notes);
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
