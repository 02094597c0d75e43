package dev.gavel.ir.expr;

import dev.gavel.ir.diag.InternalCompilerError;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds the expressions of one module, checking widths and simplifying as it goes. Every stage
 * that works on the module adds to the same instance, from one thread at a time.
 */
public final class Exprs {
  private final ExprTable table = new ExprTable();
  private final Logic logic = new Logic(this, table);
  private final Arithmetic arithmetic = new Arithmetic(this, table);
  private final Comparisons comparisons = new Comparisons(this, table);
  private final Choices choices = new Choices(this, table);
  private final Wiring wiring = new Wiring(this, table);
  private final Map<Expr, String> nameHints = new HashMap<>();
  private final CallSites callSites = new CallSites();
  private final Expr falseBit = table.intern(Op.CONSTANT, Sort.BITS, 1, List.of(), BigInteger.ZERO);
  private final Expr trueBit = table.intern(Op.CONSTANT, Sort.BITS, 1, List.of(), BigInteger.ONE);
  private boolean keepsUndefined;
  private int undefinedCount;

  /**
   * A maker for proofs, where {@code ?} stands for every value rather than a convenient one: each
   * {@link #dontCare} is a DONT_CARE node of its own, which no simplification resolves.
   */
  public static Exprs keepingUndefined() {
    Exprs exprs = new Exprs();
    exprs.keepsUndefined = true;
    return exprs;
  }

  /** The number of nodes made so far: one more than the highest {@link Expr#id()}. */
  public int size() {
    return table.size();
  }

  /** Records what the source calls {@code expr}, for the Verilog's sake. The first name stays. */
  public void suggestName(Expr expr, String name) {
    if (!expr.operands().isEmpty()) {
      nameHints.putIfAbsent(expr, name);
    }
  }

  /** Replaces the name that was suggested. */
  public void rename(Expr expr, String name) {
    nameHints.replace(expr, name);
  }

  public @Nullable String nameHint(Expr expr) {
    return nameHints.get(expr);
  }

  public CallSites callSites() {
    return callSites;
  }

  // Leaves

  /** Takes the low {@code width} bits of {@code value}, which may be negative. */
  public Expr constant(int width, BigInteger value) {
    return table.intern(
        Op.CONSTANT, Sort.BITS, width, List.of(), BitVectors.truncate(value, width));
  }

  public Expr constant(int width, long value) {
    return constant(width, BigInteger.valueOf(value));
  }

  public Expr bool(boolean value) {
    return value ? trueBit : falseBit;
  }

  public Expr zero(int width) {
    return constant(width, BigInteger.ZERO);
  }

  public Expr dontCare(int width) {
    return leaf(Op.DONT_CARE, width, List.of(), keepsUndefined ? undefinedCount++ : null);
  }

  /**
   * Makes the don't-care parts of a method's argument final. They remain DONT_CARE nodes, and so
   * take the don't-care pattern even when other calls of the method pass something else.
   */
  public Expr pin(Expr argument) {
    if (argument.isDontCare()) {
      return leaf(Op.DONT_CARE, argument.width(), List.of(), true);
    }
    if (argument.op() != Op.CONCAT) {
      return argument;
    }
    List<Expr> parts = new ArrayList<>();
    for (Expr part : argument.operands()) {
      parts.add(pin(part));
    }
    Expr pinned = withOperands(argument, parts);
    String name = nameHint(argument);
    if (name != null) {
      suggestName(pinned, name);
    }
    return pinned;
  }

  public Expr string(String text) {
    return table.intern(Op.STRING, Sort.STRING, 0, List.of(), text);
  }

  public Expr real(double value) {
    return table.intern(Op.REAL, Sort.REAL, 0, List.of(), value);
  }

  public Expr parameter(String name, Sort sort, int width) {
    return sort == Sort.BITS
        ? leaf(Op.PARAMETER, width, List.of(), name)
        : table.intern(Op.PARAMETER, sort, 0, List.of(), name);
  }

  public Expr input(String port, int width) {
    return leaf(Op.INPUT, width, List.of(), port);
  }

  public Expr argument(String port, int width) {
    return leaf(Op.ARGUMENT, width, List.of(), port);
  }

  public Expr call(MethodRef method, List<Expr> arguments, int width) {
    return leaf(Op.CALL, width, arguments, method);
  }

  public Expr result(MethodRef method, int width) {
    return leaf(Op.RESULT, width, List.of(), method);
  }

  /** Only for a method that has a ready port; any other is ready by {@code bool(true)}. */
  public Expr ready(MethodRef method) {
    return leaf(Op.READY, 1, List.of(), method);
  }

  public Expr output(String instance, String port, int width) {
    return leaf(Op.OUTPUT, width, List.of(), new MethodRef(instance, port));
  }

  /** {@code variable} is unique in the module to one call of one task. */
  public Expr taskResult(String variable, int width) {
    return leaf(Op.TASK_RESULT, width, List.of(), variable);
  }

  public Expr net(String name, int width) {
    return leaf(Op.NET, width, List.of(), name);
  }

  /** The arguments are strings, or bit vectors of any width, 0 included. */
  public Expr foreign(String function, List<Expr> arguments, int width) {
    return leaf(Op.FOREIGN, width, arguments, function);
  }

  private Expr leaf(Op op, int width, List<Expr> operands, @Nullable Object payload) {
    return width == 0 ? zero(0) : table.intern(op, Sort.BITS, width, operands, payload);
  }

  // Operators

  public Expr not(Expr operand) {
    return logic.not(operand);
  }

  /** Boolean {@code &&}; bitwise operators go through {@link #binary}. */
  public Expr and(Expr left, Expr right) {
    return binary(Op.LOGICAL_AND, left, right);
  }

