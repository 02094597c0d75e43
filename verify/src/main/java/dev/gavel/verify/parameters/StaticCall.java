package dev.gavel.verify.parameters;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verilog.elaborate.LoopShapes;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogLexer;
import dev.gavel.verilog.source.parse.VerilogParser;
import dev.gavel.verilog.source.parse.VerilogParser.AssignStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.AssignmentContext;
import dev.gavel.verilog.source.parse.VerilogParser.BlockStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.CallContext;
import dev.gavel.verilog.source.parse.VerilogParser.DeclarationContext;
import dev.gavel.verilog.source.parse.VerilogParser.DeclaratorContext;
import dev.gavel.verilog.source.parse.VerilogParser.EmptyStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.source.parse.VerilogParser.ForStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.IfStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.LoopHeaderContext;
import dev.gavel.verilog.source.parse.VerilogParser.LoopStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.ReferenceContext;
import dev.gavel.verilog.source.parse.VerilogParser.ReturnStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.RoutineItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.StatementContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Runs a constant function on terms. Both arms of a condition run, and a loop is unrolled far
 * enough to halve a 32-bit number away. Whatever that does not settle is an unknown value.
 */
final class StaticCall {
  private static final int MOST_UNCERTAIN_TURNS = 33;
  private static final int MOST_STEPS = 2000;
  private static final int DEEPEST_CALLS = 4;

  private final Declarer.Frame frame;
  private final Scope scope;
  private final Values values;
  private final String name;

  /** When the function has returned. */
  private Term returned;

  /** When this run has lost track of the function. */
  private Term lost;

  private StaticCall(Declarer.Frame frame, String name) {
    this.frame = frame;
    this.name = name;
    scope = frame.scope();
    values = new Values(scope.proof);
    returned = scope.terms().truth(false);
    lost = returned;
  }

  /** Returns null if the function reads a signal. */
  static @Nullable Term evaluate(
      RoutineItemContext function, Declarer.Frame frame, List<Term> arguments) {
    Proof proof = frame.scope().proof;
    List<Term> inputs = new ArrayList<>(arguments);
    for (ParseTree node : Trees.findAllRuleNodes(function, VerilogParser.RULE_reference)) {
      String used = VerilogFile.name(((ReferenceContext) node).ID());
      Binding outside = frame.scope().own(used) == null ? frame.scope().find(used) : null;
      if (outside != null && outside.value() == null) {
        return null;
      } else if (outside != null) {
        inputs.add(outside.value());
      }
    }
    StaticCall call = new StaticCall(frame, VerilogFile.name(function.name));
    // A function that this one calls may read any constant, so only this instance can share it.
    Object identity =
        Trees.findAllTokenNodes(function, VerilogLexer.ID).stream()
                .anyMatch(word -> word.getParent() instanceof CallContext)
            ? frame.home()
            : function;
    Term unknown =
        frame
            .binding(call.name)
            .type()
            .wrap(proof.domain.opaque(List.of(function, identity), inputs));
    if (proof.callDepth >= DEEPEST_CALLS) {
      return unknown;
    }
    for (int i = 0; i < arguments.size(); i++) {
      String formal = frame.formals().get(i);
      call.scope.bind(formal, frame.binding(formal).withValue(arguments.get(i)));
    }
    Term always = proof.terms.truth(true);
    proof.callSteps = proof.callDepth == 0 ? 0 : proof.callSteps;
    proof.callDepth++;
    for (DeclarationContext declaration : function.declaration()) {
      for (DeclaratorContext variable : declaration.declarator()) {
        if (variable.expression() != null && !Declarer.isParameter(declaration.type())) {
          call.store(
              VerilogFile.name(variable.ID()),
              new Sizer(call.scope).size(variable.expression()),
              always);
        }
      }
    }
    function.statement().forEach(statement -> call.run(statement, always));
    proof.callDepth--;
    Term result = frame.binding(call.name).value();
    return result == null ? unknown : call.lost.choose(unknown, result);
  }

