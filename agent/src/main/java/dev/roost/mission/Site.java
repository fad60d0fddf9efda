package dev.roost.mission;

import org.jspecify.annotations.Nullable;

/**
 * A place or a task.
 *
 * @param target its weight in the target, in any unit
 * @param start its weight at the start of a simulation, in any unit
 * @param zone the zone whose broker serves it, in a mission with zones
 */
public record Site(
    String name, double target, double start, @Nullable Position position, @Nullable String zone) {
  /** In metres. */
  public record Position(double x, double y) {}

  public Site(String name, double target, double start) {
    this(name, target, start, null, null);
  }

  public Site withTarget(double weight) {
    return new Site(name, weight, start, position, zone);
  }

  public Site withStart(double weight) {
    return new Site(name, target, weight, position, zone);
  }
}
