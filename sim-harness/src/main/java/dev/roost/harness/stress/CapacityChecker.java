package dev.roost.harness.stress;

import dev.roost.harness.agents.FleetOptions;
import dev.roost.harness.run.Excess;

/**
 * No body enters a place, an edge or a charger that is full. Only the bodies that docs/capacity.md
 * names in its limits are left out of the count: strangers, and in a swarm with robots of release
 * 0.2 those that are leaving, have strayed, or were off when a blank robot founded a ledger.
 */
record CapacityChecker(FleetOptions fleet, Strangers strangers) implements Checker {
  @Override
  public void exceeded(double seconds, Excess excess) {
    if (excess.takers().stream().filter(this::isPromised).count() > excess.capacity()) {
      throw new Violation("capacity: " + excess.describe());
    }
  }

  private boolean isPromised(Excess.Taker taker) {
    return !strangers.include(taker.robot())
        && (fleet.shares().isEmpty()
            || !(taker.leaving() || taker.strayed() || strangers.mayLack(taker.robot())));
  }
}
