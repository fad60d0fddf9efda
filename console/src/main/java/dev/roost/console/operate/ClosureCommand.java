package dev.roost.console.operate;

import java.util.Optional;
import picocli.CommandLine.Parameters;

/** An order about one place, or about the lane between two. */
@SuppressWarnings("NullAway.Init")
abstract class ClosureCommand extends OrderCommand {
  @Parameters(index = "1", paramLabel = "A", description = "A site or waypoint.")
  String place;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "B",
      description = "With this, the lane between A and B, in both directions.")
  Optional<String> farEnd = Optional.empty();
}
