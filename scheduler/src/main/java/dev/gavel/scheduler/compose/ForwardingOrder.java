package dev.gavel.scheduler.compose;

import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Relation;
import dev.gavel.scheduler.graph.Digraph;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.PairSet;
import dev.gavel.scheduler.model.Usage;
import dev.gavel.scheduler.prepare.ResolveDirectives;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * The order in which rules run when writes are forwarded: source order, except that a rule waits
 * for those that {@code execution_order}, or a combinational path such as a wire's, puts before it.
 */
final class ForwardingOrder {
  private ForwardingOrder() {}

  static List<Integer> of(Design design, Usage usage) {
    Digraph constraints = constraints(design, usage);
    int[] waitsFor = new int[design.size()];
    for (int activity = 0; activity < design.size(); activity++) {
      for (int later : constraints.successors(activity).toArray()) {
        waitsFor[later]++;
      }
    }
    TreeSet<Integer> left = new TreeSet<>();
    TreeSet<Integer> free = new TreeSet<>();
    for (int activity = 0; activity < design.size(); activity++) {
      left.add(activity);
      if (waitsFor[activity] == 0) {
        free.add(activity);
      }
    }
    List<Integer> order = new ArrayList<>();
    while (!left.isEmpty()) {
      // On a cycle source order prevails, and the scheduler reports what that contradicts.
      int next = free.isEmpty() ? left.first() : free.first();
      left.remove(next);
      free.remove(next);
      order.add(next);
      for (int later : constraints.successors(next).toArray()) {
        if (--waitsFor[later] == 0 && left.contains(later)) {
          free.add(later);
        }
      }
    }
    return order;
  }

  private static Digraph constraints(Design design, Usage usage) {
    Digraph constraints = new Digraph(design.size());
    PairSet declared = ResolveDirectives.declaredOrder(design);
    for (int activity = 0; activity < design.size(); activity++) {
      for (int later : declared.after(activity)) {
        constraints.addEdge(activity, later);
      }
    }
    for (Instance instance : design.module().instances()) {
      List<MethodRef> methods =
          instance.signature().paths().isEmpty() ? List.of() : usage.usedMethods(instance);
      for (MethodRef first : methods) {
        for (MethodRef second : methods) {
          if (design.callee(first).acts()
              && design.relation(first, second) == Relation.BEFORE_RESTRICTED) {
            order(usage.callers(first), usage.callers(second), constraints);
          }
        }
      }
    }
    return constraints;
  }

  private static void order(List<Usage.Caller> firsts, List<Usage.Caller> seconds, Digraph graph) {
    for (Usage.Caller first : firsts) {
      for (Usage.Caller second : seconds) {
        if (first.activity() != second.activity()) {
          graph.addEdge(first.activity(), second.activity());
        }
      }
    }
  }
}
