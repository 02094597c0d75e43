package dev.gavel.frontend.classic.lower;

import dev.gavel.frontend.classic.parse.ClassicParser.OperationContext;
import dev.gavel.frontend.classic.parse.ClassicParser.QualifiedTypeContext;
import dev.gavel.frontend.syntax.Fixity;
import dev.gavel.ir.diag.SyntaxFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Nests a chain of operands and operators by their fixities. */
final class Operators {
  /** An operand, or an operator applied to two of these. */
  sealed interface Tree {}

  /** An application, block or open form, and the type written after it. */
  record Operand(ParserRuleContext form, @Nullable QualifiedTypeContext type) implements Tree {}

  record Binary(Token operator, Tree left, Tree right) implements Tree {}

  private static final int TIGHTEST = 15;

  private final Map<String, Fixity> declared;
  private final List<Operand> operands = new ArrayList<>();
  private final List<Token> operators = new ArrayList<>();
  private int next;

  private Operators(Map<String, Fixity> declared) {
    this.declared = declared;
  }

  static Tree nest(OperationContext operation, Scope scope) {
    Operators chain = new Operators(scope.fixities);
    for (OperationContext link = operation; link != null; link = link.operation()) {
      chain.operands.add(new Operand((ParserRuleContext) link.getChild(0), link.qualifiedType()));
      if (link.operator() != null) {
        chain.operators.add(link.operator().name);
      }
    }
    return chain.after(null);
  }

  /** The right operand of {@code before}, or the whole chain if that is null. */
  private Tree after(@Nullable Token before) {
    Tree left = operands.get(next);
    while (next < operators.size()
        && (before == null || takesOperand(before, operators.get(next)))) {
      Token operator = operators.get(next++);
      left = new Binary(operator, left, after(operator));
    }
    return left;
  }

  /** Whether the operand between two operators belongs to the second. */
  private boolean takesOperand(Token before, Token after) {
    Fixity first = fixity(before);
    Fixity second = fixity(after);
    if (first.precedence() != second.precedence()) {
      return second.precedence() > first.precedence();
    } else if (first.associativity() != second.associativity()
        || first.associativity() == Fixity.Associativity.NONE) {
      throw SyntaxFault.AMBIGUOUS_OPERATORS.error(
          Nodes.span(after), before.getText(), after.getText());
    }
    return first.associativity() == Fixity.Associativity.RIGHT;
  }

  private Fixity fixity(Token operator) {
    String name = Nodes.name(operator).text();
    Fixity fixity = declared.get(name);
    return fixity != null ? fixity : ofLibrary(name);
  }

  /** The library is written in BSV, which cannot declare fixities, so they are listed here. */
  private static Fixity ofLibrary(String operator) {
    return switch (operator) {
      case "$", ":=" -> new Fixity(0, Fixity.Associativity.RIGHT);
      case "||" -> new Fixity(2, Fixity.Associativity.RIGHT);
      case "&&" -> new Fixity(3, Fixity.Associativity.RIGHT);
      case "<$>", "<*>", "<*", "*>", "<$" -> new Fixity(4, Fixity.Associativity.LEFT);
      case "|" -> new Fixity(4, Fixity.Associativity.RIGHT);
      case "&", "^", "^~", "~^" -> new Fixity(5, Fixity.Associativity.RIGHT);
      case "==", "/=", "<=", ">=", "<", ">" -> new Fixity(6, Fixity.Associativity.NONE);
      case "<<", ">>" -> new Fixity(7, Fixity.Associativity.NONE);
      case "++", ":>" -> new Fixity(8, Fixity.Associativity.RIGHT);
      case "+", "-" -> new Fixity(10, Fixity.Associativity.LEFT);
      case "»" -> new Fixity(12, Fixity.Associativity.RIGHT);
      case "*", "/", "%" -> new Fixity(11, Fixity.Associativity.LEFT);
      case "∘" -> new Fixity(13, Fixity.Associativity.RIGHT);
      case "|>" -> new Fixity(TIGHTEST, Fixity.Associativity.RIGHT);
      default -> new Fixity(TIGHTEST, Fixity.Associativity.LEFT);
    };
  }
}
