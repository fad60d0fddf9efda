package dev.roost.console.operate;

import dev.roost.mission.Mission;
import dev.roost.operator.Operator;
import dev.roost.operator.OrderResult;
import picocli.CommandLine.Command;

/** {@code roost pause}. */
@Command(
    name = "pause",
    description = {
      "Holds a swarm: no robot starts another move.",
      "This is no safety stop. Travelling robots go on, and those out of reach do not hear it."
    })
public final class PauseCommand extends OrderCommand {
  @Override
  OrderResult issue(Operator operator, Mission mission) {
    return operator.pause();
  }

  @Override
  String describe(OrderResult result) {
    return "the pause";
  }
}
