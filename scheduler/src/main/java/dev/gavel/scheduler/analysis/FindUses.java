package dev.gavel.scheduler.analysis;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.scheduler.logic.Prover;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Effects;
import dev.gavel.scheduler.model.Usage;
import dev.gavel.scheduler.model.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds what each activity reads and does, and under which conditions. */
public final class FindUses {
  private final Design design;
  private final Prover prover;
  private final Exprs exprs;
  private final Map<String, Expr> resetOfInput = new HashMap<>();

  private FindUses(Design design, Prover prover) {
    this.design = design;
    this.prover = prover;
    this.exprs = design.exprs();
    ModuleSignature own = design.module().signature();
    for (ModuleSignature.Input input : own.inputs()) {
      for (ModuleSignature.ResetPort reset : own.resets()) {
        if (reset.name().equals(input.reset()) && reset.port() != null && !reset.isOutput()) {
          resetOfInput.put(input.port().name(), exprs.input(reset.port(), 1));
        }
      }
    }
  }

  public static Usage run(Design design, Prover prover) {
    FindUses finder = new FindUses(design, prover);
    List<Effects> effects = new ArrayList<>();
    for (Activity activity : design.activities()) {
      effects.add(finder.effectsOf(activity));
    }
    return new Usage(design, effects, finder.standingReads());
  }

  private List<Use> standingReads() {
    ReadConditions conditions = new ReadConditions(exprs);
    for (Instance instance : design.module().instances()) {
      for (Expr input : instance.inputs().values()) {
        conditions.evaluateGuard(input);
      }
      for (Expr reset : instance.resets().values()) {
        conditions.evaluateGuard(reset);
      }
      for (Clock clock : instance.clocks().values()) {
        conditions.evaluateGuard(clock.oscillator());
        conditions.evaluateGuard(clock.gate());
      }
    }
    for (RuleModule.Output output : design.module().outputs()) {
      conditions.evaluateGuard(output.value());
    }
    List<Use> reads = conditions.finish(design.module().span());
    reads.removeIf(read -> read.arguments().isEmpty());
    return reads;
  }

  private Effects effectsOf(Activity activity) {
    ReadConditions conditions = new ReadConditions(exprs);
    conditions.evaluateGuard(activity.guard());
    Method method = activity.method();
    if (method != null) {
      // Splitting may have simplified a term out of the guard; the ready port still reads it.
      conditions.evaluateGuard(method.ready());
      if (method.result() != null) {
        conditions.evaluate(method.result(), exprs.bool(true));
      }
    }
    LiftCalls lifter = new LiftCalls(exprs, conditions);
    List<Use> actions = new ArrayList<>();
    for (List<Use> calls : lifter.lift(activity.body(), exprs.bool(true)).values()) {
      actions.addAll(mergeExclusive(calls, activity.guard()));
    }
    List<Use> reads = conditions.finish(activity.span());
    return new Effects(reads, actions, lifter.tasks(), resetsOf(reads, actions, conditions));
  }

  private List<Use> mergeExclusive(List<Use> calls, Expr guard) {
    List<List<Use>> groups = new ArrayList<>();
    for (Use call : calls) {
      int group = 0;
      while (group < groups.size() && overlaps(call, groups.get(group), guard)) {
        group++;
      }
      if (group == groups.size()) {
        groups.add(new ArrayList<>());
      }
      groups.get(group).add(call);
    }
    List<Use> merged = new ArrayList<>();
    for (List<Use> group : groups) {
      Use all = group.get(group.size() - 1);
      for (int i = group.size() - 2; i >= 0; i--) {
        all = LiftCalls.merge(exprs, group.get(i).condition(), group.get(i), all);
      }
      merged.add(all);
    }
    return merged;
  }

  private boolean overlaps(Use call, List<Use> group, Expr guard) {
    Expr active = exprs.and(guard, call.condition());
    for (Use other : group) {
      if (prover.canHoldTogether(active, other.condition())) {
        return true;
      }
    }
    return false;
  }

  private List<Expr> resetsOf(List<Use> reads, List<Use> actions, ReadConditions conditions) {
    Set<MethodRef> methods = new LinkedHashSet<>(conditions.polled());
    for (List<Use> uses : List.of(reads, actions)) {
      for (Use use : uses) {
        methods.add(use.method());
      }
    }
    Set<Expr> resets = new LinkedHashSet<>();
    for (MethodRef method : methods) {
      String name = design.callee(method).reset();
      Expr reset = name == null ? null : design.instance(method.instance()).resets().get(name);
      if (reset != null) {
        resets.add(reset);
      }
    }
    for (String input : conditions.inputs()) {
      Expr reset = resetOfInput.get(input);
      if (reset != null) {
        resets.add(reset);
      }
    }
    return List.copyOf(resets);
  }
}
