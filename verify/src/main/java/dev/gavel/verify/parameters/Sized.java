package dev.gavel.verify.parameters;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An expression with its own type. Only operators that pass their context on keep their operands.
 */
sealed interface Sized {
  Type type();

  /** Whether its value is fixed at elaboration. */
  boolean isStatic();

  /** When a condition can be true, and when false. One that reads a signal can be both. */
  record Truth(Term mayHold, Term mayFail) {
    static Truth of(Term condition) {
      return new Truth(condition, condition.not());
    }

    Truth not() {
      return new Truth(/* mayHold= */ mayFail, /* mayFail= */ mayHold);
    }

    Truth and(Truth other) {
      return new Truth(mayHold.and(other.mayHold), mayFail.or(other.mayFail));
    }
  }

  /**
   * Something that is computed at its own width, and only then extended.
   *
   * @param value null unless it is static
   * @param sizeWritten whether it counts by its width even if it is static
   * @param truth of a logical operator, which a static operand alone may decide
   */
  record Atom(Type type, @Nullable Term value, boolean sizeWritten, @Nullable Truth truth)
      implements Sized {
    static Atom of(Type type, @Nullable Term value) {
      return new Atom(type, value, false, null);
    }

    @Override
    public boolean isStatic() {
      return value != null;
    }
  }

  /** A literal that suits any width: a fill, or one of unknown digits without a size. */
  record Fill(Type type, char digit) implements Sized {
    @Override
    public boolean isStatic() {
      return digit == '0' || digit == '1';
    }
  }

  /** {@code +}, {@code -} or {@code ~}. */
  record Unary(Type type, boolean isStatic, UnaryOperator operator, Sized operand)
      implements Sized {}

  /** Arithmetic, a bitwise operator or a shift. */
  record Binary(Type type, boolean isStatic, BinaryOperator operator, Sized left, Sized right)
      implements Sized {}

  /** {@code ?:}. */
  record Choice(Type type, boolean isStatic, Truth condition, Sized whenTrue, Sized whenFalse)
      implements Sized {}
}
