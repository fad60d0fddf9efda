package dev.roost.core.body;

import static dev.roost.core.time.Timing.LONG_AGO;
import static dev.roost.core.time.Timing.SECOND;

import dev.roost.core.context.AgentContext;
import dev.roost.core.lanes.LaneReports;
import dev.roost.core.snapshot.SnapshotCodec;
import dev.roost.proto.LaneReport;
import java.util.Arrays;

/** The lanes that this robot has lately got through, with which it can speak for a suspect lane. */
final class RecentCrossings {
  private static final int KEPT = 16;

  /** Times in reports are only good to about the delay of a message. */
  private static final long WORTH_TELLING = SECOND / 2;

  private final AgentContext context;
  private final int[] lanes = new int[KEPT];
  private final long[] setOutAt = new long[KEPT];
  private final long[] arrivedAt = new long[KEPT];
  private int next;

  RecentCrossings(AgentContext context) {
    this.context = context;
    forgetAll();
  }

  void crossed(long now, int lane, long moveBeganAt) {
    lanes[next] = lane;
    setOutAt[next] = moveBeganAt;
    arrivedAt[next] = now;
    next = (next + 1) % KEPT;
    if (context.lanes().of(lane).getState() != LaneReport.State.CLEAR) {
      context.lanes().clear(now, lane, context.boot());
      context.lanes().vouch(lane, moveBeganAt);
    }
  }

  /** Adds to the reports what they do not know yet. */
  void vouch(long now) {
    LaneReports reports = context.lanes();
    for (int k = 0; k < KEPT; k++) {
      if (now - arrivedAt[k] < DriveHealth.RECENT_CROSSING
          && reports.of(lanes[k]).getState() != LaneReport.State.CLEAR
          && setOutAt[k] > reports.crossedAt(lanes[k]) + WORTH_TELLING) {
        reports.vouch(lanes[k], setOutAt[k]);
      }
    }
  }

  void forgetAll() {
    Arrays.fill(arrivedAt, LONG_AGO);
  }

  void sync(SnapshotCodec state) {
    state.sync(lanes);
    Arrays.setAll(setOutAt, k -> state.sync(setOutAt[k]));
    Arrays.setAll(arrivedAt, k -> state.sync(arrivedAt[k]));
    next = state.sync(next);
  }
}
