package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verilog.source.parse.VerilogParser;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.source.parse.VerilogParser.StatementContext;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Radix;
import dev.gavel.verilog.width.Evaluator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Reduces the statements of one process to steps. An arm that a constant rules out is dropped. */
final class Statements {
  final List<Access> hiddenReads = new ArrayList<>();

  /** Whether a system task here would be meant for synthesis, unless its line is fenced off. */
  private final boolean synthesized;

  Statements(boolean synthesized) {
    this.synthesized = synthesized;
  }

  List<Step> lower(StatementContext node, Block block) {
    if (node instanceof VerilogParser.BlockStatementContext inner) {
      if (inner.name == null && !inner.declaration().isEmpty()) {
        block.warn(VerilogTrap.UNNAMED_SCOPE, inner.declaration(0));
      }
      return lower(inner.declaration(), inner.statement(), new Block(block, false));
    } else if (node instanceof VerilogParser.IfStatementContext choice) {
      return ifStatement(choice, block);
    } else if (node instanceof VerilogParser.CaseStatementContext choice) {
      return List.of(Cases.lower(choice, this, block));
    } else if (node instanceof VerilogParser.AssignStatementContext assign) {
      return List.of(assignment(assign.assignment(), block));
    } else if (node instanceof VerilogParser.CallStatementContext call) {
      return List.of(call(call, block));
    }
    // Loops, waits and returns: what they test, and a body that is taken to run.
    Block scope = new Block(block, false);
    Binder binder = new Binder(scope);
    List<Step> steps = new ArrayList<>();
    List<Step> body = new ArrayList<>();
    if (node instanceof VerilogParser.ForStatementContext loop) {
      VerilogParser.LoopHeaderContext header = loop.loopHeader();
      if (header.type() != null) {
        Declarations.counter(header, scope);
      }
      steps.add(assignment(header.first, scope));
      binder.alone(header.expression(), Site.Role.CONDITION);
      body.addAll(lower(loop.statement(), scope));
      body.add(assignment(header.next, scope));
    } else {
      node.getRuleContexts(ExpressionContext.class)
          .forEach(test -> binder.alone(test, Site.Role.OTHER));
      node.getRuleContexts(StatementContext.class)
          .forEach(inner -> body.addAll(lower(inner, scope)));
    }
    steps.add(new Step.Branch(readsOf(binder), List.of(body), true, block.span(node)));
    return steps;
  }

  List<Step> lower(
      List<VerilogParser.DeclarationContext> declarations,
      List<StatementContext> statements,
      Block block) {
    for (VerilogParser.DeclarationContext declaration : declarations) {
      Declarations.Written type = Declarations.written(declaration.type(), List.of(), block);
      for (VerilogParser.DeclaratorContext declarator : declaration.declarator()) {
        if (type.isParameter()) {
          Declarations.parameter(type, declarator, null, block);
        } else {
          Declarations.signal(type, declarator, block);
        }
      }
    }
    List<Step> steps = new ArrayList<>();
    statements.forEach(statement -> steps.addAll(lower(statement, block)));
    return steps;
  }

  List<Access> readsOf(Binder binder) {
    hiddenReads.addAll(binder.hiddenReads);
    return binder.reads;
  }

  private List<Step> ifStatement(VerilogParser.IfStatementContext choice, Block block) {
    if (choice.otherwise == null
        && choice.statement(0) instanceof VerilogParser.IfStatementContext inner
        && inner.otherwise != null
        && inner.otherwise.getLine() > inner.getStart().getLine()
        && inner.otherwise.getCharPositionInLine() <= choice.getStart().getCharPositionInLine()) {
      block.findings.warning(VerilogTrap.DANGLING_ELSE, block.file.span(inner.otherwise));
    }
    Binder binder = new Binder(block);
    BigInteger value =
        new Evaluator().valueOf(binder.alone(choice.expression(), Site.Role.CONDITION));
    List<StatementContext> arms = choice.statement();
    if (value != null) {
      int taken = value.signum() != 0 ? 0 : 1;
      arms = taken < arms.size() ? List.of(arms.get(taken)) : List.of();
    }
    List<List<Step>> lowered = arms.stream().map(arm -> lower(arm, block)).toList();
    return List.of(
        new Step.Branch(
            readsOf(binder), lowered, value != null || arms.size() == 2, block.span(choice)));
  }

  Step.Write assignment(VerilogParser.AssignmentContext node, Block block) {
    Binder binder = new Binder(block);
    Expression target = binder.target(node.target());
    String operator = node.operator.getText();
    Expression value =
        node.expression() == null
            ? new Expression.Literal(Expression.Literal.UNSIZED, true, Radix.DECIMAL, "1")
            : binder.bind(node.expression());
    if (!operator.equals("=") && !operator.equals("<=")) {
      // The target is also the left operand, so its width and its sign count.
      binder.reads.addAll(binder.writes);
      String symbol = operator.substring(0, operator.length() - 1);
      value =
          binder.note(
              new Expression.Binary(Binder.binaryOperator(symbol), target, value), node, null);
    }
    binder.assigned(binder.typeOf(target), value, Site.Role.ASSIGNED, node);
    return new Step.Write(binder.writes, readsOf(binder), !operator.equals("<="));
  }

  private Step call(VerilogParser.CallStatementContext call, Block block) {
    Binder binder = new Binder(block);
    String name = Block.plain(call.name.getText());
    if (!name.startsWith("$")) {
      binder.call(name, call.arguments(), call);
      return new Step.Write(binder.writes, readsOf(binder), true);
    }
    if (synthesized && !block.file.line(call.name).simulationOnly()) {
      block.warn(VerilogTrap.UNFENCED_TASK, call, name);
    }
    if (call.arguments() != null) {
      call.arguments().expression().forEach(argument -> binder.alone(argument, Site.Role.OTHER));
    }
    if (!name.matches("\\$f?(display|write|strobe|monitor).?")) {
      // Tasks such as $readmemh and $sformat write to an argument.
      block.unit.opaque.addAll(binder.reads);
    }
    return new Step.Write(List.of(), readsOf(binder), true);
  }
}
