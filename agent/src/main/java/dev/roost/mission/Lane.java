package dev.roost.mission;

import dev.roost.graph.SiteGraph;
import java.util.stream.IntStream;

/** The edges between two places, in both directions. The names are kept in alphabetical order. */
public record Lane(String one, String other) {
  public Lane {
    if (one.compareTo(other) > 0) {
      String first = other;
      other = one;
      one = first;
    }
  }

  /** The indexes of those of its edges that the map has. */
  public IntStream edges(SiteGraph map) {
    int from = map.indexOf(one);
    int to = map.indexOf(other);
    return from < 0 || to < 0
        ? IntStream.empty()
        : IntStream.of(map.edgeBetween(from, to), map.edgeBetween(to, from))
            .filter(edge -> edge >= 0);
  }

  @Override
  public String toString() {
    return one + " - " + other;
  }
}