  /** Boolean {@code ||}. */
  public Expr or(Expr left, Expr right) {
    return binary(Op.LOGICAL_OR, left, right);
  }

  public Expr allOf(Iterable<Expr> conditions) {
    Expr all = trueBit;
    for (Expr condition : conditions) {
      all = and(all, condition);
    }
    return all;
  }

  public Expr anyOf(Iterable<Expr> conditions) {
    Expr any = falseBit;
    for (Expr condition : conditions) {
      any = or(any, condition);
    }
    return any;
  }

  public Expr equal(Expr left, Expr right) {
    return binary(Op.EQUAL, left, right);
  }

  /** Whether {@code expr} has the value {@code number}; false if that does not fit its width. */
  public Expr hasValue(Expr expr, long number) {
    BigInteger value = BigInteger.valueOf(number);
    boolean fits = number >= 0 && value.bitLength() <= expr.width();
    return fits ? equal(expr, constant(expr.width(), value)) : falseBit;
  }

  /** Applies NOT, NEGATE or a reduction. */
  public Expr unary(Op op, Expr operand) {
    return switch (op) {
      case NOT -> logic.not(operand);
      case NEGATE -> arithmetic.negate(operand);
      case REDUCE_AND, REDUCE_OR, REDUCE_XOR -> logic.reduce(op, operand);
      default -> throw new InternalCompilerError(op + " is not a unary operator");
    };
  }

  /** Applies a Boolean, bitwise, arithmetic, shift or comparison operator. */
  public Expr binary(Op op, Expr left, Expr right) {
    if (op == Op.SHIFT_LEFT || op == Op.SHIFT_RIGHT || op == Op.SHIFT_RIGHT_SIGNED) {
      return arithmetic.shift(op, left, right);
    }
    requireAlike(op, left, right);
    return switch (op) {
      case LOGICAL_AND, LOGICAL_OR -> logic.connective(op, requireBit(op, left), right);
      case AND, OR, XOR -> logic.bitwise(op, left, right);
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER -> arithmetic.binary(op, left, right);
      case EQUAL, IDENTICAL, LESS, LESS_SIGNED -> comparisons.compare(op, left, right);
      default -> throw new InternalCompilerError(op + " is not a binary operator");
    };
  }

  public Expr mux(Expr condition, Expr ifTrue, Expr ifFalse) {
    requireAlike(Op.MUX, ifTrue, ifFalse);
    return choices.mux(requireBit(Op.MUX, condition), ifTrue, ifFalse);
  }

  /** The element at a run-time {@code index}, or {@code outOfRange} past the last. */
  public Expr select(Expr index, List<Expr> elements, Expr outOfRange) {
    for (Expr element : elements) {
      requireAlike(Op.SELECT, element, outOfRange);
    }
    return choices.select(index, elements, outOfRange);
  }

  /** Joins any number of parts, most significant first. */
  public Expr concat(List<Expr> parts) {
    return wiring.concat(parts);
  }

  public Expr concat(Expr high, Expr low) {
    return wiring.concat(List.of(high, low));
  }

  /** Bits {@code high} down to {@code low}; none when {@code high} is {@code low - 1}. */
  public Expr extract(Expr operand, int high, int low) {
    if (low < 0 || high < low - 1 || high >= operand.width()) {
      throw new InternalCompilerError("no bits [" + high + ":" + low + "] in " + operand);
    }
    return wiring.extract(operand, low, high - low + 1);
  }

  /** Cuts or zero-extends {@code operand} to {@code width} bits. */
  public Expr resize(Expr operand, int width) {
    return width <= operand.width()
        ? extract(operand, width - 1, 0)
        : concat(zero(width - operand.width()), operand);
  }

  public Expr signExtend(Expr operand, int width) {
    if (width < operand.width()) {
      throw new InternalCompilerError("cannot extend " + operand + " to " + width + " bits");
    }
    return wiring.signExtend(operand, width);
  }

  public Expr stringConcat(Expr left, Expr right) {
    return left.op() == Op.STRING && right.op() == Op.STRING
        ? string(left.text() + right.text())
        : table.intern(Op.STRING_CONCAT, Sort.STRING, 0, List.of(left, right), null);
  }

  /** Applies the operator of {@code like} to other operands of the same widths. */
  public Expr withOperands(Expr like, List<Expr> operands) {
    if (operands.equals(like.operands())) {
      return like;
    }
    Expr first = operands.get(0);
    int last = operands.size() - 1;
    return switch (like.op()) {
      case CALL -> call(like.method(), operands, like.width());
      case FOREIGN -> foreign(like.name(), operands, like.width());
      case MUX -> mux(first, operands.get(1), operands.get(2));
      case SELECT -> select(first, operands.subList(1, last), operands.get(last));
      case CONCAT -> concat(operands);
      case EXTRACT -> extract(first, like.high(), like.low());
      case SIGN_EXTEND -> signExtend(first, like.width());
      case STRING_CONCAT -> stringConcat(first, operands.get(1));
      default -> last == 0 ? unary(like.op(), first) : binary(like.op(), first, operands.get(1));
    };
  }

  private static void requireAlike(Op op, Expr left, Expr right) {
    if (left.width() != right.width() || left.sort() != right.sort()) {
      throw new InternalCompilerError(
          op + " of " + left.width() + "-bit " + left + " and " + right.width() + "-bit " + right);
    }
  }

  private static Expr requireBit(Op op, Expr condition) {
    if (condition.width() != 1) {
      throw new InternalCompilerError(op + " on " + condition.width() + "-bit " + condition);
    }
    return condition;
  }
}
