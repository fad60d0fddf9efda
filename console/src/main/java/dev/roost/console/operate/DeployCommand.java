package dev.roost.console.operate;

import dev.roost.adapter.operator.Operator;
import dev.roost.adapter.operator.OrderResult;
import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import picocli.CommandLine.Command;

/** {@code roost deploy}. */
@Command(
    name = "deploy",
    description = {
      "Gives a running swarm a new revision of its mission: target, law or graph.",
      "Robots that are offline catch up when they return."
    })
public final class DeployCommand extends OrderCommand {
  @Override
  OrderResult issue(Operator operator, Mission mission) {
    Laws.warnings(mission).forEach(warning -> err().println("roost: warning: " + warning));
    return operator.deploy(mission);
  }

  @Override
  String describe(OrderResult result) {
    return "revision " + result.number();
  }
}
