package dev.roost.graph;

import org.jspecify.annotations.Nullable;

/**
 * A way from one site to another, by their indexes. A two-way link is two edges.
 *
 * @param id what the vehicles' own map calls it
 * @param maxSpeed in metres per second, for drives that take a limit; infinite for none
 * @param capacity the most robots on it at once, or {@link #UNLIMITED}
 * @param sharesCapacity the capacity is for both ways together, as on a link. That holds only if
 *     the edge back is equal in all else.
 */
public record Edge(
    int from,
    int to,
    double travelSeconds,
    @Nullable String id,
    double maxSpeed,
    int capacity,
    boolean sharesCapacity) {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public Edge(int from, int to, double travelSeconds) {
    this(from, to, travelSeconds, null, Double.POSITIVE_INFINITY, UNLIMITED, false);
  }

  public Edge withId(@Nullable String name) {
    return new Edge(from, to, travelSeconds, name, maxSpeed, capacity, sharesCapacity);
  }

  public Edge withMaxSpeed(double metresPerSecond) {
    return new Edge(from, to, travelSeconds, id, metresPerSecond, capacity, sharesCapacity);
  }

  public Edge withCapacity(int robots, boolean bothWaysTogether) {
    return new Edge(
        from, to, travelSeconds, id, maxSpeed, robots, bothWaysTogether && robots != UNLIMITED);
  }

  /** The same edge, leading the other way. */
  public Edge reversed() {
    return new Edge(to, from, travelSeconds, id, maxSpeed, capacity, sharesCapacity);
  }
}
