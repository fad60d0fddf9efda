package dev.roost.console.monitor;

import dev.roost.mission.Mission;
import dev.roost.operator.OrderPreview;
import dev.roost.operator.SwarmState;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells the page what an order would do, before it is given. */
final class Previews {
  /**
   * The target in whole robots.
   *
   * @param robots by place; null while the swarm's size is unknown
   * @param withoutRoom the robots that no site could take
   */
  record TargetPreview(@Nullable List<Integer> robots, int withoutRoom) {}

  record ClosurePreview(List<String> warnings) {}

  private final FrameFeed feed;

  Previews(FrameFeed feed) {
    this.feed = feed;
  }

  TargetPreview ofTarget(OrderHandler.NewTarget order) {
    MonitorView view = feed.latest();
    Mission next = view.mission().withTarget(order.weightsFor(view.mission(), view.state()));
    int size = view.state().swarmSize();
    if (size == 0) {
      return new TargetPreview(null, 0);
    }
    int[] robots = view.state().targetCounts(next, size);
    return new TargetPreview(
        Arrays.stream(robots).boxed().toList(), size - Arrays.stream(robots).sum());
  }

  /** Against the state of this instant, since the closure just before may be what makes it cut. */
  ClosurePreview ofClosing(OrderHandler.PlaceOrLane order) {
    SwarmState state = feed.stateNow();
    Mission mission = state.mission().orElse(feed.latest().mission());
    return new ClosurePreview(
        order.match(
            place -> OrderPreview.ofClosing(mission, state, place, Optional.empty()),
            (from, to) -> OrderPreview.ofClosing(mission, state, from, Optional.of(to))));
  }
}
