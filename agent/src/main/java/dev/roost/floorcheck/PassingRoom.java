package dev.roost.floorcheck;

import dev.roost.mission.Capacities;
import dev.roost.mission.Mission;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The room that is left when the robots stand on their target. Working robots swap goals and need
 * none to pass each other. One that is bound for a charger cannot swap, so each robot that fills a
 * place on its way must step aside, perhaps by pushing others along.
 */
final class PassingRoom {
  private final Mission mission;
  private final OpenMap map;
  private final int[] counts;

  /** By place, how many more robots fit, up to the size of the swarm. */
  private final int[] free;

  PassingRoom(Mission mission, OpenMap map, int[] counts) {
    this.mission = mission;
    this.map = map;
    this.counts = counts;
    Capacities limits = mission.capacities();
    int[] left = IntStream.range(0, limits.size()).map(limits::capacity).toArray();
    for (int place = 0; place < counts.length; place++) {
      for (int limit : limits.ofPlace(place)) {
        left[limit] -= counts[place];
      }
    }
    free = new int[counts.length];
    Arrays.setAll(
        free,
        place ->
            map.isOpen(place)
                ? Arrays.stream(limits.ofPlace(place))
                    .map(limit -> left[limit])
                    .reduce(mission.robots(), Math::min)
                : 0);
  }

  boolean isAllTaken() {
    return Arrays.stream(free).allMatch(room -> room == 0);
  }

  /** The full places on the only way from a site to the docks, whose robots have nowhere to go. */
  BitSet blockedPlaces(BitSet docks) {
    int[] spare = spareRoom();
    CutPlaces ways = waysTo(docks, spare);
    int[] order = ways.order();
    long[] spareBelow = Arrays.stream(spare).asLongStream().toArray();
    long[] spareBehind = new long[counts.length];
    for (int i = order.length - 1; i >= 0; i--) {
      int place = order[i];
      int above = ways.parent(place);
      if (above != CutPlaces.NONE) {
        spareBelow[above] += spareBelow[place];
        spareBehind[above] += ways.isCutOffByParent(place) ? spareBelow[place] : 0;
      }
    }
    // By place: the robots in its way, and the spare room in its part of the map that its own
    // robot does not need in passing.
    int[] inTheWay = new int[counts.length];
    long[] aside = new long[counts.length];
    BitSet stuck = new BitSet();
    for (int place : order) {
      int above = ways.parent(place);
      boolean mustPass = ways.isCutOffByParent(place);
      aside[place] = above == CutPlaces.NONE ? spareBelow[place] : aside[above];
      inTheWay[place] = above == CutPlaces.NONE ? 0 : inTheWay[above];
      if (mustPass && isFull(above)) {
        inTheWay[place]++;
      } else if (mustPass && spare[above] > 0 && chargers(above) == 0) {
        aside[place]--;
      }
      stuck.set(place, counts[place] > 0 && aside[place] - spareBehind[place] < inTheWay[place]);
    }
    return inTheWayOf(stuck, ways, order);
  }

  /**
   * Takes every edge as two-way. Nobody steps aside through a dock that has room for its chargers
   * alone, so the ways end in front of such a dock.
   */
  private CutPlaces waysTo(BitSet docks, int[] spare) {
    IntPredicate isNarrow = place -> docks.get(place) && spare[place] == 0 && !isFull(place);
    IntFunction<int[]> next =
        place -> Arrays.stream(map.neighbours(place)).filter(isNarrow.negate()).toArray();
    BitSet goals = new BitSet();
    docks.stream()
        .flatMap(dock -> isNarrow.test(dock) ? Arrays.stream(next.apply(dock)) : IntStream.of(dock))
        .forEach(goals::set);
    return new CutPlaces(counts.length, next, goals);
  }

  /** Chargers are taken to be in use, and a lift or a crossing is no place to wait. */
  private int[] spareRoom() {
    int[] spare = new int[counts.length];
    Arrays.setAll(spare, place -> Math.max(0, free[place] - chargers(place)));
    mission.sharedCapacities().stream()
        .filter(shared -> shared.capacity() == 1)
        .flatMap(shared -> shared.places().stream())
        .mapToInt(mission.graph()::indexOf)
        .filter(place -> place >= 0)
        .forEach(place -> spare[place] = 0);
    return spare;
  }

  private BitSet inTheWayOf(BitSet stuck, CutPlaces ways, int[] order) {
    BitSet leadsToStuck = (BitSet) stuck.clone();
    BitSet blocked = new BitSet();
    for (int i = order.length - 1; i >= 0; i--) {
      int above = ways.parent(order[i]);
      if (leadsToStuck.get(order[i]) && above != CutPlaces.NONE) {
        leadsToStuck.set(above);
        if (ways.isCutOffByParent(order[i]) && isFull(above)) {
          blocked.set(above);
        }
      }
    }
    return blocked;
  }

  private boolean isFull(int place) {
    return counts[place] > 0 && free[place] == 0;
  }

  private int chargers(int place) {
    return mission.sites().get(place).chargers();
  }
}
