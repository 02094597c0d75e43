package dev.gavel.verify.refine;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.RefinementFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.refine.machine.Budget;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.refine.machine.Nodes;
import dev.gavel.verify.refine.symbolic.Conditions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a parent uses a child only in ways that the child's proof covers. That proof
 * takes one method at a time, and lets the specification be ready more often.
 */
final class Replaceability {
  private final Exprs exprs;
  private final String specName;
  private final Set<String> nondeterministic;
  private final Budget budget;
  private final List<Body> bodies = new ArrayList<>();

  private record Site(Action.Call call, Expr condition) {}

  /** What one rule or method does: its calls, and all that it computes besides {@code ready}. */
  private record Body(String name, Span span, Expr ready, List<Site> sites, List<Expr> values) {
    List<Site> sitesOn(Instance child) {
      return sites.stream().filter(site -> isOf(child, site.call.method())).toList();
    }
  }

  /** For instances in {@code parent} that {@code childSpec} is to replace. */
  Replaceability(RuleModule parent, Machine childSpec, Budget budget) {
    this.exprs = parent.exprs();
    this.specName = childSpec.name();
    this.nondeterministic = Conditions.nondeterministicMethods(childSpec, budget);
    this.budget = budget;
    for (Rule rule : parent.rules()) {
      Expr ready = exprs.and(rule.guard(), rule.implicitCondition());
      bodies.add(body("rule `" + rule.name() + "`", rule.span(), ready, rule.body()));
    }
    for (Method method : parent.methods()) {
      Body body =
          body("method `" + method.name() + "`", method.span(), method.ready(), method.body());
      if (method.result() != null) {
        body.values.add(method.result());
      }
      bodies.add(body);
    }
  }

  /** Returns why {@code child} cannot be replaced, or null if it can. */
  @Nullable Diagnostic objection(Instance child) {
    if (child.resets().size() < child.signature().resets().size()) {
      return refusal(child, child.span(), "it is not reset");
    }
    for (Body body : bodies) {
      Diagnostic objection = twoActions(child, body);
      objection = objection != null ? objection : testedReadiness(child, body);
      objection = objection != null ? objection : sharedChoices(child, body);
      if (objection != null) {
        return objection;
      }
    }
    return null;
  }

  private Body body(String name, Span span, Expr ready, Action action) {
    Body body = new Body(name, span, ready, new ArrayList<>(), new ArrayList<>());
    gather(action, exprs.bool(true), body);
    return body;
  }

  private void gather(Action action, Expr condition, Body body) {
    if (action instanceof Action.Call call) {
      body.values.addAll(call.arguments());
      body.sites.add(new Site(call, condition));
    } else if (action instanceof Action.Task task) {
      task.task().arguments().forEach(argument -> body.values.add(argument.value()));
    } else if (action instanceof Action.Block block) {
      block.parts().forEach(part -> gather(part, condition, body));
    } else if (action instanceof Action.If choice) {
      body.values.add(choice.condition());
      gather(choice.ifTrue(), exprs.and(condition, choice.condition()), body);
      gather(choice.ifFalse(), exprs.and(condition, exprs.not(choice.condition())), body);
    } else if (action instanceof Action.Select choice) {
      body.values.add(choice.index());
      Expr rest = condition;
      for (int i = 0; i < choice.arms().size(); i++) {
        Expr isThis = exprs.hasValue(choice.index(), i);
        gather(choice.arms().get(i), exprs.and(condition, isThis), body);
        rest = exprs.and(rest, exprs.not(isThis));
      }
      gather(choice.outOfRange(), rest, body);
    }
  }

  private @Nullable Diagnostic twoActions(Instance child, Body body) {
    List<Site> sites = body.sitesOn(child);
    List<List<Site>> pairs = new ArrayList<>();
    List<Expr> conditions = new ArrayList<>();
    for (int i = 0; i < sites.size(); i++) {
      for (Site earlier : sites.subList(0, i)) {
        Site later = sites.get(i);
        pairs.add(List.of(earlier, later));
        conditions.add(exprs.and(body.ready, exprs.and(earlier.condition, later.condition)));
      }
    }
    int found = Conditions.firstPossible(conditions, budget);
    if (found < 0) {
      return null;
    }
    Action.Call first = pairs.get(found).get(0).call;
    Action.Call second = pairs.get(found).get(1).call;
    return refusal(
            child,
            body.span,
            "%s can call both `%s` and `%s`".formatted(body.name, first.method(), second.method()))
        .withNote(first.span(), "one call")
        .withNote(second.span(), "the other");
  }

  /** Through {@code impCondOf}, a parent can act on a method's not being ready. */
  private @Nullable Diagnostic testedReadiness(Instance child, Body body) {
    List<Expr> tested = new ArrayList<>(body.values);
    addTested(body.ready, new HashSet<>(), tested);
    for (Expr node : Nodes.under(tested)) {
      if (node.op() == Op.READY && isOf(child, node.method())) {
        return refusal(
            child, body.span, body.name + " tests whether `" + node.method() + "` is ready");
      }
    }
    return null;
  }

  /** Adds the parts of a condition whose being true might make the whole false. */
  private static void addTested(Expr condition, Set<Expr> seen, List<Expr> tested) {
    if (!seen.add(condition) || condition.op() == Op.READY) {
      return;
    }
    List<Expr> operands = condition.operands();
    switch (condition.op()) {
      case LOGICAL_AND, LOGICAL_OR -> operands.forEach(part -> addTested(part, seen, tested));
      case MUX, SELECT -> {
        tested.add(operands.get(0));
        operands.subList(1, operands.size()).forEach(arm -> addTested(arm, seen, tested));
      }
      default -> tested.add(condition);
    }
  }

  /** Inlined twice in one step, an undefined value would be the same both times. */
  private @Nullable Diagnostic sharedChoices(Instance child, Body body) {
    List<Expr> roots = new ArrayList<>(body.values);
    roots.add(body.ready);
    List<MethodRef> undefined = new ArrayList<>();
    Set<MethodRef> readyOnly = new LinkedHashSet<>();
    for (Expr node : Nodes.under(roots)) {
      if (node.op() == Op.CALL) {
        undefined.add(node.method());
      } else if (node.op() == Op.READY) {
        readyOnly.add(node.method());
      }
    }
    readyOnly.removeAll(undefined);
    body.sites.forEach(site -> readyOnly.remove(site.call.method()));
    undefined.addAll(readyOnly);
    undefined.removeIf(method -> !chooses(child, method));
    // A step calls one action method at most.
    body.sites.stream()
        .map(site -> site.call.method())
        .filter(method -> chooses(child, method))
        .findFirst()
        .ifPresent(undefined::add);
    return undefined.size() < 2
        ? null
        : refusal(
            child,
            body.span,
            "%s calls `%s` and `%s`, and in `%s` both may depend on one undefined value"
                .formatted(body.name, undefined.get(0), undefined.get(1), specName));
  }

  private boolean chooses(Instance child, MethodRef method) {
    return isOf(child, method) && nondeterministic.contains(method.method());
  }

  private static boolean isOf(Instance child, MethodRef method) {
    return method.instance().equals(child.name());
  }

  private static Diagnostic refusal(Instance child, Span span, String why) {
    return RefinementFault.SUBSTITUTION_REFUSED.at(Severity.WARNING, span, child.name(), why);
  }
}
