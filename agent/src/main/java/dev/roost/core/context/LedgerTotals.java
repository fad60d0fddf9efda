package dev.roost.core.context;

import dev.roost.core.snapshot.SnapshotCodec;
import java.util.Arrays;
import java.util.List;

/** What the census and the plan take from the ledger. It is all empty in a mission without one. */
public final class LedgerTotals {
  private List<Integer> lostRoom = List.of();
  private int robotsAtWork;

  /** Returns whether that is news. */
  public boolean set(List<Integer> sortedLostRoom, int atWork) {
    boolean changed = !lostRoom.equals(sortedLostRoom) || robotsAtWork != atWork;
    lostRoom = sortedLostRoom;
    robotsAtWork = atWork;
    return changed;
  }

  /** A limit once for each unit that a robot takes which does not count, in rising order. */
  public List<Integer> lostRoom() {
    return lostRoom;
  }

  /** The robots that should be in the census. */
  public int robotsAtWork() {
    return robotsAtWork;
  }

  public void sync(SnapshotCodec state) {
    lostRoom =
        Arrays.stream(state.sync(lostRoom.stream().mapToInt(Integer::intValue).toArray()))
            .boxed()
            .toList();
    robotsAtWork = state.sync(robotsAtWork);
  }
}
