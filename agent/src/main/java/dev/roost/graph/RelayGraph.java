package dev.roost.graph;

import dev.roost.Internal;
import java.util.Arrays;

/**
 * Which sites exchange censuses and relays: neighbours, and also the first sites of parts that no
 * edge joins, so that the swarm's size is learned on any map.
 */
@Internal
public final class RelayGraph {
  private final int[][] peers;

  public RelayGraph(SiteGraph graph) {
    peers = new int[graph.size()][];
    Arrays.setAll(peers, graph::neighbours);
    int[] parts = BreadthFirst.firstOfEachPart(peers.length, this::peers);
    for (int part = 1; part < parts.length; part++) {
      join(parts[part], parts[part - 1]);
      join(parts[part - 1], parts[part]);
    }
  }

  /** Shared for speed, and must not be changed. */
  public int[] peers(int site) {
    return peers[site];
  }

  /** The distance from this site to every site. */
  public int[] hopsFrom(int site) {
    return BreadthFirst.hops(peers.length, site, this::peers);
  }

  private void join(int site, int peer) {
    peers[site] = Arrays.copyOf(peers[site], peers[site].length + 1);
    peers[site][peers[site].length - 1] = peer;
  }
}
