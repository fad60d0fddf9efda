package dev.roost.core.floor;

import static dev.roost.core.time.Timing.NEVER;

import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.core.time.Timing;
import dev.roost.proto.Decision;

/** What has kept the robot from its next move, for the log and the alerts. */
final class WaitForRoom {
  private long since = NEVER;
  private String fullPlace = "";
  private boolean swappedGoals;

  /** Since when the robot has stood and waited to be cleared. */
  long since() {
    return since;
  }

  void begin(long now) {
    since = Math.min(since, now);
  }

  /** An empty name tells nothing new. */
  void noteFull(String place) {
    fullPlace = place.isEmpty() ? fullPlace : place;
  }

  void noteSwap() {
    swappedGoals = true;
  }

  /** Adds the wait to the decision for the move that ends it. */
  void explain(long now, boolean leavesItsGoal, Decision.Builder decision) {
    decision
        .setWaitedFor(fullPlace)
        .setWaitedSeconds(since == NEVER ? 0 : Timing.seconds(now - since))
        .setMakesWay(swappedGoals || leavesItsGoal);
  }

  void end() {
    since = NEVER;
    fullPlace = "";
    swappedGoals = false;
  }

  void sync(SnapshotCodec state) {
    since = state.sync(since);
    fullPlace = state.sync(fullPlace);
    swappedGoals = state.sync(swappedGoals);
  }
}
