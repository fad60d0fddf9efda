package dev.roost.console.operate;

import dev.roost.mission.Mission;
import dev.roost.operator.Operator;
import dev.roost.operator.Receipt;
import picocli.CommandLine.Command;

/** {@code roost resume}. */
@Command(name = "resume", description = "Releases a paused swarm.")
public final class ResumeCommand extends OrderCommand {
  @Override
  Receipt issue(Operator operator, Mission mission) {
    return operator.resume();
  }

  @Override
  String describe(Receipt receipt) {
    return "the release";
  }
}
