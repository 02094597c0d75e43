package dev.gavel.ir.expr;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of an expression graph. {@link Exprs} makes each distinct node once, so identity is
 * equality. Graphs share heavily: every walk over one must be memoised.
 */
public final class Expr {
  private final int id;
  private final Op op;
  private final Sort sort;
  private final int width;
  private final List<Expr> operands;
  private final @Nullable Object payload;
  private final boolean usesActionResult;
  private final boolean usesArgument;

  Expr(int id, Op op, Sort sort, int width, List<Expr> operands, @Nullable Object payload) {
    this.id = id;
    this.op = op;
    this.sort = sort;
    this.width = width;
    this.operands = operands;
    this.payload = payload;
    boolean result = op == Op.RESULT || op == Op.TASK_RESULT;
    boolean argument = op == Op.ARGUMENT;
    for (Expr operand : operands) {
      result |= operand.usesActionResult;
      argument |= operand.usesArgument;
    }
    this.usesActionResult = result;
    this.usesArgument = argument;
  }

  /** Dense from 0 within one {@link Exprs}, and above its operands'. Never let it reach output. */
  public int id() {
    return id;
  }

  public Op op() {
    return op;
  }

  public Sort sort() {
    return sort;
  }

  /** The number of bits; 0 for strings and reals. */
  public int width() {
    return width;
  }

  public List<Expr> operands() {
    return operands;
  }

  public Expr operand(int index) {
    return operands.get(index);
  }

  /** Whether the result of an ActionValue method or of a system task feeds this expression. */
  public boolean usesActionResult() {
    return usesActionResult;
  }

  /** Whether an argument of one of the module's own methods feeds this expression. */
  public boolean usesArgument() {
    return usesArgument;
  }

  public boolean isConstant() {
    return op == Op.CONSTANT;
  }

  /** Whether this is a {@code ?} that may still turn into whatever suits; see {@link Exprs#pin}. */
  public boolean isDontCare() {
    return op == Op.DONT_CARE && payload == null;
  }

  public boolean isTrue() {
    return width == 1 && isAllOnes();
  }

  public boolean isFalse() {
    return width == 1 && isZero();
  }

  public boolean isZero() {
    return isConstant() && value().signum() == 0;
  }

  public boolean isAllOnes() {
    return isConstant() && value().bitCount() == width;
  }

  /** The unsigned value of a constant. */
  public BigInteger value() {
    return payload(BigInteger.class);
  }

  /** The name of a parameter, input, argument, task result or net. */
  public String name() {
    return payload(String.class);
  }

  /** The characters of a string literal, unescaped. */
  public String text() {
    return payload(String.class);
  }

  public double real() {
    return payload(Double.class);
  }

  /** The method of a call, result or ready signal. */
  public MethodRef method() {
    return payload(MethodRef.class);
  }

  /** The lowest bit that an extraction takes. */
  public int low() {
    return payload(Integer.class);
  }

  /** The highest bit that an extraction takes. */
  public int high() {
    return low() + width - 1;
  }

  @Nullable Object payload() {
    return payload;
  }

  private <T> T payload(Class<T> type) {
    if (!type.isInstance(payload)) {
      throw new IllegalStateException(op + " carries no " + type.getSimpleName());
    }
    return type.cast(payload);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** The same in every run, unlike an identity hash. */
  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return ExprPrinter.brief(this);
  }
}
