package dev.roost.console.operate;

import dev.roost.adapter.operator.Operator;
import dev.roost.adapter.operator.OrderResult;
import dev.roost.mission.Mission;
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
