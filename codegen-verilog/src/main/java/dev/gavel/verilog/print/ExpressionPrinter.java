package dev.gavel.verilog.print;

import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Sizing;
import dev.gavel.verilog.tree.UnaryOperator;
import java.util.List;

/**
 * Prints expressions with the parentheses that precedence needs, and those that a reader wants. An
 * expression too long for a line is broken at its outermost operators.
 */
public final class ExpressionPrinter {
  private static final int LINE = 72;
  private static final int ASSIGNMENT_LINE = 84;
  private static final String CONTINUATION = "    ";

  private final StringBuilder out = new StringBuilder();

  private ExpressionPrinter() {}

  /** The expression on one line. */
  public static String flat(Expression expression) {
    ExpressionPrinter printer = new ExpressionPrinter();
    printer.layOut(expression, false, 0);
    return printer.out.toString();
  }

  /** The expression, with any further lines indented. */
  static String wrapped(Expression expression) {
    ExpressionPrinter printer = new ExpressionPrinter();
    printer.fit(expression, CONTINUATION.length());
    return printer.out.toString();
  }

  /** What follows the {@code =} of an assignment: a space, or a new line, and the expression. */
  static String assigned(String target, Expression expression) {
    String text = wrapped(expression);
    boolean fits = text.indexOf('\n') < 0 && target.length() + text.length() <= ASSIGNMENT_LINE;
    return (fits ? " " : "\n" + CONTINUATION) + text;
  }

  /** Expressions between commas, filling each line. */
  static String list(List<Expression> expressions) {
    ExpressionPrinter printer = new ExpressionPrinter();
    printer.commaSeparated(expressions, true, CONTINUATION.length());
    return printer.out.toString();
  }

  private void fit(Expression expression, int indent) {
    int start = out.length();
    layOut(expression, false, indent);
    if (out.length() - start > LINE) {
      out.setLength(start);
      layOut(expression, true, indent);
    }
  }

  private void operand(Expression operand, boolean parenthesized, boolean broken, int indent) {
    out.append(parenthesized ? "(" : "");
    if (broken) {
      fit(operand, parenthesized ? indent + 1 : indent);
    } else {
      layOut(operand, false, indent);
    }
    out.append(parenthesized ? ")" : "");
  }

  private void gap(boolean broken, int indent) {
    out.append(broken ? "\n" + " ".repeat(indent) : " ");
  }

  private void layOut(Expression expression, boolean broken, int indent) {
    if (expression instanceof Expression.Name name) {
      out.append(name.name());
    } else if (expression instanceof Expression.Binary binary) {
      binary(binary, broken, indent);
    } else if (expression instanceof Expression.Unary unary) {
      out.append(unary.operator().symbol());
      operand(unary.operand(), !isPrimary(unary.operand()), broken, indent + 1);
    } else if (expression instanceof Expression.Conditional choice) {
      conditional(choice, broken, indent);
    } else if (expression instanceof Expression.Concatenation concatenation) {
      out.append('{');
      commaSeparated(concatenation.parts(), broken, indent + 1);
      out.append('}');
    } else if (expression instanceof Expression.Replication replication) {
      out.append('{').append(replication.count()).append('{');
      operand(replication.operand(), false, broken, indent + 2);
      out.append("}}");
    } else if (expression instanceof Expression.Call call) {
      out.append(call.function());
      if (!call.arguments().isEmpty() || !call.function().startsWith("$")) {
        out.append('(');
        commaSeparated(call.arguments(), broken, indent + 2);
        out.append(')');
      }
    } else {
      selectOrLiteral(expression);
    }
  }

