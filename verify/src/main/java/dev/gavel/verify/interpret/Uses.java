package dev.gavel.verify.interpret;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.verify.flat.Callee;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * Finds the calls that a step makes, given the current values: only the taken branches count. Each
 * instance answers one question, before the next is made.
 */
final class Uses {
  /** What is read of an {@code &&} or {@code ||} when one operand is enough to decide it. */
  enum Laziness {
    /** Both operands. */
    NONE,
    /** An operand that decides it. If both do, one that is free of conflicts. */
    WITNESS,
    /** An operand that alone decides it. If both do, neither: the least that a compiler orders. */
    SOLE_WITNESS
  }

  private final FlatDesign design;
  private final Evaluator evaluator;
  private final Step step;
  private final Laziness laziness;
  private final Predicate<Use> isAllowed;
  private final List<Use> found = new ArrayList<>();

  private final Map<Expr, Boolean> isClear = new HashMap<>();

  Uses(
      FlatDesign design,
      Evaluator evaluator,
      Step step,
      Laziness laziness,
      Predicate<Use> isAllowed) {
    this.design = design;
    this.evaluator = evaluator;
    this.step = step;
    this.laziness = laziness;
    this.isAllowed = isAllowed;
    evaluator.marks.clear();
  }

  /** The calls that decide the step's guard and, if that holds, its implicit condition. */
  List<Use> ofGuard() {
    readAll(List.of(step.guard(), step.implicitCondition()));
    return found;
  }

  List<Use> of(List<Expr> values) {
    values.forEach(this::read);
    return found;
  }

  List<Use> ofWholeStep() {
    read(step.guard());
    read(step.implicitCondition());
    return ofGuardAndBody();
  }

  List<Use> ofGuardAndBody() {
    read(step.guard());
    for (Step.Call call : step.calls()) {
      if (readAll(call.conditions())) {
        call.arguments().forEach(this::read);
        found.add(
            new Use(
                step,
                call.callee(),
                call.arguments().stream().map(evaluator::value).toList(),
                call.rank()));
      }
    }
    for (Step.Task task : step.tasks()) {
      if (readAll(task.conditions())) {
        task.task().arguments().stream().map(SystemTask.Argument::value).forEach(this::read);
      }
    }
    if (step.result() != null) {
      read(step.result().expr());
    }
    return found;
  }

  private boolean readAll(List<Expr> conditions) {
    for (Expr condition : conditions) {
      read(condition);
      if (!evaluator.holds(condition)) {
        return false;
      }
    }
    return true;
  }

  private void read(Expr expr) {
    if (!expr.isConstant() && evaluator.marks.add(expr)) {
      List<Expr> needed = needs(expr);
      for (int i = 0; i < needed.size(); i++) {
        read(needed.get(i));
      }
      if (expr.op() == Op.CALL) {
        found.add(
            new Use(step, Objects.requireNonNull(design.reads().get(expr)), List.of(), List.of()));
      }
    }
  }

  /** The nodes whose values account for that of {@code expr}. */
  private List<Expr> needs(Expr expr) {
    return switch (expr.op()) {
      case READY -> List.of(design.definitions().getOrDefault(expr, expr));
      case MUX, SELECT -> List.of(expr.operand(0), evaluator.chosen(expr));
      case LOGICAL_AND, LOGICAL_OR -> laziness == Laziness.NONE ? expr.operands() : deciders(expr);
      default -> expr.operands();
    };
  }

  private List<Expr> deciders(Expr connective) {
    boolean decisive = connective.op() == Op.LOGICAL_OR;
    Expr left = connective.operand(0);
    Expr right = connective.operand(1);
    boolean leftDecides = evaluator.holds(left) == decisive;
    if (leftDecides != (evaluator.holds(right) == decisive)) {
      return List.of(leftDecides ? left : right);
    }
    if (!leftDecides) {
      return connective.operands();
    }
    if (laziness == Laziness.SOLE_WITNESS) {
      return List.of();
    }
    // Reading a wire would forbid later steps to set it, so stored state is the better witness.
    boolean prefersRight = isClear(right) && (evaluator.isStable(right) || !isClear(left));
    return List.of(prefersRight ? right : left);
  }

  private boolean isClear(Expr expr) {
    Boolean clear = isClear.get(expr);
    if (clear == null) {
      Callee callee = design.reads().get(expr);
      clear =
          (callee == null || isAllowed.test(new Use(step, callee, List.of(), List.of())))
              && needs(expr).stream().allMatch(this::isClear);
      isClear.put(expr, clear);
    }
    return clear;
  }
}
