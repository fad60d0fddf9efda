package dev.roost.graph;

import dev.roost.InputException;
import dev.roost.Internal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Named sites and the directed edges between them. Both go by index: sites in the order given,
 * edges sorted by origin and then destination.
 *
 * <p>Immutable. Each array that it returns is a copy.
 */
public final class SiteGraph {
  private final List<String> sites;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final List<Edge> edges;
  private final int[][] edgesOut;
  private final int[][] edgesIn;
  private final int[][] neighbours;

  public SiteGraph(List<String> sites, List<Edge> edges) {
    this.sites = List.copyOf(sites);
    for (String site : sites) {
      if (indexes.put(site, indexes.size()) != null) {
        throw new InputException("site '" + site + "' is listed twice");
      }
    }
    this.edges =
        edges.stream()
            .sorted(Comparator.comparingInt(Edge::from).thenComparingInt(Edge::to))
            .toList();
    int[] origins = this.edges.stream().mapToInt(Edge::from).toArray();
    int[] destinations = this.edges.stream().mapToInt(Edge::to).toArray();
    for (int e = 0; e < origins.length; e++) {
      boolean repeated =
          e > 0 && origins[e] == origins[e - 1] && destinations[e] == destinations[e - 1];
      if (repeated || origins[e] == destinations[e]) {
        throw new InputException(
            "the edge " + describe(e) + (repeated ? " is listed twice" : " leads nowhere"));
      }
    }
    edgesOut = groupBySite(origins, size());
    edgesIn = groupBySite(destinations, size());
    neighbours = new int[sites.size()][];
    Arrays.setAll(
        neighbours,
        site ->
            IntStream.concat(
                    Arrays.stream(edgesOut[site]).map(e -> destinations[e]),
                    Arrays.stream(edgesIn[site]).map(e -> origins[e]))
                .sorted()
                .distinct()
                .toArray());
  }

  private static int[][] groupBySite(int[] siteOfEdge, int sites) {
    int[] degree = new int[sites];
    for (int site : siteOfEdge) {
      degree[site]++;
    }
    int[][] groups = new int[sites][];
    Arrays.setAll(groups, site -> new int[degree[site]]);
    for (int e = siteOfEdge.length - 1; e >= 0; e--) {
      groups[siteOfEdge[e]][--degree[siteOfEdge[e]]] = e;
    }
    return groups;
  }

  /** The number of sites. */
  public int size() {
    return sites.size();
  }

  public List<String> sites() {
    return sites;
  }

  public String name(int site) {
    return sites.get(site);
  }

  /** The site's index, or -1. */
  public int indexOf(String name) {
    return indexes.getOrDefault(name, -1);
  }

  public List<Edge> edges() {
    return edges;
  }

  public Edge edge(int edge) {
    return edges.get(edge);
  }

  /** The index of the edge from one site to another, or -1. */
  public int edgeBetween(int from, int to) {
    for (int edge : edgesOut[from]) {
      if (edges.get(edge).to() == to) {
        return edge;
      }
    }
    return -1;
  }

  public int[] edgesOut(int site) {
    return edgesOut[site].clone();
  }

  public int[] edgesIn(int site) {
    return edgesIn[site].clone();
  }

  /** The sites joined to this one by an edge in either direction, in rising order. */
  public int[] neighbours(int site) {
    return neighbours[site].clone();
  }

  /** The sites that an edge leads to from this one. */
  @Internal
  public int[] successors(int site) {
    return Arrays.stream(edgesOut[site]).map(edge -> edges.get(edge).to()).toArray();
  }

  /** The sites from which an edge leads to this one. */
  @Internal
  public int[] predecessors(int site) {
    return Arrays.stream(edgesIn[site]).map(edge -> edges.get(edge).from()).toArray();
  }

  /** The edge as messages show it. */
  public String describe(int edge) {
    return name(edge(edge).from()) + " -> " + name(edge(edge).to());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SiteGraph that && sites.equals(that.sites) && edges.equals(that.edges);
  }

  @Override
  public int hashCode() {
    return 31 * sites.hashCode() + edges.hashCode();
  }
}
