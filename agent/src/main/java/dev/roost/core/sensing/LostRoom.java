package dev.roost.core.sensing;

import java.util.Collections;
import java.util.List;

/**
 * The room that is taken by robots which do not count.
 *
 * @param limits each limit of the whole map once for every unit taken, in rising order
 */
public record LostRoom(List<Integer> limits) {
  public static final LostRoom NONE = new LostRoom(List.of());

  public LostRoom {
    limits = limits.stream().sorted().toList();
  }

  public int of(int limit) {
    return Collections.frequency(limits, limit);
  }
}