  private void run(StatementContext statement, Term reached) {
    Term guard = reached.and(returned.not());
    if (guard.isFalse() || lost.isTrue()) {
      return;
    } else if (++scope.proof.callSteps > MOST_STEPS) {
      lost = scope.terms().truth(true);
    } else if (statement instanceof BlockStatementContext block && block.declaration().isEmpty()) {
      block.statement().forEach(inner -> run(inner, guard));
    } else if (statement instanceof AssignStatementContext assign) {
      assign(assign.assignment(), guard);
    } else if (statement instanceof IfStatementContext choice) {
      Term holds = test(choice.expression(), guard);
      run(choice.statement(0), guard.and(holds));
      choice.statement().stream().skip(1).forEach(other -> run(other, guard.and(holds.not())));
    } else if (statement instanceof ForStatementContext loop) {
      LoopHeaderContext header = loop.loopHeader();
      if (header.type() != null && scope.find(LoopShapes.counter(header)) == null) {
        scope.bind(LoopShapes.counter(header), Declarer.counter(header, scope));
      } else if (header.type() != null) {
        lost = lost.or(guard);
      }
      assign(header.first, guard);
      repeat(header.expression(), loop.statement(), header.next, guard);
    } else if (statement instanceof LoopStatementContext loop
        && loop.getStart().getText().equals("while")) {
      repeat(loop.expression(), loop.statement(), null, guard);
    } else if (statement instanceof ReturnStatementContext exit && exit.expression() != null) {
      store(name, new Sizer(scope).size(exit.expression()), guard);
      returned = returned.or(guard);
    } else if (!(statement instanceof EmptyStatementContext)) {
      lost = lost.or(guard);
    }
  }

  /**
   * Each turn runs as if all before it had, which keeps its terms small; the exits are merged last.
   */
  private void repeat(
      ExpressionContext test, StatementContext body, @Nullable AssignmentContext next, Term guard) {
    Deque<Exit> exits = new ArrayDeque<>();
    Term always = scope.terms().truth(true);
    Term running = guard;
    Term stays = guard;
    for (int uncertain = 0;
        uncertain < MOST_UNCERTAIN_TURNS && !stays.isFalse() && !lost.isTrue(); ) {
      stays =
          exits.isEmpty()
              ? guard.and(test(test, running))
              : returned.not().and(test(test, running));
      exits.push(new Exit(stays, scope.ownBindings(), returned, lost));
      running = running.and(stays);
      uncertain += stays.isTrue() ? 0 : 1;
      if (!stays.isFalse()) {
        run(body, always);
        if (next != null) {
          assign(next, returned.not());
        }
      }
    }
    lost = always;
    for (Exit exit : exits) {
      exit.bindings.forEach(
          (variable, before) -> merge(variable, exit.stays.not(), before.value()));
      returned = exit.stays.choose(returned, exit.returned);
      lost = exit.stays.choose(lost, exit.lost);
    }
  }

  /** The state at a loop's test, which is final unless {@code stays} holds. */
  private record Exit(Term stays, Map<String, Binding> bindings, Term returned, Term lost) {}

  private Term test(ExpressionContext condition, Term guard) {
    Sized sized = new Sizer(scope).size(condition);
    lost = sized.isStatic() ? lost : lost.or(guard);
    return values.truth(sized).mayHold();
  }

  private void assign(AssignmentContext assignment, Term guard) {
    store(assignment.target().getText(), new Sizer(scope).stored(assignment), guard);
  }

  private void store(String variable, Sized value, Term guard) {
    Binding target = scope.own(variable);
    if (target == null || !value.isStatic()) {
      lost = lost.or(guard);
    } else {
      merge(variable, guard, values.stored(value, target.type()));
    }
  }

  /** A variable that has not been assigned may have any value. */
  private void merge(String variable, Term guard, @Nullable Term value) {
    Binding target = frame.binding(variable);
    Term old = target.value();
    if (guard.isTrue() || Objects.equals(value, old)) {
      scope.bind(variable, target.withValue(value));
    } else if (!guard.isFalse()) {
      Term any = scope.proof.domain.inexact(variable, List.of());
      scope.bind(
          variable,
          target.withValue(guard.choose(value == null ? any : value, old == null ? any : old)));
    }
  }
}
