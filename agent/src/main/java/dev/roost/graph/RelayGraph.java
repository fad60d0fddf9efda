package dev.roost.graph;

import dev.roost.Internal;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Which sites may exchange censuses and relays: neighbours, and also the first sites of parts that
 * no edge joins, so that the swarm's size is learned on any map.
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

  private RelayGraph(int[][] peers) {
    this.peers = peers;
  }

  /** The same graph among more nodes, of which the new ones have no peers. */
  public RelayGraph renumbered(int nodes, IntUnaryOperator newIndex) {
    int[][] moved = new int[nodes][];
    Arrays.fill(moved, new int[0]);
    for (int site = 0; site < peers.length; site++) {
      moved[newIndex.applyAsInt(site)] = Arrays.stream(peers[site]).map(newIndex).toArray();
    }
    return new RelayGraph(moved);
  }

  public int size() {
    return peers.length;
  }

  /** Shared for speed, and must not be changed. */
  public int[] peers(int site) {
    return peers[site];
  }

  private void join(int site, int peer) {
    peers[site] = Arrays.copyOf(peers[site], peers[site].length + 1);
    peers[site][peers[site].length - 1] = peer;
  }
}
