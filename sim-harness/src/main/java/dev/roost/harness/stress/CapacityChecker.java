package dev.roost.harness.stress;

import dev.roost.harness.agents.FleetOptions;
import dev.roost.harness.run.Excess;

/**
 * No body enters a place, an edge or a charger that is full. A swarm with robots of release 0.2 is
 * held to what that release promised, which leaves out bodies that are leaving or have strayed.
 */
final class CapacityChecker implements Checker {
  private final boolean hasEarlierRobots;

  CapacityChecker(FleetOptions fleet) {
    hasEarlierRobots = !fleet.shares().isEmpty();
  }

  @Override
  public void exceeded(double seconds, Excess excess) {
    if (excess.takers().stream().filter(this::isPromised).count() > excess.capacity()) {
      throw new Violation("capacity: " + excess.describe());
    }
  }

  private boolean isPromised(Excess.Taker taker) {
    return !(hasEarlierRobots && (taker.leaving() || taker.strayed()));
  }
}
