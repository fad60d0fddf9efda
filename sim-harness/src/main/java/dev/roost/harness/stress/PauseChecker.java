package dev.roost.harness.stress;

import dev.roost.core.step.Output;
import dev.roost.core.step.RobotMemory;
import java.util.HashSet;
import java.util.Set;

/** A robot that has taken in a pause starts no move, not even the next one of a trip. */
final class PauseChecker implements Checker {
  private final Set<String> paused = new HashSet<>();

  @Override
  public void saved(double seconds, String robot, RobotMemory memory) {
    if (memory.control().getPaused()) {
      paused.add(robot);
    } else {
      paused.remove(robot);
    }
  }

  @Override
  public void decided(double seconds, String robot, String site, Output.Go go) {
    if (paused.contains(robot)) {
      throw new Violation("pause: %s left %s after it had heard of a pause".formatted(robot, site));
    }
  }
}
