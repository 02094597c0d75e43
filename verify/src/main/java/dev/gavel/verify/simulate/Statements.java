package dev.gavel.verify.simulate;

import dev.gavel.ir.diag.ValidationFault;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.elaborate.Code;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.width.Typed;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Compiles the statements of one process or function into closures. */
final class Statements {
  /** Enough to fill the largest memory. */
  private static final int MOST_TURNS = 1 << 25;

  private final Terms terms;
  private final Agenda agenda;
  private final boolean isClocked;

  private record Arm(Supplier<Bits> label, Runnable body) {}

  Statements(Terms terms, boolean isClocked) {
    this.terms = terms;
    this.agenda = terms.frame.agenda;
    this.isClocked = isClocked;
  }

  Runnable compile(List<Code> statements) {
    if (statements.size() == 1) {
      return compile(statements.get(0));
    }
    List<Runnable> steps = new ArrayList<>(statements.size());
    for (Code statement : statements) {
      steps.add(compile(statement));
    }
    return () -> steps.forEach(Runnable::run);
  }

  private Runnable compile(Code statement) {
    if (statement instanceof Code.Assign assign) {
      Consumer<Bits> target = target(assign.target(), assign.blocking());
      Supplier<Bits> value = terms.compile(assign.value());
      int width = assign.target().self().width();
      return () -> target.accept(value.get().resize(width, false));
    } else if (statement instanceof Code.If choice) {
      Supplier<Bits> condition = terms.compile(choice.condition());
      Runnable whenTrue = compile(choice.whenTrue());
      Runnable whenFalse = compile(choice.whenFalse());
      return () -> (holds(condition.get(), choice.span()) ? whenTrue : whenFalse).run();
    } else if (statement instanceof Code.Case choice) {
      return caseStatement(choice);
    } else if (statement instanceof Code.While loop) {
      return loop(terms.compile(loop.condition()), compile(loop.body()));
    } else if (statement instanceof Code.Call call) {
      return new SystemTasks(terms).statement(call);
    }
    throw terms.refuse("a delay, a wait or a jump");
  }

  /** The consumer takes exactly as many bits as the target has. */
  Consumer<Bits> target(Typed target, boolean blocking) {
    if (!(target.expression() instanceof Expression.Concatenation)) {
      terms.note(target, terms.writes);
      Selection selection = Selection.of(target, terms);
      if (blocking && target.operands().isEmpty()) {
        Signal whole = selection.signal();
        return value -> whole.set(0, value);
      }
      return blocking
          ? value -> selection.write(value).run()
          : value -> agenda.defer(selection.write(value));
    }
    Consumer<Bits> all = value -> {};
    int above = target.self().width();
    for (Typed part : target.operands()) {
      Consumer<Bits> one = target(part, blocking);
      int width = part.self().width();
      above -= width;
      int low = above;
      all = all.andThen(value -> one.accept(value.slice(low, width)));
    }
    return all;
  }

  private boolean holds(Bits condition, Span span) {
    if (isClocked && !condition.isTrue() && !condition.isKnown()) {
      agenda.noteUnknownCondition(span);
    }
    return condition.isTrue();
  }

  private Runnable caseStatement(Code.Case choice) {
    if (!choice.keyword().equals("case")) {
      throw terms.refuse("`" + choice.keyword() + "`");
    }
    Supplier<Bits> selector = terms.compile(choice.selector());
    List<Arm> arms = new ArrayList<>();
    List<Code> otherwise = List.of();
    for (Code.Arm arm : choice.arms()) {
      if (arm.labels().isEmpty()) {
        otherwise = arm.body();
      } else {
        Runnable body = compile(arm.body());
        arm.labels().forEach(label -> arms.add(new Arm(terms.compile(label), body)));
      }
    }
    Runnable fallback = compile(otherwise);
    return () -> {
      Bits value = selector.get();
      for (Arm arm : arms) {
        if (arm.label.get().equals(value)) {
          arm.body.run();
          return;
        }
      }
      fallback.run();
    };
  }

  private Runnable loop(Supplier<Bits> condition, Runnable body) {
    return () -> {
      for (int turns = 0; holds(condition.get(), terms.span); turns++) {
        if (turns == MOST_TURNS) {
          throw ValidationFault.NOT_SIMULATED.error(terms.span, "a loop this long");
        }
        body.run();
      }
    };
  }
}
