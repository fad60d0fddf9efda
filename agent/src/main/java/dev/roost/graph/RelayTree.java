package dev.roost.graph;

import dev.roost.Internal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The few peers that each counter listens to, so that its load does not depend on how dense the map
 * is. Each connected piece of a zone gets a shallow spanning tree, and one edge joins each two
 * pieces that touch, so a dead zone never cuts a live one apart. docs/protocol.md states the rule.
 */
@Internal
public final class RelayTree {
  private static final int CHILDREN_PER_ROUND = 3;

  private final RelayGraph all;
  private final int[][] withinZone;
  private final int[][] peers;

  /** The root of each site's piece, or -1 while the site is in no tree. */
  private final int[] roots;

  /** Sites with equal zones, null included, share a broker. */
  public RelayTree(RelayGraph all, IntFunction<@Nullable String> zoneOf) {
    this.all = all;
    withinZone = new int[all.size()][];
    Arrays.setAll(
        withinZone,
        site ->
            Arrays.stream(all.peers(site))
                .filter(peer -> Objects.equals(zoneOf.apply(site), zoneOf.apply(peer)))
                .toArray());
    peers = new int[all.size()][0];
    roots = new int[all.size()];
    Arrays.fill(roots, -1);
    for (int first : BreadthFirst.firstOfEachPart(all.size(), site -> withinZone[site])) {
      grow(centre(first));
    }
    joinPieces();
  }

  /** Shared for speed, and must not be changed. */
  public int[] peers(int site) {
    return peers[site];
  }

  /** The distance from this site to every site. */
  public int[] hopsFrom(int site) {
    return BreadthFirst.hops(peers.length, site, this::peers);
  }

  /** The middle of a long way across the piece. */
  private int centre(int first) {
    int end = furthest(hopsWithinZone(first));
    int[] fromEnd = hopsWithinZone(end);
    int[] fromOtherEnd = hopsWithinZone(furthest(fromEnd));
    return IntStream.range(0, peers.length)
        .boxed()
        .min(Comparator.comparingInt(site -> Math.max(fromEnd[site], fromOtherEnd[site])))
        .orElseThrow();
  }

  private int[] hopsWithinZone(int origin) {
    return BreadthFirst.hops(peers.length, origin, site -> withinZone[site]);
  }

  private static int furthest(int[] hops) {
    return IntStream.range(0, hops.length)
        .filter(site -> hops[site] != BreadthFirst.NO_WAY)
        .reduce((best, site) -> hops[site] > hops[best] ? site : best)
        .orElseThrow();
  }

  /** Breadth first, but a site that has taken a few children lets the others take theirs. */
  private void grow(int root) {
    Queue<Integer> parents = new ArrayDeque<>(List.of(root));
    roots[root] = root;
    while (!parents.isEmpty()) {
      int parent = parents.remove();
      int[] children =
          Arrays.stream(withinZone[parent])
              .filter(site -> roots[site] < 0)
              .limit(CHILDREN_PER_ROUND)
              .toArray();
      for (int child : children) {
        roots[child] = root;
        join(parent, child);
        parents.add(child);
      }
      if (children.length == CHILDREN_PER_ROUND) {
        parents.add(parent);
      }
    }
  }

  private void joinPieces() {
    Set<List<Integer>> joined = new LinkedHashSet<>();
    for (int site = 0; site < peers.length; site++) {
      for (int peer : all.peers(site)) {
        if (roots[site] < roots[peer] && joined.add(List.of(roots[site], roots[peer]))) {
          join(site, peer);
        }
      }
    }
  }

  private void join(int site, int other) {
    peers[site] = IntStream.concat(Arrays.stream(peers[site]), IntStream.of(other)).toArray();
    peers[other] = IntStream.concat(Arrays.stream(peers[other]), IntStream.of(site)).toArray();
  }
}
