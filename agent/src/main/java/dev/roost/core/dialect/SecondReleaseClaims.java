package dev.roost.core.dialect;

import dev.roost.core.floor.traffic.ClaimReader;
import dev.roost.core.floor.traffic.HeldWay;
import dev.roost.proto.Holding;
import java.util.List;

/**
 * A robot of release 0.2 takes itself to be back at its origin after a restart or a time-out. It
 * may be on the edge out of that, so the keeper has it fall back, whatever it believes.
 */
public final class SecondReleaseClaims implements ClaimReader {
  @Override
  public HeldWay wayOf(Holding known, Holding claimed) {
    List<String> places = known.getWayList();
    int at = places.indexOf(claimed.getWay(0));
    boolean mayBeOnEdge = claimed.getWayCount() == 1 && at >= 0 && at + 1 < places.size();
    // One that has just been upgraded remembers no more than it did.
    boolean ofSecondRelease = !claimed.hasDisk() || !known.hasDisk();
    return ofSecondRelease && mayBeOnEdge
        ? HeldWay.fellBack(places.subList(at, at + 2))
        : HeldWay.of(claimed);
  }
}
