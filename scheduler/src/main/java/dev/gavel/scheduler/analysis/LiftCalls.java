package dev.gavel.scheduler.analysis;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.scheduler.model.Branch;
import dev.gavel.scheduler.model.Effects;
import dev.gavel.scheduler.model.Use;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Flattens an action into conditional calls and tasks. Calls of one method from the arms of a
 * choice become one call with a choice of arguments, so that the choice need not reach the enable.
 */
final class LiftCalls {
  private final Exprs exprs;
  private final ReadConditions reads;
  private final List<Effects.ConditionalTask> tasks = new ArrayList<>();

  /** Tells {@code reads} of each expression that the action evaluates, and when. */
  LiftCalls(Exprs exprs, ReadConditions reads) {
    this.exprs = exprs;
    this.reads = reads;
  }

  List<Effects.ConditionalTask> tasks() {
    return tasks;
  }

  /** Returns the calls that {@code action} makes when {@code activation} holds, by method. */
  Map<MethodRef, List<Use>> lift(Action action, Expr activation) {
    Map<MethodRef, List<Use>> calls = new LinkedHashMap<>();
    if (activation.isFalse()) {
      return calls;
    }
    if (action instanceof Action.Call call) {
      for (Expr argument : call.arguments()) {
        reads.evaluate(argument, activation);
      }
      Use use = new Use(call.method(), call.arguments(), null, activation, false, call.span());
      calls.put(call.method(), new ArrayList<>(List.of(use)));
    } else if (action instanceof Action.Task task) {
      for (SystemTask.Argument argument : task.task().arguments()) {
        reads.evaluate(argument.value(), activation);
      }
      tasks.add(new Effects.ConditionalTask(activation, task.task()));
    } else if (action instanceof Action.Block block) {
      for (Action part : block.parts()) {
        for (Map.Entry<MethodRef, List<Use>> made : lift(part, activation).entrySet()) {
          calls.computeIfAbsent(made.getKey(), method -> new ArrayList<>()).addAll(made.getValue());
        }
      }
    } else {
      Expr selector =
          action instanceof Action.If choice
              ? choice.condition()
              : ((Action.Select) action).index();
      reads.evaluate(selector, activation);
      liftChoice(Branch.of(action, exprs), activation, calls);
    }
    return calls;
  }

  /** One arm's calls of one method. */
  private record Arm(Expr condition, Expr activation, List<Use> uses) {}

  private void liftChoice(List<Branch> branches, Expr activation, Map<MethodRef, List<Use>> calls) {
    Map<MethodRef, List<Arm>> armsByMethod = new LinkedHashMap<>();
    for (Branch branch : branches) {
      Expr narrower = exprs.and(activation, branch.condition());
      for (Map.Entry<MethodRef, List<Use>> made : lift(branch.action(), narrower).entrySet()) {
        armsByMethod
            .computeIfAbsent(made.getKey(), method -> new ArrayList<>())
            .add(new Arm(branch.condition(), narrower, made.getValue()));
      }
    }
    for (Map.Entry<MethodRef, List<Arm>> entry : armsByMethod.entrySet()) {
      List<Use> merged = new ArrayList<>();
      List<Arm> arms = entry.getValue();
      while (!arms.isEmpty()) {
        int ordinal = merged.size();
        merged.add(mergeArms(arms, ordinal, arms.size() == branches.size() ? activation : null));
        arms.removeIf(arm -> arm.uses().size() == ordinal + 1);
      }
      calls.put(entry.getKey(), merged);
    }
  }

  /** {@code ofWholeChoice} is the choice's own activation, given only if no arm is missing. */
  private Use mergeArms(List<Arm> arms, int ordinal, @Nullable Expr ofWholeChoice) {
    Arm last = arms.get(arms.size() - 1);
    Use merged = last.uses().get(ordinal);
    boolean unconditional = merged.condition().equals(last.activation());
    for (int i = arms.size() - 2; i >= 0; i--) {
      Arm arm = arms.get(i);
      Use use = arm.uses().get(ordinal);
      unconditional &= use.condition().equals(arm.activation());
      merged = merge(exprs, arm.condition(), use, merged);
    }
    return unconditional && ofWholeChoice != null
        ? new Use(merged.method(), merged.arguments(), null, ofWholeChoice, false, merged.span())
        : merged;
  }

  /** Joins two exclusive calls of one method, taking the first's arguments if {@code choice}. */
  static Use merge(Exprs exprs, Expr choice, Use first, Use second) {
    List<Expr> arguments = new ArrayList<>();
    for (int i = 0; i < first.arguments().size(); i++) {
      arguments.add(exprs.mux(choice, first.arguments().get(i), second.arguments().get(i)));
    }
    Expr either = exprs.or(first.condition(), second.condition());
    return new Use(first.method(), arguments, null, either, false, first.span());
  }
}
