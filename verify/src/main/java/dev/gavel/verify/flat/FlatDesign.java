package dev.gavel.verify.flat;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.source.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A whole design in one clock domain, with its own {@code exprs}. Besides the leaves of a {@link
 * dev.gavel.verify.model.Primitive}, a step's expressions have ARGUMENT and TASK_RESULT leaves,
 * {@code inputs}, {@code inReset}, the NET leaves of the timetable, and calls that have a
 * definition.
 *
 * @param inputs the top module's arguments and parameters, named as its ports are
 * @param inReset a NET leaf that is true only in the cycle of the reset
 * @param definitions the value of each CALL, RESULT and READY node, which stay in the steps so that
 *     it is known what they read
 * @param reads the method that each CALL node calls
 */
public record FlatDesign(
    String name,
    Span span,
    Exprs exprs,
    List<Element> elements,
    List<Callee> callees,
    List<Step> steps,
    List<Expr> inputs,
    Expr inReset,
    Map<Expr, Expr> definitions,
    Map<Expr, Callee> reads,
    Timetable timetable) {

  public List<Step> rules() {
    return steps.stream().filter(Step::isRule).toList();
  }

  public List<Step> methods() {
    return steps.stream().filter(step -> !step.isRule()).toList();
  }

  /** Returns null if no rule or method has this name. A method is found before a rule. */
  public @Nullable Step step(String stepName) {
    return steps.stream().filter(step -> step.name().equals(stepName)).findFirst().orElse(null);
  }
}
