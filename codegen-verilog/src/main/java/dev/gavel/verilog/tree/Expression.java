package dev.gavel.verilog.tree;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** A Verilog expression. As in Verilog-2005, selects apply to names only. */
public sealed interface Expression {
  /** The direct subexpressions in source order. The name under a select is the first. */
  default List<Expression> operands() {
    if (this instanceof Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (this instanceof Unary unary) {
      return List.of(unary.operand());
    } else if (this instanceof Conditional choice) {
      return List.of(choice.condition(), choice.whenTrue(), choice.whenFalse());
    } else if (this instanceof Concatenation concatenation) {
      return concatenation.parts();
    } else if (this instanceof Replication replication) {
      return List.of(replication.operand());
    } else if (this instanceof BitSelect select) {
      return List.of(new Name(select.name()), select.index());
    } else if (this instanceof PartSelect select) {
      return List.of(new Name(select.name()));
    } else if (this instanceof IndexedSelect select) {
      return List.of(new Name(select.name()), select.base());
    }
    if (this instanceof Element element) {
      return element.indices();
    } else if (this instanceof Cast cast) {
      return List.of(cast.operand());
    } else if (this instanceof Inside inside) {
      return Stream.concat(Stream.of(inside.subject()), inside.members().stream()).toList();
    }
    return this instanceof Call call ? call.arguments() : List.of();
  }

  /** A net, variable or parameter. */
  record Name(String name) implements Expression {}

  /** A use of a text macro that stands for an operand, such as {@code `BSV_RESET_VALUE}. */
  record Macro(String name) implements Expression {
    /** The level at which a reset is active: one bit. */
    public static final Macro RESET_VALUE = new Macro("BSV_RESET_VALUE");
  }

  /** An integer literal; its digits may include x and z. */
  record Literal(int size, boolean signed, Radix radix, String digits) implements Expression {
    /** The size of a literal that is written without one. */
    public static final int UNSIZED = 0;

    /** An unsigned, sized literal, in whichever base reads best. */
    public static Literal of(int size, BigInteger value) {
      if (size == 1) {
        return new Literal(size, false, Radix.BINARY, value.toString());
      }
      return value.bitLength() <= 13
          ? new Literal(size, false, Radix.DECIMAL, value.toString())
          : new Literal(size, false, Radix.HEXADECIMAL, value.toString(16));
    }
  }

  /** One of {@code '0 '1 'x 'z}, which fills its context. */
  record Fill(char digit) implements Expression {}

  /** A string literal. Each character of {@code bytes} is one byte. */
  record Text(String bytes) implements Expression {}

  /** A real literal. */
  record Real(double value) implements Expression {}

  /** A prefix operator and its operand. */
  record Unary(UnaryOperator operator, Expression operand) implements Expression {}

  /** An infix operator and its operands. */
  record Binary(BinaryOperator operator, Expression left, Expression right) implements Expression {}

  /** {@code condition ? whenTrue : whenFalse}. */
  record Conditional(Expression condition, Expression whenTrue, Expression whenFalse)
      implements Expression {}

  /** Parts side by side, the most significant first. */
  record Concatenation(List<Expression> parts) implements Expression {
    public Concatenation {
      parts = List.copyOf(parts);
    }
  }

  /** {@code {count{operand}}}. */
  record Replication(int count, Expression operand) implements Expression {}

  /** {@code name[index]}. */
  record BitSelect(String name, Expression index) implements Expression {}

  /** {@code name[high:low]}, or {@code name[high]} when the bounds are equal. */
  record PartSelect(String name, int high, int low) implements Expression {}

  /** {@code name[base +: width]}. */
  record IndexedSelect(String name, Expression base, int width) implements Expression {}

  /** Any selection from a vector or a memory that was read from a file, with its resolved type. */
  record Element(String name, List<Expression> indices, int width, boolean signed)
      implements Expression {}

  /** {@code width'(operand)}. */
  record Cast(int width, Expression operand) implements Expression {}

  /**
   * {@code subject inside {...}}.
   *
   * @param members with both ends of each range
   * @param rangeStarts the positions in {@code members} of the ranges' low ends
   */
  record Inside(Expression subject, List<Expression> members, List<Integer> rangeStarts)
      implements Expression {}

  /** A call of a function. The name of a system function starts with a dollar sign. */
  record Call(String function, List<Expression> arguments) implements Expression {
    public Call {
      arguments = List.copyOf(arguments);
    }
  }
}
