package dev.roost.console.operate;

import dev.roost.mission.Mission;
import dev.roost.operator.Operator;
import dev.roost.operator.OrderResult;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code roost release}. */
@Command(name = "release", description = "Returns recalled robots to service.")
public final class ReleaseCommand extends OrderCommand {
  @Parameters(index = "1..*", arity = "1..*", paramLabel = "ID", description = "A robot's id.")
  private List<String> robots = new ArrayList<>();

  @Option(
      names = "--gone",
      description =
          "Say instead that these silent robots have been taken off the floor, so that others may"
              + " have their places.")
  private boolean gone;

  @Override
  OrderResult issue(Operator operator, Mission mission) {
    return gone ? operator.releaseGone(mission, robots) : operator.release(mission, robots);
  }
}
