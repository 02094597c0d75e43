package dev.gavel.verify.parameters;

import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verilog.elaborate.LoopShapes;
import dev.gavel.verilog.elaborate.Modules;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser.ArmContext;
import dev.gavel.verilog.source.parse.VerilogParser.AssignStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.BlockStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.CallStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.CaseStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.EventContext;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.source.parse.VerilogParser.ForStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.IfStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.LabelsContext;
import dev.gavel.verilog.source.parse.VerilogParser.LoopHeaderContext;
import dev.gavel.verilog.source.parse.VerilogParser.ReturnStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.StatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.UnsupportedStatementContext;
import dev.gavel.verilog.tree.BinaryOperator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Visits each statement of a process or routine once, under the static conditions that lead to it.
 */
final class StatementWalker {
  private final Consumer<Refusal> refusals;
  private final @Nullable Type result;

  /** A place where a module stops with an error if {@code condition} holds. */
  record Refusal(Term condition, Span span) {}

  /** {@code result} is the type that {@code return} gives. */
  StatementWalker(Consumer<Refusal> refusals, @Nullable Type result) {
    this.refusals = refusals;
    this.result = result;
  }

  /** {@code certain} says whether the statement always runs, at time 0, when its path holds. */
  void walk(StatementContext node, Scope scope, boolean certain) {
    Sizer sizer = new Sizer(scope);
    if (scope.path.isFalse()) {
      return;
    } else if (node instanceof BlockStatementContext block) {
      Scope inner = scope.inner();
      Declarer.locals(block.declaration(), inner);
      block.statement().forEach(statement -> walk(statement, inner, certain));
    } else if (node instanceof IfStatementContext choice) {
      Sized test = sizer.size(choice.expression());
      Sized.Truth truth = new Values(scope.proof).truth(test);
      for (int i = 0; i < choice.statement().size(); i++) {
        walk(
            choice.statement(i),
            scope.under(i == 0 ? truth.mayHold() : truth.mayFail()),
            certain && test.isStatic());
      }
    } else if (node instanceof CaseStatementContext choice) {
      List<Term> taken =
          arms(choice.expression(), choice.arm().stream().map(ArmContext::labels).toList(), scope);
      for (int i = 0; i < taken.size(); i++) {
        walk(choice.arm(i).statement(), scope.under(taken.get(i)), false);
      }
    } else if (node instanceof AssignStatementContext assign) {
      sizer.assign(assign.assignment());
    } else if (node instanceof ForStatementContext loop) {
      loop(loop, scope.inner());
    } else if (node instanceof CallStatementContext call) {
      String name = VerilogFile.name(call.name);
      Calls.size(name, call.arguments(), call, scope);
      if (certain && (Modules.isRefusal(name) || name.equals("$finish"))) {
        refusals.accept(new Refusal(scope.path, scope.file.span(call)));
      }
    } else if (node instanceof ReturnStatementContext exit
        && exit.expression() != null
        && result != null) {
      sizer.assign(result, sizer.size(exit.expression()), exit);
    } else if (node instanceof UnsupportedStatementContext) {
      scope.skip(node);
    } else {
      node.getRuleContexts(ExpressionContext.class).forEach(sizer::size);
      node.getRuleContexts(EventContext.class).forEach(event -> sizer.size(event.expression()));
      node.getRuleContexts(StatementContext.class).forEach(inner -> walk(inner, scope, false));
    }
  }

  private void loop(ForStatementContext loop, Scope scope) {
    LoopHeaderContext header = loop.loopHeader();
    String name = LoopShapes.counter(header);
    if (header.type() != null) {
      scope.bind(name, Declarer.counter(header, scope));
    }
    Sizer sizer = new Sizer(scope);
    sizer.assign(header.first);
    sizer.size(header.expression());
    sizer.assign(header.next);
    Binding counter = scope.find(name);
    Turns.Turn turn =
        counter != null && LoopShapes.isCounted(loop) ? Turns.any(header, counter, scope) : null;
    walk(loop.statement(), turn == null ? scope : turn.scope(), false);
  }

  /** For each arm of a case, when it can be taken. */
  static List<Term> arms(ExpressionContext selector, List<LabelsContext> arms, Scope scope) {
    Terms terms = scope.terms();
    Sizer sizer = new Sizer(scope);
    Sized subject = sizer.size(selector);
    List<List<Sized>> labels =
        arms.stream().map(arm -> arm.expression().stream().map(sizer::size).toList()).toList();
    Type context =
        labels.stream().flatMap(List::stream).map(Sized::type).reduce(subject.type(), Type::join);
    List<Term> taken = new ArrayList<>();
    Term open = terms.truth(true);
    for (List<Sized> arm : labels) {
      List<Term> possible = new ArrayList<>();
      Term before = open;
      for (Sized label : arm) {
        boolean isStatic = subject.isStatic() && label.isStatic();
        Term same =
            isStatic
                ? new Values(scope.proof).compare(BinaryOperator.EQUAL, subject, label, context)
                : terms.truth(true);
        possible.add(same);
        open = isStatic ? open.and(same.not()) : open;
      }
      taken.add(before.and(terms.any(possible)));
    }
    for (int i = 0; i < labels.size(); i++) {
      if (!arms.get(i).range().isEmpty()) {
        taken.set(i, terms.truth(true));
      } else if (labels.get(i).isEmpty()) {
        taken.set(i, open);
      }
    }
    return taken;
  }
}
