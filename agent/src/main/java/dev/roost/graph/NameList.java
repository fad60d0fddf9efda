package dev.roost.graph;

import static java.util.stream.Collectors.joining;

import dev.roost.Internal;
import java.util.BitSet;
import java.util.List;

/** Names as a message lists them: the first few, as "A, B and C". There must be one at least. */
@Internal
public final class NameList {
  public static final int MOST_LISTED = 6;

  private NameList() {}

  public static String of(SiteGraph graph, BitSet sites) {
    return of(sites.stream().mapToObj(graph::name).toList());
  }

  public static String of(List<String> items) {
    return of(items, " and ");
  }

  public static String of(List<String> items, String beforeLast) {
    if (items.size() == 1) {
      return items.get(0);
    }
    int shown = Math.min(items.size() - 1, MOST_LISTED);
    int rest = items.size() - shown;
    return items.stream().limit(shown).collect(joining(", "))
        + beforeLast
        + (rest == 1 ? items.get(shown) : rest + " more");
  }
}
