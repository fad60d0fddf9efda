package dev.roost.core.intent.charge;

import dev.roost.core.body.Body;
import dev.roost.core.context.AgentContext;
import dev.roost.core.floor.Reach;
import dev.roost.graph.SiteGraph;
import dev.roost.mission.FloorOrders;
import dev.roost.mission.Site;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses the site at which the robot could begin to charge soonest. */
final class DockChooser {
  /** A site whose chargers have failed is tried again only if no other is within reach. */
  private static final double SECONDS_FOR_A_FAULT = 1e9;

  private final AgentContext context;
  private final Body body;
  private final Reach reach;

  /**
   * @param startsInSeconds the longer of the way and the wait
   */
  record Choice(Site dock, double waySeconds, double startsInSeconds) {}

  DockChooser(AgentContext context, Body body, Reach reach) {
    this.context = context;
    this.body = body;
    this.reach = reach;
  }

  /** The docks that the robot reaches. A recalled robot may charge only where it was sent. */
  Stream<Choice> withinReach(long now) {
    SiteGraph map = context.loaded().places();
    FloorOrders orders = context.loaded().mission().orders();
    int from = map.indexOf(body.position().nextStop());
    return context.loaded().docks().stream()
        .filter(
            dock ->
                from >= 0
                    && !orders.closedPlaces().contains(dock.name())
                    && orders
                        .recalled()
                        .getOrDefault(context.id(), dock.name())
                        .equals(dock.name()))
        .flatMap(
            dock ->
                reach.seconds(now, from, map.indexOf(dock.name())).stream()
                    .mapToObj(way -> new Choice(dock, way, way)));
  }

  Optional<Choice> best(long now, ChargeQueue queue, String failedAt) {
    return withinReach(now)
        .map(
            choice -> {
              String name = choice.dock().name();
              double wait =
                  name.equals(failedAt)
                      ? 2 * SECONDS_FOR_A_FAULT
                      : Math.min(
                          queue.secondsToWaitAt(name), SECONDS_FOR_A_FAULT + choice.waySeconds());
              return new Choice(
                  choice.dock(), choice.waySeconds(), Math.max(wait, choice.waySeconds()));
            })
        .min(
            Comparator.comparingDouble(Choice::startsInSeconds)
                .thenComparingDouble(Choice::waySeconds));
  }
}
