package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser;
import dev.gavel.frontend.bsv.parse.BsvParser.OperationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.PrefixContext;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.ir.source.Span;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Nests the parser's flat lists of operators by precedence. */
final class Operators {
  private final List<OperationContext> operations;
  private final Scope scope;
  private int next;

  private Operators(List<OperationContext> operations, Scope scope) {
    this.operations = operations;
    this.scope = scope;
  }

  /** The value of {@code first} followed by {@code operations}. */
  static Expr nest(Expr first, List<OperationContext> operations, Scope scope) {
    return operations.isEmpty() ? first : new Operators(operations, scope).climb(first, 0);
  }

  /** Applies unary operators, the last one first. */
  static Expr prefixed(List<PrefixContext> prefixes, Expr operand) {
    Expr value = operand;
    for (int i = prefixes.size() - 1; i >= 0; i--) {
      Token operator = prefixes.get(i).start;
      if (operator.getType() != BsvParser.PLUS) {
        value = call(unaryFunction(operator), operator, Nodes.span(operator), value);
      }
    }
    return value;
  }

  private Expr climb(Expr first, int weakest) {
    Expr left = first;
    while (next < operations.size() && precedence(operations.get(next).operator) >= weakest) {
      OperationContext operation = operations.get(next++);
      Expr operand = Expressions.operand(operation.operand(), scope);
      Expr right = climb(operand, precedence(operation.operator) + 1);
      left = call(operation.operator.getText(), operation.operator, left.span(), left, right);
    }
    return left;
  }

  private static Expr call(String function, Token operator, Span start, Expr... operands) {
    Expr callee = new Expr.Variable(Library.prelude(function, Nodes.span(operator)));
    return new Expr.Apply(
        callee, List.of(operands), start.through(operands[operands.length - 1].span()));
  }

  private static int precedence(Token operator) {
    return switch (operator.getType()) {
      case BsvParser.POWER -> 11;
      case BsvParser.STAR, BsvParser.SLASH, BsvParser.PERCENT -> 10;
      case BsvParser.PLUS, BsvParser.MINUS -> 9;
      case BsvParser.SHIFT_LEFT, BsvParser.SHIFT_RIGHT -> 8;
      case BsvParser.LESS_EQUAL, BsvParser.GREATER_EQUAL, BsvParser.LESS, BsvParser.GREATER -> 7;
      case BsvParser.EQUAL, BsvParser.NOT_EQUAL -> 6;
      case BsvParser.AMPERSAND -> 5;
      case BsvParser.CARET, BsvParser.XNOR -> 4;
      case BsvParser.BAR -> 3;
      case BsvParser.AND -> 2;
      default -> 1;
    };
  }

  private static String unaryFunction(Token operator) {
    return switch (operator.getType()) {
      case BsvParser.MINUS -> Library.NEGATE;
      case BsvParser.TILDE -> Library.INVERT;
      case BsvParser.AMPERSAND -> Library.REDUCE_AND;
      case BsvParser.NAND -> Library.REDUCE_NAND;
      case BsvParser.BAR -> Library.REDUCE_OR;
      case BsvParser.NOR -> Library.REDUCE_NOR;
      case BsvParser.CARET -> Library.REDUCE_XOR;
      case BsvParser.XNOR -> Library.REDUCE_XNOR;
      default -> "!";
    };
  }
}
