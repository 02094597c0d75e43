package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verilog.source.SourceLine;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser.ArmContext;
import dev.gavel.verilog.source.parse.VerilogParser.AssignStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.AssignmentContext;
import dev.gavel.verilog.source.parse.VerilogParser.BlockStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.CallStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.CaseStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.DeclarationContext;
import dev.gavel.verilog.source.parse.VerilogParser.DeclaratorContext;
import dev.gavel.verilog.source.parse.VerilogParser.EmptyStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.EventContext;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.source.parse.VerilogParser.ForStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.IfStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.LabelsContext;
import dev.gavel.verilog.source.parse.VerilogParser.RangeContext;
import dev.gavel.verilog.source.parse.VerilogParser.ReturnStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.StatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.UnsupportedStatementContext;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.width.Evaluator;
import dev.gavel.verilog.width.Typed;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers the statements of one process or routine. */
final class Statements {
  private static final int WIDEST_LABEL_RANGE = 1 << 16;

  /** Whether a system task here would be meant for synthesis, unless its line is fenced off. */
  private final boolean synthesized;

  /** What {@code return} assigns. */
  private final @Nullable Symbol result;

  private final Loops loops = new Loops(this);

  Statements(boolean synthesized, @Nullable Symbol result) {
    this.synthesized = synthesized;
    this.result = result;
  }

  List<Code> lower(StatementContext node, Block block) {
    List<Code> code = new ArrayList<>();
    block.attempt(node, () -> code.addAll(build(node, block)));
    return code;
  }

  private List<Code> build(StatementContext node, Block block) {
    if (node instanceof BlockStatementContext inner) {
      if (inner.name == null && !inner.declaration().isEmpty()) {
        block.warn(VerilogTrap.UNNAMED_SCOPE, inner.declaration(0));
      }
      Block scope = inner.declaration().isEmpty() ? block : new Block(block, false);
      List<Code> code = declare(inner.declaration(), scope);
      inner.statement().forEach(statement -> code.addAll(lower(statement, scope)));
      return code;
    } else if (node instanceof IfStatementContext choice) {
      return ifStatement(choice, block);
    } else if (node instanceof CaseStatementContext choice) {
      return caseStatement(choice, block);
    } else if (node instanceof AssignStatementContext assign) {
      return List.of(assignment(assign.assignment(), block));
    } else if (node instanceof CallStatementContext call) {
      return List.of(call(call, block));
    } else if (node instanceof ForStatementContext loop) {
      return loops.lower(loop, block);
    } else if (node instanceof ReturnStatementContext exit) {
      return exit(exit, block);
    } else if (node instanceof UnsupportedStatementContext) {
      throw block.unsupported(node, "the statement `" + node.getStart().getText() + "`");
    }
    return node instanceof EmptyStatementContext ? List.of() : List.of(control(node, block));
  }

  private Code control(StatementContext node, Block block) {
    boolean isWhile = node.getStart().getText().equals("while");
    List<ExpressionContext> written =
        new ArrayList<>(node.getRuleContexts(ExpressionContext.class));
    node.getRuleContexts(EventContext.class).forEach(event -> written.add(event.expression()));
    Site.Role role = isWhile ? Site.Role.CONDITION : Site.Role.OTHER;
    List<Typed> tests = written.stream().map(test -> new Binder(block).alone(test, role)).toList();
    List<Code> body = new ArrayList<>();
    node.getRuleContexts(StatementContext.class).forEach(inner -> body.addAll(lower(inner, block)));
    return isWhile
        ? new Code.While(tests.get(0), body, block.span(node))
        : new Code.Timed(tests, body, block.span(node));
  }

  private List<Code> exit(ReturnStatementContext exit, Block block) {
    if (result == null) {
      throw VerilogTrap.SYNTAX.error(block.span(exit), "only a function or task can return");
    }
    Code leave = new Code.Return(block.span(exit));
    if (exit.expression() == null) {
      return List.of(leave);
    }
    Binder binder = new Binder(block);
    Expression target = binder.whole(result, Origin.Use.WRITTEN, exit);
    return List.of(binder.assign(target, binder.bind(exit.expression()), true, exit), leave);
  }

  /** Declares the variables of a block, and returns the assignments of their first values. */
  static List<Code> declare(List<DeclarationContext> declarations, Block block) {
    List<Code> code = new ArrayList<>();
    for (DeclarationContext declaration : declarations) {
      Declarations.Written type = Declarations.written(declaration.type(), List.of(), block);
      for (DeclaratorContext declarator : declaration.declarator()) {
        if (type.isParameter()) {
          Declarations.parameter(type, declarator, null, block);
        } else {
          Symbol symbol = Declarations.signal(type, declarator, block);
          if (declarator.expression() != null) {
            code.add(firstValue(symbol, declarator, block));
          }
        }
      }
    }
    return code;
  }

  static Code.Assign firstValue(Symbol symbol, DeclaratorContext declarator, Block block) {
    Binder binder = new Binder(block);
    Expression target = binder.whole(symbol, Origin.Use.WRITTEN, declarator);
    return binder.assign(target, binder.bind(declarator.expression()), true, declarator);
  }

  static Code.Assign assignment(AssignmentContext node, Block block) {
    Binder binder = new Binder(block);
    Expression target = binder.target(node.target(), Origin.Use.WRITTEN);
    return binder.assign(target, binder.stored(node), !node.operator.getText().equals("<="), node);
  }

