package dev.gavel.verify.interpret;

import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.verify.flat.Element;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.model.Primitive;
import dev.gavel.verify.tasks.Datum;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Evaluates expressions lazily, each node once. A value that depends on stored state alone is kept
 * until that changes; one that depends on a <i>signal</i>, which is any other leaf, until told.
 */
final class Evaluator {
  /** Values up to this width are held in a long, and are never negative there. */
  private static final int NARROW = Long.SIZE - 1;

  /** For whoever is walking over the design's expressions, one at a time. */
  final Marks marks = new Marks();

  private final FlatDesign design;
  private final State state;
  private final Unspecified unspecified;
  private final Map<String, Primitive.Memory> memories = new HashMap<>();
  private Function<Expr, BigInteger> signals;

  private long[] narrow = new long[0];
  private BigInteger[] wide = new BigInteger[0];

  /** When each value was computed, on the scale of {@link #signalEpoch}. */
  private long[] stamps = new long[0];

  private boolean[] usesSignals = new boolean[0];
  private boolean[] isClassified = new boolean[0];
  private long signalEpoch = 1;
  private long stateEpoch = 1;
  private long stateVersion;

  Evaluator(FlatDesign design, State state, Unspecified unspecified) {
    this.design = design;
    this.state = state;
    this.unspecified = unspecified;
    this.signals = unspecified::valueOf;
    for (Element element : design.elements()) {
      element.primitive().memories().forEach(memory -> memories.put(memory.name(), memory));
    }
  }

  /** Takes the signals from a new source, or from an old one whose answers have changed. */
  void listenTo(Function<Expr, BigInteger> source) {
    signals = source;
    signalEpoch++;
  }

  /** Drops every value, so that unspecified ones are chosen afresh. */
  void forget() {
    stateEpoch = ++signalEpoch;
  }

  BigInteger value(Expr expr) {
    prepare(expr);
    return big(expr);
  }

  boolean holds(Expr condition) {
    prepare(condition);
    return small(condition) != 0;
  }

