package dev.roost.harness.markov;

import java.util.SplittableRandom;

/**
 * The moves per second on each edge, in a tree of sums that picks an edge in proportion to its
 * flow. A node has eight children, which fill one cache line. Sums are always added up afresh,
 * never adjusted, so rounding cannot build up and a swarm at rest has a total of exactly 0.
 */
final class FlowTree {
  private static final int LEVEL_BITS = 3;
  private static final int CHILDREN = 1 << LEVEL_BITS;
  private static final int ROOT = 1;

  /** The children of node n are 8n to 8n + 7, and edge e is node firstLeaf + e. */
  private final int firstLeaf;

  private final double[] sum;

  /** For each child of the node that a pick is passing, the sum over its earlier siblings. */
  private final double[] before = new double[CHILDREN];

  FlowTree(int edges) {
    int leaves = CHILDREN;
    while (leaves < edges) {
      leaves *= CHILDREN;
    }
    firstLeaf = leaves;
    sum = new double[2 * leaves];
  }

  /** Takes effect at the next {@link #mend} of this edge. */
  void set(int edge, double flow) {
    sum[firstLeaf + edge] = flow;
  }

  /** Renews the sums above these edges, which must be in rising order. */
  void mend(int[] edges) {
    if (edges.length == 0) {
      return;
    }
    int first = firstLeaf + edges[0];
    int last = firstLeaf + edges[edges.length - 1];
    for (int shift = LEVEL_BITS; first >> shift >= ROOT; shift += LEVEL_BITS) {
      int node = first >> shift;
      addUp(node);
      for (int i = 1; node < last >> shift; i++) {
        int next = (firstLeaf + edges[i]) >> shift;
        if (next != node) {
          node = next;
          addUp(node);
        }
      }
    }
  }

  private void addUp(int node) {
    int child = node << LEVEL_BITS;
    sum[node] = (pair(child) + pair(child + 2)) + (pair(child + 4) + pair(child + 6));
  }

  private double pair(int node) {
    return sum[node] + sum[node + 1];
  }

  double total() {
    return sum[ROOT];
  }

  /** Draws an edge. The total must be above 0. */
  int pick(SplittableRandom random) {
    int node;
    do {
      double point = random.nextDouble() * total();
      node = ROOT;
      while (node < firstLeaf) {
        node = childAt(node, point);
        point -= before[node & (CHILDREN - 1)];
      }
      // Rounding can push the point just past the last edge that has a flow.
    } while (sum[node] == 0);
    return node - firstLeaf;
  }

  /** Counts sign bits, as a branch on a random point would mostly be mispredicted. */
  private int childAt(int node, double point) {
    int firstChild = node << LEVEL_BITS;
    long beyondPoint = 0;
    double running = 0;
    for (int i = 1; i < CHILDREN; i++) {
      running += sum[firstChild + i - 1];
      before[i] = running;
      beyondPoint += Double.doubleToRawLongBits(point - running) >>> 63;
    }
    return firstChild + CHILDREN - 1 - (int) beyondPoint;
  }
}
