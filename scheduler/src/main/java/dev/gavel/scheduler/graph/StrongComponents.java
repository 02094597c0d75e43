package dev.gavel.scheduler.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Tarjan's strongly connected components, without recursion. */
public final class StrongComponents {
  private final Digraph graph;
  private final int[] visitNumber;
  private final int[] lowLink;
  private final int[] nextEdge;
  private final BitSet assigned = new BitSet();
  private final IntList open = new IntList();
  private final List<int[]> components = new ArrayList<>();
  private int visits;

  private StrongComponents(Digraph graph) {
    this.graph = graph;
    this.visitNumber = new int[graph.size()];
    this.lowLink = new int[graph.size()];
    this.nextEdge = new int[graph.size()];
  }

  /**
   * Lists the components, each after all those it leads to. The first node of each is the one that
   * a depth-first search in node order reaches first.
   */
  public static List<int[]> of(Digraph graph) {
    StrongComponents search = new StrongComponents(graph);
    for (int node = 0; node < graph.size(); node++) {
      if (search.visitNumber[node] == 0) {
        search.searchFrom(node);
      }
    }
    return search.components;
  }

  private void searchFrom(int root) {
    IntList path = new IntList();
    enter(root, path);
    while (!path.isEmpty()) {
      int node = path.last();
      IntList targets = graph.successors(node);
      if (nextEdge[node] < targets.size()) {
        int target = targets.get(nextEdge[node]++);
        if (visitNumber[target] == 0) {
          enter(target, path);
        } else if (!assigned.get(target)) {
          lowLink[node] = Math.min(lowLink[node], visitNumber[target]);
        }
        continue;
      }
      path.removeLast();
      if (lowLink[node] == visitNumber[node]) {
        closeComponent(node);
      } else {
        lowLink[path.last()] = Math.min(lowLink[path.last()], lowLink[node]);
      }
    }
  }

  private void enter(int node, IntList path) {
    visits++;
    visitNumber[node] = visits;
    lowLink[node] = visits;
    open.add(node);
    path.add(node);
  }

  private void closeComponent(int root) {
    IntList members = new IntList();
    members.add(root);
    for (int node = open.removeLast(); node != root; node = open.removeLast()) {
      members.add(node);
      assigned.set(node);
    }
    assigned.set(root);
    components.add(members.toArray());
  }
}
