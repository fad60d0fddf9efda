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

  /** The nodes of one level whose sums are being renewed. */
  private final int[] stale;

  FlowTree(int edges) {
    int leaves = CHILDREN;
    while (leaves < edges) {
      leaves *= CHILDREN;
    }
    firstLeaf = leaves;
    sum = new double[2 * leaves];
    stale = new int[leaves / CHILDREN];
  }

  /** Takes effect at the next {@link #mend} of this edge. */
  void set(int edge, double flow) {
    sum[firstLeaf + edge] = flow;
  }

  /** Renews the sums above these edges, which must be in rising order. */
  void mend(int[] edges) {
    if (firstLeaf == CHILDREN) {
      addUp(ROOT);
      return;
    }
    int count = parentsOf(edges, edges.length, firstLeaf);
    while (count > 1) {
      for (int i = 0; i < count; i++) {
        addUp(stale[i]);
      }
      count = parentsOf(stale, count, 0);
    }
    for (int node = stale[0]; node >= ROOT; node >>= LEVEL_BITS) {
      addUp(node);
    }
  }

  /** Lists the parents of these rising nodes in {@link #stale}, each once, and counts them. */
  private int parentsOf(int[] nodes, int count, int offset) {
    int parents = 0;
    int previous = 0;
    for (int i = 0; i < count; i++) {
      int parent = (offset + nodes[i]) >> LEVEL_BITS;
      parents += (previous - parent) >>> 31;
      stale[parents - 1] = parent;
      previous = parent;
    }
    return parents;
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
    double point = random.nextDouble() * total();
    int node = childAt(ROOT, point);
    while (node < firstLeaf) {
      point -= before[node & (CHILDREN - 1)];
      node = childAt(node, point);
    }
    // Rounding can push the point just past the last edge that has a flow.
    return sum[node] > 0 ? node - firstLeaf : pick(random);
  }

  /** Has no branch, as one on a random point would mostly be mispredicted. */
  private int childAt(int node, double point) {
    int child = node << LEVEL_BITS;
    double two = pair(child);
    double four = two + pair(child + 2);
    double six = four + pair(child + 4);
    return child
        + (passes(point, 1, sum[child]) + passes(point, 2, two))
        + (passes(point, 3, two + sum[child + 2]) + passes(point, 4, four))
        + (passes(point, 5, four + sum[child + 4]) + passes(point, 6, six))
        + passes(point, 7, six + sum[child + 6]);
  }

  /** 1 if the point lies beyond this sum over the earlier siblings, and else 0. */
  private int passes(double point, int siblings, double theirSum) {
    before[siblings] = theirSum;
    return (int) (Double.doubleToRawLongBits(theirSum - point) >>> 63);
  }
}
