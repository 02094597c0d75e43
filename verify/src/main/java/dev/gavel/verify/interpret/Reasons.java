package dev.gavel.verify.interpret;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.verify.flat.Callee;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.interpret.Outcome.Cause;
import dev.gavel.verify.interpret.Outcome.Obstacle;
import dev.gavel.verify.model.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says which term of a false condition is to blame. */
final class Reasons {
  private static final int MOST_VALUES = 4;

  private final FlatDesign design;
  private final Evaluator evaluator;
  private final Map<Expr, String> readiness = new HashMap<>();

  private Reasons(FlatDesign design, Evaluator evaluator) {
    this.design = design;
    this.evaluator = evaluator;
  }

  static @Nullable Obstacle unready(FlatDesign design, Evaluator evaluator, Step step) {
    Reasons reasons = new Reasons(design, evaluator);
    if (!evaluator.holds(step.guard())) {
      return new Obstacle(step, Cause.GUARD, reasons.whyFalse(step.guard()));
    }
    return evaluator.holds(step.implicitCondition())
        ? null
        : new Obstacle(step, Cause.IMPLICIT_CONDITION, reasons.whyFalse(step.implicitCondition()));
  }

  private String whyFalse(Expr condition) {
    Expr term = condition;
    while (term.op() == Op.LOGICAL_AND) {
      term = term.operand(evaluator.holds(term.operand(0)) ? 1 : 0);
    }
    String unready = unreadyCall(term);
    if (!unready.isEmpty()) {
      return unready;
    }
    TermPrinter printer = new TermPrinter(design);
    boolean isNegated = term.op() == Op.NOT && term.operand(0).op() == Op.CALL;
    String text =
        isNegated
            ? "`" + printer.print(term.operand(0)) + "` is true"
            : "`" + printer.print(term) + "` is false";
    List<String> values = new ArrayList<>();
    for (Expr read : printer.reads()) {
      Primitive primitive = Objects.requireNonNull(design.reads().get(read)).element().primitive();
      if (read.width() > 1 && values.size() < MOST_VALUES) {
        values.add(
            new TermPrinter(design).print(read)
                + " = "
                + ValuePrinter.print(primitive.typeOf(read.width()), evaluator.value(read)));
      }
    }
    return values.isEmpty() ? text : text + " (" + String.join(", ", values) + ")";
  }

  /** Looks through the conditions under which a call is made; empty if no call is to blame. */
  private String unreadyCall(Expr term) {
    String known = readiness.get(term);
    if (known == null) {
      known = evaluator.holds(term) ? "" : findUnreadyCall(term);
      readiness.put(term, known);
    }
    return known;
  }

  private String findUnreadyCall(Expr term) {
    return switch (term.op()) {
      case READY ->
          "`%s` is not ready, as %s"
              .formatted(
                  term.method(), whyFalse(Objects.requireNonNull(design.definitions().get(term))));
      case CALL -> flag(Objects.requireNonNull(design.reads().get(term)));
      // The timetable names its leaves by what they mean.
      case NOT ->
          term.operand(0).op() == Op.NET && !evaluator.isStable(term) ? term.operand(0).name() : "";
      case MUX, SELECT -> unreadyCall(evaluator.chosen(term));
      case LOGICAL_AND, LOGICAL_OR -> {
        String first = unreadyCall(term.operand(0));
        yield first.isEmpty() ? unreadyCall(term.operand(1)) : first;
      }
      default -> "";
    };
  }

  private static String flag(Callee callee) {
    String name = callee.element().name();
    return switch (callee.method().name()) {
      case "i_notFull" -> "`%s.enq` needs room in `%s`".formatted(name, name);
      case "i_notEmpty" ->
          "`%s.first` and `%s.deq` need an element in `%s`".formatted(name, name, name);
      case "whas" -> "the wire `" + name + "` has not been written";
      default -> "";
    };
  }
}
