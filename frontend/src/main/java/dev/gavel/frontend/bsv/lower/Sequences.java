package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.BlockContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ExpressionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ExpressionStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ForItemContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ForItemsContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ForStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.IfStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.InitializerContext;
import dev.gavel.frontend.bsv.parse.BsvParser.JumpContext;
import dev.gavel.frontend.bsv.parse.BsvParser.PlainStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.SimpleStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.StatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.WhileStatementContext;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Pattern;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;

/** Lowers {@code seq} and {@code par} to calls of StmtFSM's functions. */
final class Sequences {
  private Sequences() {}

  static Expr block(BlockContext block, Scope scope) {
    List<Expr> steps = new ArrayList<>();
    for (StatementContext statement : block.statement()) {
      steps.add(statement(statement, scope));
    }
    String function = block.PAR() != null ? Library.STMT_PAR : Library.STMT_SEQ;
    return call(function, block, ArrayValues.list(steps, Nodes.span(block.start)));
  }

  private static Expr statement(StatementContext statement, Scope scope) {
    PlainStatementContext plain = statement.plainStatement();
    if (plain == null) {
      throw notAStep(statement);
    }
    ParseTree form = plain.getChild(0);
    if (Splits.applies(statement.attributes())) {
      Block action =
          Block.body(new Block.Owner(Block.Kind.ACTION, null, null), scope, Nodes.span(plain));
      Splits.lower(statement, action, false);
      return call(Library.STMT_STEP, plain, action.finish());
    }
    Attributes.none(
        statement.attributes(), SyntaxFault.ATTRIBUTE_MISPLACED, "a step of a sequence");
    if (form instanceof SimpleStatementContext simple && simple.expressionStatement() != null) {
      return step(simple.expressionStatement(), scope);
    } else if (form instanceof BlockContext block && block.BEGIN() == null) {
      Expr value = Bodies.block(block, scope.closure());
      return block.SEQ() != null || block.PAR() != null
          ? value
          : call(Library.STMT_STEP, block, value);
    } else if (form instanceof IfStatementContext choice) {
      Expr condition = Expressions.lower(choice.expression(), scope);
      Expr whenTrue = statement(choice.statement(0), scope);
      return choice.ELSE() == null
          ? call(Library.STMT_IF, choice, condition, whenTrue)
          : call(
              Library.STMT_IF_ELSE,
              choice,
              condition,
              whenTrue,
              statement(choice.statement(1), scope));
    } else if (form instanceof WhileStatementContext loop) {
      String function = loop.WHILE() != null ? Library.STMT_WHILE : Library.STMT_REPEAT;
      return call(
          function,
          loop,
          Expressions.lower(loop.expression(), scope),
          statement(loop.statement(), scope));
    } else if (form instanceof ForStatementContext loop) {
      return call(
          Library.STMT_FOR,
          loop,
          steps(loop.first, loop, scope),
          Expressions.lower(loop.expression(), scope),
          steps(loop.step, loop, scope),
          statement(loop.statement(), scope));
    } else if (form instanceof JumpContext jump) {
      return jump(jump, scope);
    }
    throw notAStep(plain);
  }

  private static Expr jump(JumpContext jump, Scope scope) {
    if (jump.RETURN() == null) {
      return call(jump.BREAK() != null ? Library.STMT_BREAK : Library.STMT_CONTINUE, jump);
    }
    ExpressionContext value = jump.expression();
    return call(
        Library.STMT_RETURN,
        jump,
        value == null ? new Expr.DontCare(Nodes.span(jump)) : Expressions.lower(value, scope));
  }

  private static Expr step(ExpressionStatementContext statement, Scope scope) {
    InitializerContext call = statement.initializer();
    if (call == null) {
      return call(
          Library.STMT_STEP,
          statement,
          Expressions.statement(statement, Expressions.isWrite(statement), scope));
    } else if (call.BIND() == null
        || statement.term() == null
        || !call.expression().start.getText().equals("callServer")) {
      throw SyntaxFault.ASSIGNMENT_IN_SEQUENCE.error(Nodes.span(statement));
    }
    Span span = Nodes.span(statement);
    Identifier reply = Trees.temporary("reply", span);
    Expr write =
        new Expr.Write(Expressions.term(statement.term(), scope), Trees.variable(reply), span);
    Expr store = new Expr.Lambda(List.of(new Pattern.Variable(reply)), write, span);
    return call(Library.STMT_CALL, statement, store, Expressions.lower(call.expression(), scope));
  }

  /** The first or last part of a {@code for}. */
  private static Expr steps(ForItemsContext items, ForStatementContext loop, Scope scope) {
    List<Expr> steps = new ArrayList<>();
    for (ForItemContext item : items.forItem()) {
      if (item.expressionStatement() == null) {
        throw notAStep(item);
      }
      steps.add(step(item.expressionStatement(), scope));
    }
    return steps.size() == 1
        ? steps.get(0)
        : call(Library.STMT_SEQ, loop, ArrayValues.list(steps, Nodes.span(loop)));
  }

  private static CompileError notAStep(ParserRuleContext statement) {
    return SyntaxFault.NOT_A_STEP.error(Nodes.span(statement));
  }

  private static Expr call(String function, ParserRuleContext source, Expr... operands) {
    Span span = Nodes.span(source);
    List<Expr> arguments = new ArrayList<>();
    arguments.add(new Expr.StringLiteral("l" + span.line() + "c" + span.shownColumn(), span));
    arguments.addAll(List.of(operands));
    return Trees.apply(new Expr.Variable(Library.stmtFsm(function, span)), arguments, span);
  }
}
