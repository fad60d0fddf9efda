package dev.roost.harness.stress;

import dev.roost.harness.agents.VirtualSwarm;

/** No body enters a place, an edge or a charger that is full. */
final class CapacityChecker implements Checker {
  @Override
  public void inspect(VirtualSwarm swarm) {
    String excess = swarm.truth().bodies().firstExcess();
    if (!excess.isEmpty()) {
      throw new Violation("capacity: " + excess);
    }
  }
}
