package dev.roost.console.operate;

import dev.roost.law.Laws;
import dev.roost.mission.Mission;
import dev.roost.operator.Operator;
import dev.roost.operator.OrderResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code roost deploy}. */
@Command(
    name = "deploy",
    description = {
      "Gives a running swarm a new revision of its mission: target, law or graph.",
      "Closures and recalls stay. Robots that are offline catch up when they return."
    })
public final class DeployCommand extends OrderCommand {
  @Option(
      names = "--force",
      description = "Drop sites even if robots may be there, as in a zone that is dead for good.")
  private boolean force;

  @Override
  OrderResult issue(Operator operator, Mission mission) {
    Laws.warnings(mission).forEach(warning -> err().println("roost: warning: " + warning));
    if (Laws.isMissing(mission.law())) {
      err()
          .printf(
              "roost: warning: the law '%s' is not installed here, so only the robots can check its parameters%n",
              mission.law().type());
    }
    OrderResult result = operator.deploy(mission, force);
    if (!result.behind().isEmpty()) {
      RobotText.customLawHint(mission).ifPresent(hint -> err().println("roost: warning: " + hint));
    }
    return result;
  }
}
