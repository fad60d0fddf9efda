package dev.roost.console.operate;

import dev.roost.mission.Mission;
import dev.roost.operator.Operator;
import dev.roost.operator.OrderResult;
import dev.roost.operator.TargetWeight;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code roost retarget}. */
@Command(
    name = "retarget",
    description = {
      "Changes the targets of some sites in a running swarm, and nothing else.",
      "A script may call it every ten seconds."
    })
public final class RetargetCommand extends OrderCommand {
  /** One silent robot must not hold up a script until its next call. */
  private static final Duration WAIT = Duration.ofSeconds(4);

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "SITE=WEIGHT",
      description =
          "A weight in the units of the swarm's mission, as in Hall=9, or a share of the swarm, as"
              + " in Hall=25%%.")
  private List<String> targets = new ArrayList<>();

  public RetargetCommand() {
    super(WAIT);
  }

  @Override
  OrderResult issue(Operator operator, Mission mission) {
    return operator.retarget(mission, targets.stream().map(TargetWeight::parse).toList());
  }
}
