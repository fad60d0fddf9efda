package dev.roost.graph;

import java.util.Arrays;

/** A binary heap of nodes by a key, least first. A node may be in it more than once. */
final class NodeHeap {
  private long[] keys = new long[16];
  private int[] nodes = new int[16];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  long leastKey() {
    return keys[0];
  }

  void add(long key, int node) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      nodes = Arrays.copyOf(nodes, 2 * size);
    }
    int slot = size++;
    for (int parent = (slot - 1) / 2; slot > 0 && keys[parent] > key; parent = (slot - 1) / 2) {
      put(slot, keys[parent], nodes[parent]);
      slot = parent;
    }
    put(slot, key, node);
  }

  int removeLeast() {
    int least = nodes[0];
    long key = keys[--size];
    int slot = 0;
    for (int child = 1; child < size; child = 2 * slot + 1) {
      child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= key) {
        break;
      }
      put(slot, keys[child], nodes[child]);
      slot = child;
    }
    put(slot, key, nodes[size]);
    return least;
  }

  private void put(int slot, long key, int node) {
    keys[slot] = key;
    nodes[slot] = node;
  }
}
