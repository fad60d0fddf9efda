package dev.roost.core.context;

import dev.roost.core.snapshot.SnapshotCodec;
import java.util.Arrays;
import java.util.List;

/** The room that is taken by robots which do not count: the lost, the broken and the charging. */
public final class LostRoom {
  /** A limit once for each unit, in rising order. */
  private List<Integer> units = List.of();

  /** Returns whether that is news. */
  public boolean set(List<Integer> sortedUnits) {
    boolean changed = !units.equals(sortedUnits);
    units = sortedUnits;
    return changed;
  }

  public List<Integer> units() {
    return units;
  }

  public void sync(SnapshotCodec state) {
    units =
        Arrays.stream(state.sync(units.stream().mapToInt(Integer::intValue).toArray()))
            .boxed()
            .toList();
  }
}
