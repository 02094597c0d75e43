package dev.gavel.frontend.solve;

import dev.gavel.frontend.symbols.InstanceDecl;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The result of looking for the instance that serves a proviso.
 *
 * @param instance the most specific one that matches; null if there is none, or if a more specific
 *     one could still come to match
 * @param isPossible whether any instance matches, or could for some choice of the variables
 * @param isIncoherent whether a more specific instance matches for some choice of the variables
 */
record Selection(
    @Nullable InstanceDecl instance,
    Map<Type.Var, Type> bindings,
    boolean isPossible,
    boolean isIncoherent) {

  /**
   * Chooses by the arguments at {@code inputs}.
   *
   * @param mustFit whether to pass over an instance whose other arguments cannot be the goal's
   */
  static Selection of(
      InstanceIndex.ClassEntry entry,
      Predicate goal,
      List<Integer> inputs,
      Matcher matcher,
      boolean mustFit) {
    InstanceDecl best = null;
    Map<Type.Var, Type> bestBindings = Map.of();
    List<InstanceDecl> rivals = new ArrayList<>();
    List<InstanceDecl> ignored = new ArrayList<>();
    boolean isPossible = false;
    for (InstanceDecl instance : entry.candidates(goal, inputs)) {
      Map<Type.Var, Type> bindings = new HashMap<>();
      Match match = matcher.match(instance.pattern(), goal, inputs, bindings);
      if (match != Match.NO && mustFit && !couldUnify(instance, goal, matcher)) {
        continue;
      }
      isPossible |= match != Match.NO;
      if (match == Match.YES && (best == null || Overlap.covers(best, instance, inputs))) {
        best = instance;
        bestBindings = bindings;
      } else if (match == Match.FOR_SOME_VARIABLES && entry.declaration().isIncoherent()) {
        ignored.add(instance);
      } else if (match == Match.FOR_SOME_VARIABLES || match == Match.NOT_YET) {
        rivals.add(instance);
      }
    }
    return best == null || coversAny(best, rivals, inputs)
        ? new Selection(null, Map.of(), isPossible, false)
        : new Selection(best, bestBindings, true, coversAny(best, ignored, inputs));
  }

  private static boolean coversAny(
      InstanceDecl general, List<InstanceDecl> others, List<Integer> inputs) {
    for (InstanceDecl other : others) {
      if (Overlap.covers(general, other, inputs)) {
        return true;
      }
    }
    return false;
  }

  private static boolean couldUnify(InstanceDecl instance, Predicate goal, Matcher matcher) {
    List<Integer> all = new ArrayList<>();
    for (int i = 0; i < goal.arguments().size(); i++) {
      all.add(i);
    }
    Match match = matcher.match(instance.pattern(), goal, all, new HashMap<>());
    return match == Match.YES || match == Match.NOT_YET;
  }
}
