package dev.roost.core.plan;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * A minimum-cost flow over arcs with no capacities, by the network simplex method. Supplies need
 * not balance: a spare node takes what cannot be placed and gives what cannot be filled, at a
 * price. The same arcs in the same order always give the same flow.
 */
final class MinCostFlow {
  private final int spare;
  private int arcs;
  private int[] tail;
  private int[] head;
  private long[] cost;
  private int[] flow = {};

  // A spanning tree, rooted at the spare node, whose arcs carry all of the flow.
  private final int[] parent;
  private final int[] parentArc;
  private final int[] depth;
  private final int[] firstChild;
  private final int[] nextSibling;
  private final int[] previousSibling;
  private final long[] potential;
  private int nextArcToPrice;

  /** The spare prices should exceed the cost of any way between two nodes. */
  MinCostFlow(int nodes, IntToLongFunction unplacedCost, IntToLongFunction unfilledCost) {
    spare = nodes;
    tail = new int[4 * nodes + 1];
    head = new int[tail.length];
    cost = new long[tail.length];
    for (int node = 0; node < nodes; node++) {
      addArc(node, spare, unplacedCost.applyAsLong(node));
      addArc(spare, node, unfilledCost.applyAsLong(node));
    }
    parent = new int[nodes + 1];
    parentArc = new int[nodes + 1];
    depth = new int[nodes + 1];
    firstChild = new int[nodes + 1];
    nextSibling = new int[nodes + 1];
    previousSibling = new int[nodes + 1];
    potential = new long[nodes + 1];
  }

  /** Returns the arc's number. */
  int addArc(int from, int to, long price) {
    if (arcs == tail.length) {
      tail = Arrays.copyOf(tail, 2 * arcs);
      head = Arrays.copyOf(head, 2 * arcs);
      cost = Arrays.copyOf(cost, 2 * arcs);
    }
    tail[arcs] = from;
    head[arcs] = to;
    cost[arcs] = price;
    return arcs++;
  }

  /** Solves for these supplies, which are negative where there is demand. */
  void solve(int[] supply) {
    flow = new int[arcs];
    Arrays.fill(firstChild, -1);
    for (int node = 0; node < spare; node++) {
      int arc = supply[node] >= 0 ? 2 * node : 2 * node + 1;
      flow[arc] = Math.abs(supply[node]);
      hang(node, spare, arc);
      reprice(node);
    }
    for (int arc = improvingArc(); arc >= 0; arc = improvingArc()) {
      pivot(arc);
    }
  }

  int flow(int arc) {
    return flow[arc];
  }

  int unplaced(int node) {
    return flow[2 * node];
  }

  int unfilled(int node) {
    return flow[2 * node + 1];
  }

  /** The best of the next block of arcs that has one to lower the cost, or -1 at the optimum. */
  private int improvingArc() {
    int block = Math.max(10, (int) Math.sqrt(arcs));
    int best = -1;
    long bestSaving = 0;
    for (int priced = 0; priced < arcs && (best < 0 || priced < block); priced++) {
      int arc = nextArcToPrice;
      nextArcToPrice = arc + 1 == arcs ? 0 : arc + 1;
      long saving = potential[head[arc]] - potential[tail[arc]] - cost[arc];
      if (saving > bestSaving) {
        bestSaving = saving;
        best = arc;
      }
    }
    return best;
  }

  /**
   * Sends flow round the cycle that the arc closes, until a tree arc runs dry and leaves the tree.
   * Of several, the last in the cycle's direction leaves, which keeps the method from looping.
   */
  private void pivot(int entering) {
    int apex = commonAncestor(tail[entering], head[entering]);
    int amount = Integer.MAX_VALUE;
    int cutBelow = -1;
    boolean cutOnTailSide = true;
    for (int node = tail[entering]; node != apex; node = parent[node]) {
      if (pointsUp(node) && flow[parentArc[node]] < amount) {
        amount = flow[parentArc[node]];
        cutBelow = node;
      }
    }
    for (int node = head[entering]; node != apex; node = parent[node]) {
      if (!pointsUp(node) && flow[parentArc[node]] <= amount) {
        amount = flow[parentArc[node]];
        cutBelow = node;
        cutOnTailSide = false;
      }
    }
    flow[entering] += amount;
    sendUp(tail[entering], apex, -amount);
    sendUp(head[entering], apex, amount);
    int inside = cutOnTailSide ? tail[entering] : head[entering];
    rehang(inside, cutOnTailSide ? head[entering] : tail[entering], entering, cutBelow);
    reprice(inside);
  }

  private int commonAncestor(int first, int second) {
    while (first != second) {
      if (depth[first] > depth[second]) {
        first = parent[first];
      } else {
        second = parent[second];
      }
    }
    return first;
  }

  private boolean pointsUp(int node) {
    return tail[parentArc[node]] == node;
  }

  private void sendUp(int from, int apex, int amount) {
    for (int node = from; node != apex && amount != 0; node = parent[node]) {
      flow[parentArc[node]] += pointsUp(node) ? amount : -amount;
    }
  }

  /** Turns the path from a node up to the cut upside down, and hangs it from a new parent. */
  private void rehang(int node, int newParent, int arc, int cutBelow) {
    while (newParent != cutBelow) {
      int oldParent = parent[node];
      int oldArc = parentArc[node];
      unhang(node);
      hang(node, newParent, arc);
      newParent = node;
      node = oldParent;
      arc = oldArc;
    }
  }

  private void hang(int node, int newParent, int arc) {
    parent[node] = newParent;
    parentArc[node] = arc;
    previousSibling[node] = -1;
    nextSibling[node] = firstChild[newParent];
    if (nextSibling[node] >= 0) {
      previousSibling[nextSibling[node]] = node;
    }
    firstChild[newParent] = node;
  }

  private void unhang(int node) {
    if (previousSibling[node] < 0) {
      firstChild[parent[node]] = nextSibling[node];
    } else {
      nextSibling[previousSibling[node]] = nextSibling[node];
    }
    if (nextSibling[node] >= 0) {
      previousSibling[nextSibling[node]] = previousSibling[node];
    }
  }

  /** Sets the depths and potentials of a subtree, so that each of its arcs saves nothing. */
  private void reprice(int root) {
    int node = root;
    do {
      long price = cost[parentArc[node]];
      potential[node] = potential[parent[node]] + (pointsUp(node) ? -price : price);
      depth[node] = depth[parent[node]] + 1;
      if (firstChild[node] >= 0) {
        node = firstChild[node];
      } else {
        while (node != root && nextSibling[node] < 0) {
          node = parent[node];
        }
        node = node == root ? root : nextSibling[node];
      }
    } while (node != root);
  }
}
