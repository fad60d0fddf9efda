package dev.roost.core.intent;

import dev.roost.core.body.Body;
import dev.roost.core.snapshot.SnapshotCodec;

/**
 * The one site that the robot is bound for or rests at, and where it counts. Only this package sets
 * it.
 */
public final class Goal {
  private final Body body;
  private String site;
  private long since;

  public Goal(Body body) {
    this.body = body;
    site = body.position().stand();
  }

  public String site() {
    return site;
  }

  public long since() {
    return since;
  }

  /** False while the robot is moving, or has stopped short of the goal. */
  public boolean isReached() {
    return body.position().hasReached(site);
  }

  /** The way ahead led to the last goal, so the robot stops at the next place. */
  void aimAt(long now, String next) {
    if (!next.equals(site)) {
      body.dropWayAhead();
      swap(now, next);
    }
  }

  /** The way ahead leads towards the next goal too. */
  void swap(long now, String next) {
    site = next;
    since = now;
  }

  void sync(SnapshotCodec state) {
    site = state.sync(site);
    since = state.sync(since);
  }
}
