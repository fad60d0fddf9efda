package dev.roost.mission;

import dev.roost.graph.Edge;
import org.jspecify.annotations.Nullable;

/**
 * A place or a task.
 *
 * @param target its weight in the target, in any unit
 * @param start its weight at the start of a simulation, in any unit
 * @param zone the zone whose broker serves it, in a mission with zones
 * @param waypoint robots only pass here, so its target is 0
 * @param level the floor or map that its position is on, by the name that vehicles know it by
 * @param capacity the most robots that it holds at once, or {@link #UNLIMITED}
 * @param atLeast the robots that it gets before shares apply
 * @param chargers the robots that can charge there at once
 */
public record Site(
    String name,
    double target,
    double start,
    @Nullable Position position,
    @Nullable String zone,
    boolean waypoint,
    @Nullable String level,
    int capacity,
    int atLeast,
    int chargers) {
  /** The capacity of a site, waypoint or edge that has none. */
  public static final int UNLIMITED = Edge.UNLIMITED;

  /** In metres. */
  public record Position(double x, double y) {}

  public Site(String name, double target, double start) {
    this(name, target, start, null, null);
  }

  public Site(
      String name,
      double target,
      double start,
      @Nullable Position position,
      @Nullable String zone) {
    this(name, target, start, position, zone, false, null, UNLIMITED, 0, 0);
  }

  public Site withTarget(double weight) {
    return new Site(
        name, weight, start, position, zone, waypoint, level, capacity, atLeast, chargers);
  }

  public Site withStart(double weight) {
    return new Site(
        name, target, weight, position, zone, waypoint, level, capacity, atLeast, chargers);
  }

  public Site withWaypoint(boolean onlyPassed) {
    return new Site(
        name, target, start, position, zone, onlyPassed, level, capacity, atLeast, chargers);
  }

  public Site withLevel(@Nullable String levelName) {
    return new Site(
        name, target, start, position, zone, waypoint, levelName, capacity, atLeast, chargers);
  }

  public Site withCapacity(int robots) {
    return new Site(
        name, target, start, position, zone, waypoint, level, robots, atLeast, chargers);
  }

  public Site withAtLeast(int robots) {
    return new Site(
        name, target, start, position, zone, waypoint, level, capacity, robots, chargers);
  }

  public Site withChargers(int count) {
    return new Site(name, target, start, position, zone, waypoint, level, capacity, atLeast, count);
  }
}