  boolean allHold(List<Expr> conditions) {
    for (int i = 0; i < conditions.size(); i++) {
      if (!holds(conditions.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** The operand that a MUX or SELECT yields. */
  Expr chosen(Expr choice) {
    Expr selector = choice.operand(0);
    if (choice.op() == Op.MUX) {
      return choice.operand(holds(selector) ? 1 : 2);
    }
    prepare(selector);
    return choice.operand(1 + (int) atMost(selector, choice.operands().size() - 2));
  }

  /** The value of an expression of any sort. */
  Datum datum(Expr expr, boolean isSigned) {
    return switch (expr.sort()) {
      case BITS -> Datum.Bits.known(expr.width(), value(expr), isSigned);
      case REAL -> expr.op() == Op.REAL ? new Datum.Real(expr.real()) : datum(chosen(expr), false);
      case STRING -> new Datum.Text(text(expr));
    };
  }

  private String text(Expr expr) {
    return switch (expr.op()) {
      case STRING -> expr.text();
      case STRING_CONCAT -> text(expr.operand(0)) + text(expr.operand(1));
      default -> text(chosen(expr));
    };
  }

  /** Whether an expression's value is fixed for a whole cycle. */
  boolean isStable(Expr expr) {
    prepare(expr);
    return !usesSignals[expr.id()];
  }

  BigInteger word(Primitive.Memory memory, BigInteger address) {
    BigInteger word = state.words(memory).get(address);
    return word != null
        ? word
        : BitVectors.truncate(unspecified.word(memory, address), memory.type().width());
  }

  private void prepare(Expr expr) {
    if (stateVersion != state.version()) {
      stateVersion = state.version();
      forget();
    }
    if (expr.id() >= stamps.length) {
      int size = design.exprs().size();
      narrow = Arrays.copyOf(narrow, size);
      wide = Arrays.copyOf(wide, size);
      stamps = Arrays.copyOf(stamps, size);
      usesSignals = Arrays.copyOf(usesSignals, size);
      isClassified = Arrays.copyOf(isClassified, size);
    }
    classify(expr);
  }

  private boolean classify(Expr expr) {
    int id = expr.id();
    if (!isClassified[id]) {
      Expr definition = design.definitions().get(expr);
      boolean uses = definition != null ? classify(definition) : isSignal(expr);
      for (Expr operand : expr.operands()) {
        uses |= classify(operand);
      }
      usesSignals[id] = uses;
      isClassified[id] = true;
    }
    return usesSignals[id];
  }

  private boolean isSignal(Expr expr) {
    return switch (expr.op()) {
      case INPUT, ARGUMENT, PARAMETER, TASK_RESULT -> true;
      case NET -> state.ofLeaf(expr.id()) == null;
      default -> false;
    };
  }

  private boolean isKnown(int id) {
    return stamps[id] >= (usesSignals[id] ? signalEpoch : stateEpoch);
  }

  private long small(Expr expr) {
    int id = expr.id();
    if (!isKnown(id)) {
      long value = computeSmall(expr) & ((1L << expr.width()) - 1);
      narrow[id] = value;
      stamps[id] = expr.isConstant() ? Long.MAX_VALUE : signalEpoch;
    }
    return narrow[id];
  }

  private BigInteger big(Expr expr) {
    if (expr.width() <= NARROW) {
      return BigInteger.valueOf(small(expr));
    }
    int id = expr.id();
    if (!isKnown(id)) {
      BigInteger value = BitVectors.truncate(computeBig(expr), expr.width());
      wide[id] = value;
      stamps[id] = signalEpoch;
    }
    return wide[id];
  }

  private long atMost(Expr expr, long limit) {
    return expr.width() <= NARROW
        ? Math.min(small(expr), limit)
        : big(expr).min(BigInteger.valueOf(limit)).longValue();
  }

  private long signed(Expr expr) {
    int spare = Long.SIZE - expr.width();
    return small(expr) << spare >> spare;
  }

  /** Any bits above the width may be set. */
  private long computeSmall(Expr expr) {
    if (expr.op() == Op.CALL || expr.op() == Op.READY) {
      return small(definitionOf(expr));
    }
    if (expr.operands().isEmpty() || expr.operand(0).width() > NARROW) {
      return computeBig(expr).longValue();
    }
    Expr left = expr.operand(0);
    Expr right = expr.operand(expr.operands().size() - 1);
    return switch (expr.op()) {
      case MUX, SELECT -> small(chosen(expr));
      case LOGICAL_AND -> small(left) != 0 ? small(right) : 0;
      case LOGICAL_OR -> small(left) != 0 ? 1 : small(right);
      case NOT -> ~small(left);
      case AND -> small(left) & small(right);
      case OR -> small(left) | small(right);
      case XOR -> small(left) ^ small(right);
      case NEGATE -> -small(left);
      case ADD -> small(left) + small(right);
      case SUBTRACT -> small(left) - small(right);
      case MULTIPLY -> small(left) * small(right);
      case SHIFT_LEFT -> small(left) << atMost(right, NARROW);
      case SHIFT_RIGHT -> small(left) >> atMost(right, NARROW);
      case SHIFT_RIGHT_SIGNED -> signed(left) >> atMost(right, NARROW);
      case EQUAL, IDENTICAL -> small(left) == small(right) ? 1 : 0;
      case LESS -> small(left) < small(right) ? 1 : 0;
      case LESS_SIGNED -> signed(left) < signed(right) ? 1 : 0;
      case EXTRACT -> small(left) >> expr.low();
      case SIGN_EXTEND -> signed(left);
      case CONCAT -> {
        long joined = 0;
        for (Expr part : expr.operands()) {
          joined = joined << part.width() | small(part);
        }
        yield joined;
      }
      default -> computeBig(expr).longValue();
    };
  }

  private BigInteger computeBig(Expr expr) {
    return switch (expr.op()) {
      case CALL, RESULT, READY -> big(definitionOf(expr));
      case DONT_CARE -> unspecified.valueOf(expr);
      case INPUT, ARGUMENT, PARAMETER, TASK_RESULT -> signals.apply(expr);
      case NET -> {
        BigInteger stored = state.ofLeaf(expr.id());
        yield stored != null ? stored : signals.apply(expr);
      }
      case FOREIGN -> {
        Primitive.Memory memory = Objects.requireNonNull(memories.get(expr.name()));
        BigInteger address = big(expr.operand(0));
        yield memory.has(address) ? word(memory, address) : unspecified.valueOf(expr);
      }
      case DIVIDE, REMAINDER ->
          big(expr.operand(1)).signum() == 0
              ? unspecified.valueOf(expr)
              : BitVectors.evaluate(expr, this::big);
      case OUTPUT, STRING, REAL, STRING_CONCAT ->
          throw new InternalCompilerError("cannot evaluate " + expr + " to bits");
      default -> BitVectors.evaluate(expr, this::big);
    };
  }

  private Expr definitionOf(Expr call) {
    return Objects.requireNonNull(design.definitions().get(call));
  }
}
