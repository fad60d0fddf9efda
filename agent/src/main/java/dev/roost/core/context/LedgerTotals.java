package dev.roost.core.context;

import dev.roost.core.sensing.LostRoom;
import dev.roost.core.snapshot.SnapshotCodec;
import java.util.Arrays;

/** What the census and the plan take from the ledger. It is all empty in a mission without one. */
public final class LedgerTotals {
  private LostRoom lostRoom = LostRoom.NONE;
  private int robotsAtWork;

  /** Returns whether that is news. */
  public boolean set(LostRoom lost, int atWork) {
    boolean changed = !lostRoom.equals(lost) || robotsAtWork != atWork;
    lostRoom = lost;
    robotsAtWork = atWork;
    return changed;
  }

  public LostRoom lostRoom() {
    return lostRoom;
  }

  /** The robots that should be in the census. */
  public int robotsAtWork() {
    return robotsAtWork;
  }

  public void sync(SnapshotCodec state) {
    int[] limits = state.sync(lostRoom.limits().stream().mapToInt(Integer::intValue).toArray());
    lostRoom = new LostRoom(Arrays.stream(limits).boxed().toList());
    robotsAtWork = state.sync(robotsAtWork);
  }
}