  private List<Code> ifStatement(IfStatementContext choice, Block block) {
    if (choice.otherwise == null
        && choice.statement(0) instanceof IfStatementContext inner
        && inner.otherwise != null
        && inner.otherwise.getLine() > inner.getStart().getLine()
        && inner.otherwise.getCharPositionInLine() <= choice.getStart().getCharPositionInLine()) {
      block.findings.warning(VerilogTrap.DANGLING_ELSE, block.file.span(inner.otherwise));
    }
    Typed condition = new Binder(block).alone(choice.expression(), Site.Role.CONDITION);
    BigInteger value = new Evaluator().valueOf(condition);
    List<Code> whenTrue =
        value == null || value.signum() != 0 ? lower(choice.statement(0), block) : List.of();
    List<Code> whenFalse =
        choice.otherwise != null && (value == null || value.signum() == 0)
            ? lower(choice.statement(1), block)
            : List.of();
    if (value != null) {
      return value.signum() != 0 ? whenTrue : whenFalse;
    }
    return List.of(new Code.If(condition, whenTrue, whenFalse, block.span(choice)));
  }

  private List<Code> caseStatement(CaseStatementContext choice, Block block) {
    // An attribute stands on the line above, a comment on the line itself.
    int line = choice.kind.getLine();
    for (SourceLine near : block.file.lines().subList(Math.max(0, line - 2), line)) {
      String pragma = near.remarks().pragma();
      if (!pragma.isEmpty()
          && (near.text().isBlank() || near.equals(block.file.line(choice.kind)))) {
        block.findings.warning(VerilogTrap.CASE_PRAGMA, block.file.span(choice.kind), pragma);
      }
    }
    List<ArmContext> written = choice.arm();
    Binder binder = new Binder(block);
    List<Expression> all = new ArrayList<>(List.of(binder.bind(choice.expression())));
    List<List<Expression>> bound =
        written.stream().map(arm -> labels(arm.labels(), choice, binder, block)).toList();
    bound.forEach(all::addAll);
    Iterator<Typed> typed = binder.together(all).iterator();
    Typed selector = typed.next();
    List<List<Typed>> labels = new ArrayList<>();
    bound.forEach(arm -> labels.add(arm.stream().map(unused -> typed.next()).toList()));
    String keyword = choice.INSIDE() == null ? choice.kind.getText() : "casez";
    Integer taken = takenArm(keyword, selector, labels, new Evaluator());
    if (taken != null) {
      return taken < 0 ? List.of() : lower(written.get(taken).statement(), block);
    }
    List<Code.Arm> arms = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      arms.add(new Code.Arm(labels.get(i), lower(written.get(i).statement(), block)));
    }
    return List.of(new Code.Case(keyword, selector, arms, block.file.span(choice.kind)));
  }

  /** A range of {@code case inside} stands for each of its values. */
  private static List<Expression> labels(
      LabelsContext written, CaseStatementContext choice, Binder binder, Block block) {
    List<Expression> labels =
        new ArrayList<>(written.expression().stream().map(binder::bind).toList());
    for (RangeContext range : written.range()) {
      if (choice.INSIDE() == null || range.right == null) {
        throw VerilogTrap.SYNTAX.error(
            block.span(range), "only `case inside` takes a range, with two ends");
      }
      long low = binder.constant(range.left);
      long high = binder.constant(range.right);
      if (high < low || high - low >= WIDEST_LABEL_RANGE) {
        throw block.unsupported(range, "a range of labels that is empty, or this long,");
      }
      for (long value = low; value <= high; value++) {
        labels.add(binder.note(Numbers.unsized(value), range));
      }
    }
    return labels;
  }

  /** The position of the arm that runs, -1 if none does, or null if constants do not decide. */
  static @Nullable Integer takenArm(
      String keyword, Typed selector, List<List<Typed>> labels, Evaluator evaluator) {
    if (evaluator.valueOf(selector) == null) {
      return null;
    }
    for (int i = 0; i < labels.size(); i++) {
      for (Typed label : labels.get(i)) {
        Boolean same = evaluator.matches(selector, label);
        if (same == null) {
          return null;
        } else if (same && (!keyword.equals("case") || evaluator.valueOf(label) != null)) {
          return i;
        }
      }
    }
    return labels.indexOf(List.<Typed>of());
  }

  private Code call(CallStatementContext call, Block block) {
    Binder binder = new Binder(block);
    String name = VerilogFile.name(call.name);
    List<ExpressionContext> actuals = Binder.actuals(call.arguments());
    if (name.startsWith("$")) {
      if (synthesized && !block.file.line(call.name).remarks().simulationOnly()) {
        block.warn(VerilogTrap.UNFENCED_TASK, call, name);
      }
      List<Typed> arguments =
          Modules.valuesOf(name, actuals).stream()
              .map(actual -> binder.alone(actual, Site.Role.OTHER))
              .toList();
      return new Code.Call(name, arguments, null, block.span(call));
    }
    Routine routine = binder.routine(name, actuals, call);
    List<Typed> arguments = binder.arguments(routine, actuals).stream().map(binder::type).toList();
    return new Code.Call(name, arguments, routine, block.span(call));
  }
}
