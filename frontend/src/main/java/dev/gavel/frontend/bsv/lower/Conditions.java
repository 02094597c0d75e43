package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.ClauseContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ContinuationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ExpressionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.OperationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ParenthesizedContext;
import dev.gavel.frontend.bsv.parse.BsvParser.PatternContext;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Guard;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.ir.diag.SyntaxFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lowers what follows an expression's first operand: operators, patterns and {@code ?:}. */
final class Conditions {
  private Conditions() {}

  /** The value of {@code first}, then {@code operations}, then the rest of {@code rest}. */
  static Expr value(
      Expr first, List<OperationContext> operations, ContinuationContext rest, Scope scope) {
    Expr head = Operators.nest(first, operations, scope);
    if (rest.QUESTION() == null) {
      return rest.MATCHES() == null && rest.clause().isEmpty()
          ? head
          : conjunction(chain(head, rest, scope.nested()));
    }
    Scope matched = scope.nested();
    List<Guard> guards = chain(head, rest, matched);
    Expr whenTrue = Expressions.lower(rest.expression(0), matched);
    Expr whenFalse = Expressions.lower(rest.expression(1), scope);
    return new Expr.If(guards, whenTrue, whenFalse, head.span().through(whenFalse.span()));
  }

  /**
   * The condition of an {@code if}, rule or method. Its variables are declared in {@code scope}.
   */
  static List<Guard> guards(ExpressionContext condition, Scope scope) {
    ContinuationContext rest = condition.continuation();
    if (rest.QUESTION() != null) {
      return List.of(new Guard.Test(Expressions.lower(condition, scope)));
    }
    if (rest.getChildCount() == 0
        && Expressions.lonePrimary(condition) instanceof ParenthesizedContext inner) {
      return guards(inner.expression(), scope);
    }
    Expr first = Expressions.operand(condition.operand(), scope);
    return chain(Operators.nest(first, rest.operation(), scope), rest, scope);
  }

  /** With no pattern in it, a chain of {@code &&&} is an ordinary Bool. */
  private static Expr conjunction(List<Guard> guards) {
    Expr all = null;
    for (Guard guard : guards) {
      if (guard instanceof Guard.Matches match) {
        throw SyntaxFault.PATTERN_AS_VALUE.error(match.pattern().span());
      }
      Expr test = ((Guard.Test) guard).condition();
      all = all == null ? test : Trees.call("&&", all.span().through(test.span()), all, test);
    }
    return Objects.requireNonNull(all);
  }

  static List<Guard> clauses(List<ClauseContext> clauses, Scope scope) {
    List<Guard> guards = new ArrayList<>();
    for (ClauseContext clause : clauses) {
      Expr first = Expressions.operand(clause.operand(), scope);
      guards.add(guard(Operators.nest(first, clause.operation(), scope), clause.pattern(), scope));
    }
    return List.copyOf(guards);
  }

  private static List<Guard> chain(Expr head, ContinuationContext rest, Scope scope) {
    List<Guard> guards = new ArrayList<>();
    guards.add(guard(head, rest.pattern(), scope));
    guards.addAll(clauses(rest.clause(), scope));
    return List.copyOf(guards);
  }

  private static Guard guard(Expr value, @Nullable PatternContext pattern, Scope scope) {
    return pattern == null
        ? new Guard.Test(value)
        : new Guard.Matches(value, Patterns.inCondition(pattern, scope));
  }
}
