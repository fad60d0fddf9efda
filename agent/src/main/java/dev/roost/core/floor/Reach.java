package dev.roost.core.floor;

import java.util.OptionalDouble;

/** What may be asked of the map in choosing a goal. Places go by their indexes. */
public interface Reach {
  /** Whether open lanes lead from one place to the other. */
  boolean reaches(long now, int from, int to);

  /** The travel time to a place, if the robot reaches it. */
  OptionalDouble seconds(long now, int from, int to);

  /**
   * Whether the robot may set out now. If the best way has a lane that was blocked, one robot tries
   * it and the others wait for the outcome.
   */
  boolean mayGo(long now, int from, int to, boolean mayTryALane);

  /** The nearest site over open lanes, or else over any; -1 if no edges lead to one. */
  int nearestSite(long now, int from);

  /** False for a place that is closed, or full of robots which will not leave. */
  boolean canBeEntered(int place);
}
