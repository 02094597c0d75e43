package dev.gavel.scheduler.check;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ScheduleFault;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.Port;
import dev.gavel.scheduler.analysis.PathGraph;
import dev.gavel.scheduler.graph.StrongComponents;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Design;
import java.util.ArrayList;
import java.util.List;

/** Rejects combinational cycles, and methods whose readiness depends on their being called. */
public final class CheckPaths {
  private CheckPaths() {}

  public static void run(Design design, PathGraph paths) {
    List<List<Integer>> cycles = paths.graph().cycles();
    if (!cycles.isEmpty()) {
      throw cycleError(design, paths, cycles);
    }
    for (Method method : design.module().methods()) {
      MethodSignature signature = method.signature();
      for (Port argument : signature.arguments()) {
        checkReady(method, argument.name(), ScheduleFault.ARGUMENT_REACHES_READY, paths);
      }
      if (signature.enable() != null) {
        checkReady(method, signature.enable(), ScheduleFault.ENABLE_REACHES_READY, paths);
      }
    }
  }

  private static void checkReady(Method method, String port, ScheduleFault fault, PathGraph paths) {
    int input = paths.input(port);
    if (paths.graph().reachableFrom(input).get(paths.ready(method))) {
      List<Integer> path = paths.graph().shortestPath(input, paths.ready(method));
      path.add(paths.ready(method));
      throw fault.error(method.span(), method.name(), port).withNote(describe(path, paths));
    }
  }

  /** A cycle through a rule's own guard is the easiest to understand, so it is preferred. */
  private static CompileError cycleError(
      Design design, PathGraph paths, List<List<Integer>> cycles) {
    for (int[] component : StrongComponents.of(paths.graph())) {
      for (int node : component) {
        int activity = node / 2;
        if (component.length > 1
            && activity < design.size()
            && node == PathGraph.canFire(activity)) {
          List<Integer> cycle = paths.graph().shortestPath(node, node);
          cycle.add(node);
          Activity rule = design.activity(activity);
          return ScheduleFault.FIRING_REACHES_GUARD
              .error(rule.span(), rule)
              .withNote(describe(cycle, paths));
        }
      }
    }
    List<Integer> cycle = new ArrayList<>(cycles.get(0));
    cycle.removeIf(node -> paths.label(node) == null);
    cycle.add(cycle.get(0));
    return ScheduleFault.COMBINATIONAL_CYCLE
        .error(design.module().span(), design.module().name())
        .withNote(describe(cycle, paths));
  }

  private static String describe(List<Integer> path, PathGraph paths) {
    List<String> steps = new ArrayList<>();
    for (int node : path) {
      String label = paths.label(node);
      if (label != null) {
        steps.add(label);
      }
    }
    return "the path is: " + String.join(" -> ", steps);
  }
}
