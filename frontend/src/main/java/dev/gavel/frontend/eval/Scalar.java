package dev.gavel.frontend.eval;

import dev.gavel.frontend.types.Type;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A value without parts that exists only during elaboration. Equal scalars are interchangeable.
 *
 * @param <T> what it holds
 */
public abstract class Scalar<T> extends Value {
  private final T content;

  private Scalar(T content) {
    this.content = content;
  }

  public final T get() {
    return content;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Scalar<?> that && content.equals(that.content);
  }

  @Override
  public final int hashCode() {
    return content.hashCode();
  }

  /** An {@code Integer}, or the code of a {@code Char}. */
  public static final class OfInteger extends Scalar<BigInteger> {
    public OfInteger(BigInteger value) {
      super(value);
    }

    public OfInteger(long value) {
      super(BigInteger.valueOf(value));
    }
  }

  /** A {@code Real}. */
  public static final class OfReal extends Scalar<Double> {
    public OfReal(double value) {
      super(value);
    }
  }

  /** A {@code String}. */
  public static final class OfString extends Scalar<String> {
    private final Span origin;

    public OfString(String value) {
      this(value, Span.NONE);
    }

    public OfString(String value, Span origin) {
      super(value);
      this.origin = origin;
    }

    /** The literal that this started as, if any: an assertion reports where its message is. */
    public Span origin() {
      return origin;
    }
  }

  /** A {@code String} or {@code Real} that depends on a Verilog parameter of the module. */
  public static final class OfParameter extends Scalar<Expr> {
    public OfParameter(Expr value) {
      super(value);
    }
  }

  /** A ground type: a type argument, or a value of the library's {@code Type}. */
  public static final class OfType extends Scalar<Type> {
    public OfType(Type value) {
      super(value);
    }
  }

  /** A {@code Position__}. */
  public static final class OfPosition extends Scalar<Span> {
    public OfPosition(Span value) {
      super(value);
    }
  }
}
