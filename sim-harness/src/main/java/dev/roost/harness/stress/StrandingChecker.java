package dev.roost.harness.stress;

import dev.roost.harness.agents.VirtualSwarm;
import java.util.Collections;
import java.util.Set;

/** No battery runs empty. */
final class StrandingChecker implements Checker {
  @Override
  public void inspect(VirtualSwarm swarm) {
    Set<String> stranded = swarm.truth().stranded();
    if (!stranded.isEmpty()) {
      throw new Violation("stranding: the battery of " + Collections.min(stranded) + " is empty");
    }
  }
}
