package dev.roost.console.operate;

import dev.roost.mission.Mission;
import dev.roost.operator.Operator;
import dev.roost.operator.OrderResult;
import picocli.CommandLine.Command;

/** {@code roost resume}. */
@Command(name = "resume", description = "Lets a paused swarm move again.")
public final class ResumeCommand extends OrderCommand {
  @Override
  OrderResult issue(Operator operator, Mission mission) {
    return operator.resume();
  }

  @Override
  String describe(OrderResult result) {
    return "the release";
  }
}
