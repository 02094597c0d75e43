package dev.gavel.scheduler.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A directed graph on nodes numbered from 0. An edge may be added more than once. */
public final class Digraph {
  private final List<IntList> successors = new ArrayList<>();

  public Digraph(int nodes) {
    for (int i = 0; i < nodes; i++) {
      successors.add(new IntList());
    }
  }

  public int size() {
    return successors.size();
  }

  public int addNode() {
    successors.add(new IntList());
    return successors.size() - 1;
  }

  public void addEdge(int from, int to) {
    successors.get(from).add(to);
  }

  /** The targets of the edges from {@code node}, in the order they were added. */
  public IntList successors(int node) {
    return successors.get(node);
  }

  /** Adds those edges of {@code wishes} that lie on no cycle of the two graphs together. */
  public void addUnlessCyclic(Digraph wishes) {
    Digraph both = new Digraph(size());
    for (int from = 0; from < size(); from++) {
      for (Digraph graph : List.of(this, wishes)) {
        for (int to : graph.successors(from).toArray()) {
          both.addEdge(from, to);
        }
      }
    }
    int[] componentOf = new int[size()];
    for (int[] component : StrongComponents.of(both)) {
      for (int node : component) {
        componentOf[node] = component[0];
      }
    }
    for (int from = 0; from < size(); from++) {
      for (int to : wishes.successors(from).toArray()) {
        if (componentOf[from] != componentOf[to]) {
          addEdge(from, to);
        }
      }
    }
  }

  /** The nodes that one or more edges lead to from {@code start}. */
  public BitSet reachableFrom(int start) {
    IntList pending = new IntList();
    pending.add(start);
    return search(pending, 0);
  }

  /** The nodes that one or more edges lead to from any of {@code starts}. */
  public BitSet reachableFrom(BitSet starts) {
    return reachableFrom(starts, 0);
  }

  /** The same, by ways that pass through no node below {@code lowest}. */
  public BitSet reachableFrom(BitSet starts, int lowest) {
    IntList pending = new IntList();
    for (int node = starts.nextSetBit(0); node >= 0; node = starts.nextSetBit(node + 1)) {
      pending.add(node);
    }
    return search(pending, lowest);
  }

  private BitSet search(IntList pending, int lowest) {
    BitSet seen = new BitSet();
    while (!pending.isEmpty()) {
      IntList targets = successors(pending.removeLast());
      for (int i = 0; i < targets.size(); i++) {
        int target = targets.get(i);
        if (!seen.get(target)) {
          seen.set(target);
          if (target >= lowest) {
            pending.add(target);
          }
        }
      }
    }
    return seen;
  }

  /**
   * Returns a shortest path of one or more edges, without its last node {@code to}, or an empty
   * list if there is none.
   */
  public List<Integer> shortestPath(int from, int to) {
    int[] cameFrom = new int[size()];
    Arrays.fill(cameFrom, -1);
    IntList queue = new IntList();
    queue.add(from);
    for (int next = 0; next < queue.size() && cameFrom[to] < 0; next++) {
      IntList targets = successors(queue.get(next));
      for (int i = 0; i < targets.size(); i++) {
        if (cameFrom[targets.get(i)] < 0) {
          cameFrom[targets.get(i)] = queue.get(next);
          queue.add(targets.get(i));
        }
      }
    }
    List<Integer> path = new ArrayList<>();
    if (cameFrom[to] >= 0) {
      int node = to;
      do {
        node = cameFrom[node];
        path.add(0, node);
      } while (node != from);
    }
    return path;
  }

  /**
   * Sorts the nodes so that every edge points forward, otherwise keeping close to their numbering
   * (see {@link Tournament}). Nodes on or behind a cycle are left out.
   */
  public int[] sort() {
    int[] predecessors = new int[size()];
    for (IntList targets : successors) {
      for (int i = 0; i < targets.size(); i++) {
        predecessors[targets.get(i)]++;
      }
    }
    Tournament tournament = new Tournament(predecessors);
    IntList order = new IntList();
    for (int node = tournament.winnerAtZero(); node >= 0; node = tournament.winnerAtZero()) {
      order.add(node);
      tournament.remove(node);
      int[] targets = successors(node).sorted();
      for (int i = targets.length - 1; i >= 0; i--) {
        tournament.lowerScore(targets[i]);
      }
    }
    return order.toArray();
  }

  /** Returns one shortest cycle from each strongly connected component that has any. */
  public List<List<Integer>> cycles() {
    List<List<Integer>> cycles = new ArrayList<>();
    for (int[] component : StrongComponents.of(this)) {
      int first = component[0];
      if (component.length > 1 || hasEdge(first, first)) {
        cycles.add(shortestPath(first, first));
      }
    }
    return cycles;
  }

  public boolean hasEdge(int from, int to) {
    IntList targets = successors(from);
    for (int i = 0; i < targets.size(); i++) {
      if (targets.get(i) == to) {
        return true;
      }
    }
    return false;
  }
}
