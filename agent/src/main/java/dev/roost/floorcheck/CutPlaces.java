package dev.roost.floorcheck;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;

/**
 * Finds the places that lie on every way between another place and a set of goals, by Hopcroft and
 * Tarjan's search for cut vertices. The search starts at an imagined root that is joined to all
 * goals.
 */
final class CutPlaces {
  static final int NONE = -1;

  /** The places that are connected to a goal, each after its parent in the search. */
  private final int[] order;

  private final int[] parent;

  /** When the search found each place, counting from 1, since the root is 0. */
  private final int[] found;

  /** The earliest found that an edge leads to from the place or any below it. */
  private final int[] earliest;

  private int count;

  CutPlaces(int places, IntFunction<int[]> neighboursOf, BitSet goals) {
    order = new int[places];
    parent = new int[places];
    found = new int[places];
    earliest = new int[places];
    int[][] neighbours = new int[places][];
    Arrays.setAll(neighbours, neighboursOf);
    int[] tried = new int[places];
    for (int goal : goals.stream().toArray()) {
      // A loop, since a corridor may be longer than the stack is deep.
      int place = found[goal] == 0 ? enter(goal, NONE, goals) : NONE;
      while (place != NONE) {
        if (tried[place] == neighbours[place].length) {
          place = leave(place);
          continue;
        }
        int next = neighbours[place][tried[place]++];
        if (found[next] == 0) {
          place = enter(next, place, goals);
        } else {
          earliest[place] = Math.min(earliest[place], found[next]);
        }
      }
    }
  }

  private int enter(int place, int from, BitSet goals) {
    order[count++] = place;
    parent[place] = from;
    found[place] = count;
    earliest[place] = goals.get(place) ? 0 : count;
    return place;
  }

  private int leave(int place) {
    int above = parent[place];
    if (above != NONE) {
      earliest[above] = Math.min(earliest[above], earliest[place]);
    }
    return above;
  }

  /** The places that are connected to a goal, each after its {@link #parent}. */
  int[] order() {
    return Arrays.copyOf(order, count);
  }

  /** Or {@link #NONE} for the first place in each part of the map. */
  int parent(int place) {
    return parent[place];
  }

  /** Whether every way from this place, and from all below it, to a goal leads over its parent. */
  boolean isCutOffByParent(int place) {
    return parent[place] != NONE && earliest[place] >= found[parent[place]];
  }
}
