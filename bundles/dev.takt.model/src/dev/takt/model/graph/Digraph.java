package dev.takt.model.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A directed graph on the nodes 0 to n − 1. Nothing here recurses, so chains may be any length. */
public final class Digraph {
  private static final int[] NO_ARCS = {};

  private final int[][] successors;
  private final int[][] predecessors;

  private Digraph(int[][] successors, int[][] predecessors) {
    this.successors = successors;
    this.predecessors = predecessors;
  }

  /** Collects arcs. */
  public static final class Builder {
    private final int size;
    private final IntStream.Builder tails = IntStream.builder();
    private final IntStream.Builder heads = IntStream.builder();

    public Builder(int size) {
      this.size = size;
    }

    public void add(int from, int to) {
      tails.add(from);
      heads.add(to);
    }

    public Digraph build() {
      int[] from = tails.build().toArray();
      int[] to = heads.build().toArray();
      return new Digraph(group(from, to), group(to, from));
    }

    private int[][] group(int[] keys, int[] values) {
      int[] counts = new int[size];
      for (int key : keys) {
        counts[key]++;
      }
      int[][] groups = new int[size][];
      Arrays.setAll(groups, node -> counts[node] == 0 ? NO_ARCS : new int[counts[node]]);
      for (int arc = keys.length - 1; arc >= 0; arc--) {
        groups[keys[arc]][--counts[keys[arc]]] = values[arc];
      }
      return groups;
    }
  }

  public int size() {
    return successors.length;
  }

  /** One entry per arc. The array is the graph's own, for hot loops: do not change it. */
  public int[] successors(int node) {
    return successors[node];
  }

  /** One entry per arc. The array is the graph's own, for hot loops: do not change it. */
  public int[] predecessors(int node) {
    return predecessors[node];
  }

  /** A new array with the number of arcs into each node. */
  public int[] predecessorCounts() {
    int[] counts = new int[size()];
    Arrays.setAll(counts, node -> predecessors[node].length);
    return counts;
  }

  /** The nodes, each after its predecessors. Those on or behind a cycle are left out. */
  public int[] topologicalOrder() {
    int[] missing = predecessorCounts();
    int[] order = new int[size()];
    int length = 0;
    for (int node = 0; node < order.length; node++) {
      if (missing[node] == 0) {
        order[length++] = node;
      }
    }
    for (int next = 0; next < length; next++) {
      for (int successor : successors[order[next]]) {
        if (--missing[successor] == 0) {
          order[length++] = successor;
        }
      }
    }
    return Arrays.copyOf(order, length);
  }

  public boolean hasCycle() {
    return topologicalOrder().length < size();
  }

  /** The nodes of one cycle in the direction of its arcs, lowest first; empty if there is none. */
  public List<Integer> findCycle() {
    var ordered = new BitSet();
    Arrays.stream(topologicalOrder()).forEach(ordered::set);
    int node = ordered.nextClearBit(0);
    if (node >= size()) {
      return List.of();
    }
    // Every node left out has a predecessor that is left out, so walking back must repeat one.
    List<Integer> walk = new ArrayList<>();
    var seen = new BitSet();
    while (!seen.get(node)) {
      seen.set(node);
      walk.add(node);
      node =
          Arrays.stream(predecessors[node]).filter(p -> !ordered.get(p)).findFirst().orElseThrow();
    }
    List<Integer> cycle = new ArrayList<>(walk.subList(walk.indexOf(node), walk.size()));
    Collections.reverse(cycle);
    Collections.rotate(cycle, -cycle.indexOf(Collections.min(cycle)));
    return cycle;
  }
}
