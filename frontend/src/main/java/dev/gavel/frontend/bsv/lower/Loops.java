package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.ExpressionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ExpressionStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ForItemContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ForStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.StatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.WhileStatementContext;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Pattern;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.List;

/** Lowers {@code for} and {@code while} to a library loop over the variables they assign. */
final class Loops {
  private Loops() {}

  static void lower(ForStatementContext loop, Block outer) {
    Block header = outer.nested(Nodes.span(loop));
    TypeExpr type = null;
    for (ForItemContext item : loop.first.forItem()) {
      if (item.LOWER() != null) {
        type = item.plainType() == null ? null : Types.plain(item.plainType());
        Declarations.variable(
            Nodes.identifier(item.LOWER()), type, List.of(), item.initializer(), List.of(), header);
      } else if (type != null
          && item.expressionStatement().term().getText().equals(item.start.getText())
          && item.expressionStatement().initializer() != null) {
        // As in `int i = 0, j = 0`, the type goes on.
        Declarations.variable(
            Nodes.identifier(item.start),
            type,
            List.of(),
            item.expressionStatement().initializer(),
            List.of(),
            header);
      } else {
        assignment(item, header);
      }
    }
    loop(loop.expression(), loop.statement(), loop.step.forItem(), header, header.span);
    outer.absorb(header);
  }

  static void lower(WhileStatementContext loop, Block outer) {
    if (loop.REPEAT() != null) {
      throw SyntaxFault.OUTSIDE_SEQUENCE.error(Nodes.span(loop.start), "repeat");
    }
    loop(loop.expression(), loop.statement(), List.of(), outer, Nodes.span(loop));
  }

  private static void assignment(ForItemContext item, Block block) {
    ExpressionStatementContext statement = item.expressionStatement();
    if (statement == null || statement.initializer() == null) {
      throw SyntaxFault.SYNTAX.error(Nodes.span(item), "expected an assignment with `=` here");
    }
    Assignments.lower(statement, List.of(), block);
  }

  private static void loop(
      ExpressionContext condition,
      StatementContext body,
      List<ForItemContext> steps,
      Block outer,
      Span span) {
    Expr test = Expressions.lower(condition, outer.scope);
    Variable counter =
        outer.scope.declare(
            Trees.temporary("iteration " + condition.start.getTokenIndex(), span), null);
    Block iteration = new Block(outer.owner, outer.scope.loop(counter), span);
    if (steps.isEmpty()) {
      Statements.lowerBody(body, iteration, false);
    } else {
      // The steps must not see what the body declares.
      Block inner = iteration.nested(Nodes.span(body));
      Statements.lowerBody(body, inner, false);
      iteration.absorb(inner);
      for (ForItemContext step : steps) {
        assignment(step, iteration);
      }
    }
    if (counter.namesInstances && outer.kind() == Block.Kind.MODULE) {
      Identifier count = counter.at(span);
      outer.define(
          count,
          Types.prelude(Library.INTEGER, span),
          new Expr.IntegerLiteral(BigInteger.ZERO, null, span));
      iteration.define(
          count,
          null,
          Trees.call(
              "+",
              span,
              Trees.variable(count),
              new Expr.IntegerLiteral(BigInteger.ONE, null, span)));
      iteration.noteAssigned(counter);
    }
    Carried carried = new Carried(List.copyOf(iteration.assigned()));
    boolean monadic = iteration.hasEffects();
    List<Pattern> state = List.of(carried.pattern(span));
    Expr whole =
        Trees.call(
            monadic ? Library.LOOP_MONADIC : Library.LOOP,
            span,
            carried.value(span),
            new Expr.Lambda(state, test, test.span()),
            new Expr.Lambda(state, iteration.yielding(carried, monadic), span));
    outer.resume(carried, monadic, whole);
  }
}
