package dev.roost.graph;

import org.jspecify.annotations.Nullable;

/**
 * A way from one site to another, by their indexes. A two-way link is two edges.
 *
 * @param id what the vehicles' own map calls it
 * @param maxSpeed in metres per second, for drives that take a limit; infinite for none
 */
public record Edge(int from, int to, double travelSeconds, @Nullable String id, double maxSpeed) {
  public Edge(int from, int to, double travelSeconds) {
    this(from, to, travelSeconds, null, Double.POSITIVE_INFINITY);
  }

  public Edge withId(@Nullable String name) {
    return new Edge(from, to, travelSeconds, name, maxSpeed);
  }

  public Edge withMaxSpeed(double metresPerSecond) {
    return new Edge(from, to, travelSeconds, id, metresPerSecond);
  }

  /** The same edge, leading the other way. */
  public Edge reversed() {
    return new Edge(to, from, travelSeconds, id, maxSpeed);
  }
}
