package dev.gavel.scheduler.pipelined;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Takes apart values that hold results of pipelined units, the <em>sources</em>: into what is known
 * at once, and parts that can be filled in later from a source alone.
 */
final class LateValues {
  /** The bits from {@code low} up, which are a cheap function of {@code source} and constants. */
  record Part(int low, Expr value, Expr source) {}

  /**
   * A value taken apart.
   *
   * @param early the value, with don't-cares where a part applies
   * @param parts the condition under which each applies, in which there is no source
   */
  record Split(Expr early, Map<Part, Expr> parts) {}

  /** Says that a source goes through an operation that cannot be put off. */
  static final class TooSoon extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Expr operation;

    TooSoon(Expr operation) {
      super(null, null, false, false);
      this.operation = operation;
    }

    Expr operation() {
      return operation;
    }
  }

  private final Exprs exprs;
  private final Predicate<Expr> isSource;
  private final Map<Expr, Optional<Expr>> sources = new HashMap<>();
  private final Map<Expr, Boolean> purity = new HashMap<>();
  private final Map<Expr, Split> splits = new HashMap<>();

  LateValues(Exprs exprs, Predicate<Expr> isSource) {
    this.exprs = exprs;
    this.isSource = isSource;
  }

  /** Returns the first source inside {@code expr}, if there is any. */
  @Nullable Expr sourceIn(Expr expr) {
    Optional<Expr> known = sources.get(expr);
    if (known == null) {
      Expr found = isSource.test(expr) ? expr : null;
      for (int i = 0; found == null && i < expr.operands().size(); i++) {
        found = sourceIn(expr.operand(i));
      }
      known = Optional.ofNullable(found);
      sources.put(expr, known);
    }
    return known.orElse(null);
  }

  /** Throws {@link TooSoon} if {@code expr} cannot be taken apart. */
  Split split(Expr expr) {
    Expr source = sourceIn(expr);
    if (source == null) {
      return new Split(expr, Map.of());
    }
    Split split = splits.get(expr);
    if (split == null) {
      split =
          isPure(expr)
              ? new Split(
                  exprs.dontCare(expr.width()), Map.of(new Part(0, expr, source), exprs.bool(true)))
              : splitOperation(expr);
      splits.put(expr, split);
    }
    return split;
  }

  /** Whether {@code expr}, which has a source, is made cheaply of that one and constants. */
  private boolean isPure(Expr expr) {
    Boolean pure = purity.get(expr);
    if (pure == null) {
      pure = isSource.test(expr);
      if (!pure && isCheap(expr.op())) {
        pure = true;
        Expr source = sourceIn(expr);
        for (Expr operand : expr.operands()) {
          pure &=
              isFixed(operand)
                  || (source != null && source.equals(sourceIn(operand)) && isPure(operand));
        }
      }
      purity.put(expr, pure);
    }
    return pure;
  }

  private static boolean isCheap(Op op) {
    return switch (op) {
      case EXTRACT, CONCAT, SIGN_EXTEND, NOT, NEGATE, AND, OR, XOR, MUX -> true;
      case LOGICAL_AND, LOGICAL_OR -> true;
      default -> false;
    };
  }

  private static boolean isFixed(Expr expr) {
    return expr.op() == Op.CONSTANT || expr.op() == Op.DONT_CARE;
  }

  private Split splitOperation(Expr expr) {
    Expr first = expr.operand(0);
    return switch (expr.op()) {
      case MUX, SELECT ->
          choose(expr, first, expr.operands().subList(1, expr.operands().size()), expr.op());
      case LOGICAL_AND, LOGICAL_OR -> {
        // These are what a one-bit multiplexer with a constant arm has been simplified to.
        boolean firstIsLate = sourceIn(first) != null;
        Expr late = expr.operand(firstIsLate ? 0 : 1);
        List<Expr> arms =
            expr.op() == Op.LOGICAL_AND
                ? List.of(late, exprs.bool(false))
                : List.of(exprs.bool(true), late);
        yield choose(expr, expr.operand(firstIsLate ? 1 : 0), arms, Op.MUX);
      }
      case CONCAT -> concatenate(expr);
      case EXTRACT -> extract(split(first), expr.high(), expr.low());
      case NOT, NEGATE, SIGN_EXTEND -> map(expr, it -> exprs.withOperands(expr, List.of(it)));
      case AND, OR, XOR -> {
        if (!isFixed(expr.operand(1))) {
          throw new TooSoon(expr);
        }
        yield map(expr, it -> exprs.binary(expr.op(), it, expr.operand(1)));
      }
      default -> throw new TooSoon(expr);
    };
  }

  private Split choose(Expr whole, Expr selector, List<Expr> arms, Op kind) {
    if (sourceIn(selector) != null) {
      throw new TooSoon(whole);
    }
    List<Split> options = new ArrayList<>();
    for (Expr arm : arms) {
      options.add(split(arm));
    }
    Map<Part, Expr> parts = new LinkedHashMap<>();
    for (Split option : options) {
      for (Part part : option.parts().keySet()) {
        if (!parts.containsKey(part)) {
          Expr never = exprs.bool(false);
          parts.put(
              part, pick(kind, selector, options, it -> it.parts().getOrDefault(part, never)));
        }
      }
    }
    return new Split(pick(kind, selector, options, Split::early), parts);
  }

  private Expr pick(Op kind, Expr selector, List<Split> options, Function<Split, Expr> aspect) {
    List<Expr> arms = options.stream().map(aspect).toList();
    int last = arms.size() - 1;
    return kind == Op.MUX
        ? exprs.mux(selector, arms.get(0), arms.get(1))
        : exprs.select(selector, arms.subList(0, last), arms.get(last));
  }

  private Split concatenate(Expr concat) {
    List<Expr> early = new ArrayList<>();
    Map<Part, Expr> parts = new LinkedHashMap<>();
    int low = concat.width();
    for (Expr operand : concat.operands()) {
      low -= operand.width();
      Split split = split(operand);
      early.add(split.early());
      for (Map.Entry<Part, Expr> entry : split.parts().entrySet()) {
        Part part = entry.getKey();
        parts.put(new Part(low + part.low(), part.value(), part.source()), entry.getValue());
      }
    }
    return new Split(exprs.concat(early), parts);
  }

  private Split extract(Split whole, int high, int low) {
    Map<Part, Expr> parts = new LinkedHashMap<>();
    for (Map.Entry<Part, Expr> entry : whole.parts().entrySet()) {
      Part part = entry.getKey();
      int from = Math.max(low, part.low());
      int to = Math.min(high, part.low() + part.value().width() - 1);
      if (from <= to) {
        Expr kept = exprs.extract(part.value(), to - part.low(), from - part.low());
        parts.merge(new Part(from - low, kept, part.source()), entry.getValue(), exprs::or);
      }
    }
    return new Split(exprs.extract(whole.early(), high, low), parts);
  }

  /** Moves an operation on its first operand into that operand's parts, which must each fill it. */
  private Split map(Expr expr, UnaryOperator<Expr> operation) {
    Split operand = split(expr.operand(0));
    Map<Part, Expr> parts = new LinkedHashMap<>();
    for (Map.Entry<Part, Expr> entry : operand.parts().entrySet()) {
      Part part = entry.getKey();
      if (part.value().width() != expr.operand(0).width()) {
        throw new TooSoon(expr);
      }
      parts.merge(
          new Part(0, operation.apply(part.value()), part.source()), entry.getValue(), exprs::or);
    }
    return new Split(operation.apply(operand.early()), parts);
  }
}
