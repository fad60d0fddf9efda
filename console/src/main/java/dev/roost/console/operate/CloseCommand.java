package dev.roost.console.operate;

import dev.roost.mission.Mission;
import dev.roost.operator.Operator;
import dev.roost.operator.OrderResult;
import picocli.CommandLine.Command;

/** {@code roost close}. */
@Command(
    name = "close",
    description = {
      "Closes a site, or the lane between two places, until it is opened.",
      "Robots leave a closed site, and find ways around what is closed."
    })
public final class CloseCommand extends ClosureCommand {

  @Override
  OrderResult issue(Operator operator, Mission mission) {
    return farEnd.isPresent()
        ? operator.close(mission, place, farEnd.get())
        : operator.close(mission, place);
  }
}
