package dev.roost.harness.emulate;

import dev.roost.core.Journal;
import dev.roost.harness.run.Model;
import dev.roost.harness.run.RunObserver;
import dev.roost.harness.run.RunResult;
import dev.roost.harness.run.RunSettings;
import java.util.function.Function;

/**
 * Runs the robots that run in the field, in real time, with timed drives. They share nothing but
 * the brokers. The brokers serve one run.
 *
 * @param journals gives a new journal for each start of the robot with this id
 */
public record Emulation(
    Brokers brokers,
    EmulationPlan plan,
    Function<String, Journal> journals,
    UserMessages userMessages)
    implements Model {

  @Override
  public RunResult run(RunSettings settings, RunObserver observer) {
    try (LiveRun run = new LiveRun(this, settings, observer)) {
      return run.complete();
    }
  }
}