  private void selectOrLiteral(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      literal(literal);
    } else if (expression instanceof Expression.PartSelect select) {
      out.append(select.name()).append('[').append(select.high());
      if (select.low() != select.high()) {
        out.append(':').append(select.low());
      }
      out.append(']');
    } else if (expression instanceof Expression.BitSelect select) {
      out.append(select.name()).append('[').append(flat(select.index())).append(']');
    } else if (expression instanceof Expression.IndexedSelect select) {
      out.append(select.name()).append('[').append(flat(select.base()));
      out.append(" +: ").append(select.width()).append(']');
    } else if (expression instanceof Expression.Macro macro) {
      out.append('`').append(macro.name());
    } else if (expression instanceof Expression.Text text) {
      text(text.bytes());
    } else if (expression instanceof Expression.Fill fill) {
      out.append('\'').append(fill.digit());
    } else if (expression instanceof Expression.Real real) {
      out.append(real.value());
    } else {
      throw new IllegalArgumentException("only Verilog that was read can hold " + expression);
    }
  }

  private void literal(Expression.Literal literal) {
    if (literal.size() != Expression.Literal.UNSIZED) {
      out.append(literal.size());
    }
    out.append(literal.signed() ? "'s" : "'").append(literal.radix().letter());
    out.append(literal.digits());
  }

  private void text(String bytes) {
    out.append('"');
    for (int i = 0; i < bytes.length(); i++) {
      char c = bytes.charAt(i);
      switch (c) {
        case '"', '\\' -> out.append('\\').append(c);
        case '\n' -> out.append("\\n");
        case '\t' -> out.append("\\t");
        default -> {
          // Some preprocessors expand a macro even inside a string.
          if (c < ' ' || c > '~' || c == '`') {
            out.append('\\').append(c >> 6).append((c >> 3) & 7).append(c & 7);
          } else {
            out.append(c);
          }
        }
      }
    }
    out.append('"');
  }

  private void commaSeparated(List<Expression> parts, boolean broken, int indent) {
    int lineStart = out.length();
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0) {
        boolean full = broken && out.length() - lineStart + flat(parts.get(i)).length() > LINE;
        out.append(',');
        gap(full, indent);
        lineStart = full ? out.length() : lineStart;
      }
      operand(parts.get(i), false, broken, indent);
    }
  }

  /** A chain in the false arm stays at one level: one line for each condition. */
  private void conditional(Expression.Conditional first, boolean broken, int indent) {
    Expression rest = first;
    while (rest instanceof Expression.Conditional choice) {
      int start = out.length();
      operand(choice.condition(), isConditional(choice.condition()), broken, indent);
      out.append(" ?");
      boolean full = broken && out.length() - start + flat(choice.whenTrue()).length() > LINE;
      gap(full, indent + 2);
      operand(choice.whenTrue(), isConditional(choice.whenTrue()), broken, indent + 2);
      out.append(" :");
      gap(broken, indent);
      rest = choice.whenFalse();
    }
    operand(rest, false, broken, indent);
  }

  private void binary(Expression.Binary binary, boolean broken, int indent) {
    BinaryOperator operator = binary.operator();
    if (binary.left() instanceof Expression.Binary left && chains(left.operator(), operator)) {
      binary(left, broken, indent);
    } else {
      operand(binary.left(), needsParentheses(binary.left(), operator), broken, indent);
    }
    out.append(' ').append(operator.symbol());
    gap(broken, indent);
    operand(binary.right(), needsParentheses(binary.right(), operator), broken, indent);
  }

  private static boolean chains(BinaryOperator left, BinaryOperator right) {
    return left.precedence() == right.precedence()
        && (left.sizing() == Sizing.CONTEXT || left.sizing() == Sizing.TRUTH);
  }

  /** Relies on precedence only where everyone knows it: arithmetic, then comparison, then logic. */
  private static boolean needsParentheses(Expression operand, BinaryOperator parent) {
    if (operand instanceof Expression.Binary binary) {
      BinaryOperator inner = binary.operator();
      boolean familiar =
          isArithmetic(inner)
              ? isArithmetic(parent) || parent.sizing() == Sizing.COMPARISON
              : inner.sizing() == Sizing.COMPARISON && parent.sizing() == Sizing.TRUTH;
      return !familiar || inner.precedence() <= parent.precedence();
    }
    if (operand instanceof Expression.Unary unary) {
      return unary.operator() != UnaryOperator.NOT && unary.operator() != UnaryOperator.INVERT;
    }
    return isConditional(operand);
  }

  private static boolean isArithmetic(BinaryOperator operator) {
    return operator.precedence() >= BinaryOperator.ADD.precedence();
  }

  private static boolean isConditional(Expression expression) {
    return expression instanceof Expression.Conditional;
  }

  private static boolean isPrimary(Expression expression) {
    return !(expression instanceof Expression.Binary
        || expression instanceof Expression.Unary
        || isConditional(expression));
  }
}
