package dev.roost.console.operate;

import dev.roost.mission.Mission;
import dev.roost.operator.Operator;
import dev.roost.operator.OrderResult;
import picocli.CommandLine.Command;

/** {@code roost open}. */
@Command(name = "open", description = "Opens a site or a lane that was closed.")
public final class OpenCommand extends ClosureCommand {

  @Override
  OrderResult issue(Operator operator, Mission mission) {
    return farEnd.isPresent()
        ? operator.open(mission, place, farEnd.get())
        : operator.open(mission, place);
  }
}
