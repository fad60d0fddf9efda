package dev.roost.graph;

import dev.roost.Internal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;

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
    int[] hops = unreached();
    int previousPart = -1;
    for (int site = 0; site < peers.length; site++) {
      if (hops[site] < 0) {
        spread(site, hops);
        if (previousPart >= 0) {
          join(site, previousPart);
          join(previousPart, site);
        }
        previousPart = site;
      }
    }
  }

  /** Shared for speed, and must not be changed. */
  public int[] peers(int site) {
    return peers[site];
  }

  /** The distance from this site to every site. */
  public int[] hopsFrom(int site) {
    int[] hops = unreached();
    spread(site, hops);
    return hops;
  }

  private int[] unreached() {
    int[] hops = new int[peers.length];
    Arrays.fill(hops, -1);
    return hops;
  }

  private void spread(int origin, int[] hops) {
    Queue<Integer> frontier = new ArrayDeque<>();
    frontier.add(origin);
    hops[origin] = 0;
    while (!frontier.isEmpty()) {
      int site = frontier.remove();
      for (int peer : peers[site]) {
        if (hops[peer] < 0) {
          hops[peer] = hops[site] + 1;
          frontier.add(peer);
        }
      }
    }
  }

  private void join(int site, int peer) {
    peers[site] = Arrays.copyOf(peers[site], peers[site].length + 1);
    peers[site][peers[site].length - 1] = peer;
  }
}
