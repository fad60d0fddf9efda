package dev.roost.console.operate;

import dev.roost.mission.Mission;
import dev.roost.operator.Operator;
import dev.roost.operator.OrderResult;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code roost recall}. */
@Command(
    name = "recall",
    description = "Takes robots out of service, and sends them to a site until they are released.")
@SuppressWarnings("NullAway.Init")
public final class RecallCommand extends OrderCommand {
  @Parameters(index = "1..*", arity = "1..*", paramLabel = "ID", description = "A robot's id.")
  private List<String> robots = new ArrayList<>();

  @Option(names = "--to", required = true, paramLabel = "SITE", description = "Where they wait.")
  private String site;

  @Override
  OrderResult issue(Operator operator, Mission mission) {
    return operator.recall(mission, robots, site);
  }
}
