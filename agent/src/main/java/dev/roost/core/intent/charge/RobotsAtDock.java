package dev.roost.core.intent.charge;

import dev.roost.mission.Battery;
import dev.roost.proto.Holding;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The robots that charge at one site or are bound for it, as one of them sees them. All go by the
 * same lines of the ledger, so that only one takes itself for the fullest.
 */
final class RobotsAtDock {
  /** A charging robot makes room for one that is down to its reserve and has this much less. */
  private static final int PERCENT_TO_GIVE_WAY = 40;

  private static final Comparator<Holding> BY_CHARGE =
      Comparator.<Holding>comparingInt(robot -> robot.getEnergy().getPercent())
          .thenComparing(Holding::getRobot);

  private final List<Holding> charging;
  private final List<Holding> waiting;
  private final String self;

  RobotsAtDock(Collection<Holding> ledger, String dock, String self) {
    List<Holding> robots =
        ledger.stream()
            .filter(
                robot -> ChargeQueue.isForCharging(robot.getDuty()) && robot.getGoal().equals(dock))
            .toList();
    charging = robots.stream().filter(Holding::getCharger).toList();
    waiting = robots.stream().filter(robot -> !robot.getCharger() && !robot.getLost()).toList();
    this.self = self;
  }

  /** Whether this robot's turn would come last, so that it has most to gain by going elsewhere. */
  boolean isLastInLine() {
    return asFullest(waiting).isPresent();
  }

  /** Whether this robot should leave its charger to one that would otherwise run empty. */
  boolean mustGiveWay(int chargers, Battery battery) {
    double needy =
        asFullest(charging)
            .map(
                own ->
                    Math.min(
                        100 * battery.reserve(),
                        own.getEnergy().getPercent() - PERCENT_TO_GIVE_WAY))
            .orElse(0.0);
    return charging.size() >= chargers
        && waiting.stream()
            .map(Holding::getEnergy)
            .anyMatch(
                other ->
                    other.getWaySeconds() == 0
                        && other.getPercent() > 0
                        && other.getPercent() <= needy);
  }

  /** This robot's line, if it is the fullest of these. */
  private Optional<Holding> asFullest(List<Holding> robots) {
    return robots.stream()
        .filter(robot -> !robot.getLost())
        .max(BY_CHARGE)
        .filter(robot -> robot.getRobot().equals(self));
  }
}
