package dev.roost.harness.stress;

import dev.roost.core.step.Input;
import dev.roost.core.step.Output;
import dev.roost.harness.agents.FleetOptions;
import dev.roost.harness.agents.VirtualSwarm;
import dev.roost.harness.run.Excess;
import java.util.HashSet;
import java.util.Set;

/**
 * No body enters a place, an edge or a charger that is full. Only the bodies that docs/capacity.md
 * names in its limits are left out of the count:
 *
 * <ul>
 *   <li>one that was put down among the others, or set out before its blank agent had heard any of
 *       them, until it begins a trip with their knowledge;
 *   <li>in a swarm with robots of release 0.2, one that is leaving or has strayed.
 * </ul>
 */
final class CapacityChecker implements Checker {
  private final boolean hasEarlierRobots;
  private final Set<String> blank = new HashSet<>();
  private final Set<String> unknownToTheRest = new HashSet<>();
  private boolean released;

  CapacityChecker(FleetOptions fleet) {
    hasEarlierRobots = !fleet.shares().isEmpty();
  }

  @Override
  public void released(VirtualSwarm swarm) {
    released = true;
  }

  @Override
  public void started(double seconds, String robot, Start start) {
    if (released && start != Start.REMEMBERING) {
      blank.add(robot);
    }
    if (released && start == Start.NEW) {
      unknownToTheRest.add(robot);
    }
  }

  @Override
  public void delivered(double seconds, String robot, Input.Received received) {
    if ((received.message().hasLedger() || received.message().hasClaim())
        && !blank.contains(received.topic().robot())) {
      blank.remove(robot);
    }
  }

  @Override
  public void decided(double seconds, String robot, String site, Output.Go go) {
    if (blank.contains(robot)) {
      unknownToTheRest.add(robot);
    } else if (!go.decision().getOnward()) {
      unknownToTheRest.remove(robot);
    }
  }

  @Override
  public void exceeded(double seconds, Excess excess) {
    if (excess.takers().stream().filter(this::isPromised).count() > excess.capacity()) {
      throw new Violation("capacity: " + excess.describe());
    }
  }

  private boolean isPromised(Excess.Taker taker) {
    return !unknownToTheRest.contains(taker.robot())
        && !(hasEarlierRobots && (taker.leaving() || taker.strayed()));
  }
}
