package dev.gavel.verify.refine;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.flat.Element;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.flat.Transition;
import dev.gavel.verify.interpret.Outcome;
import dev.gavel.verify.interpret.Tick;
import dev.gavel.verify.interpret.Unspecified;
import dev.gavel.verify.interpret.ValuePrinter;
import dev.gavel.verify.model.Primitive;
import dev.gavel.verify.refine.Report.Holding;
import dev.gavel.verify.refine.Report.Row;
import dev.gavel.verify.refine.machine.Cell;
import dev.gavel.verify.refine.machine.Label;
import dev.gavel.verify.refine.machine.LimitReached;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.refine.machine.Move;
import dev.gavel.verify.refine.machine.Trace;
import dev.gavel.verify.tasks.Formatter;
import dev.gavel.verify.tasks.Host;
import dev.gavel.verify.tasks.StandardHost;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs an engine's steps in the reference interpreter, which must see what the engine did. */
final class Replay {
  private final Machine machine;
  private final dev.gavel.verify.interpret.Machine interpreter;
  private final List<Primitive.Variable> variables = new ArrayList<>();

  /** The undefined values of the current step, by the nodes of its {@link Transition}. */
  private final Map<Expr, BigInteger> chosen = new HashMap<>();

  /** The tasks of the current step that have not had their turn. */
  private Iterator<Step.Task> tasks = Collections.emptyIterator();

  /** Starts with these cells set. Whatever else is undefined is zero. */
  Replay(Machine machine, Map<Cell, BigInteger> cells) {
    this.machine = machine;
    World world = new World();
    this.interpreter =
        new dev.gavel.verify.interpret.Machine(machine.design(), world, world, false);
    for (Element element : machine.design().elements()) {
      variables.addAll(element.primitive().variables());
      for (Primitive.Memory memory : element.primitive().memories()) {
        cells.forEach(
            (cell, word) -> {
              if (cell.address() != null && cell.name().equals(memory.name())) {
                interpreter.state().setWord(memory, cell.address(), word);
              }
            });
      }
    }
    for (Primitive.Variable variable : variables) {
      Cell cell = new Cell(variable.name(), null);
      interpreter.state().set(variable, cells.getOrDefault(cell, BigInteger.ZERO));
    }
  }

  /** Throws {@link LimitReached} if the step does not fire, or shows something else. */
  Row fire(Trace.Firing firing) {
    Step step = firing.move().step();
    Label label = firing.label();
    prepare(firing);
    List<BigInteger> arguments = allArguments(step, label.arguments());
    Outcome outcome = interpreter.attempt(step, arguments);
    if (!(outcome instanceof Outcome.Firing fired)) {
      throw disagreement(step, "does not fire (" + outcome + ")");
    }
    List<Boolean> wereLive = variables.stream().map(this::isLive).toList();
    List<BigInteger> before = variables.stream().map(interpreter.state()::get).toList();
    Tick tick = interpreter.tick();
    BigInteger result = firing.move().result() == null ? null : fired.result();
    boolean ends = fired.ending() != null || !tick.misuses().isEmpty();
    boolean printsSame = label.text().equals(fired.text());
    if (!Objects.equals(result, label.result()) || !printsSame || ends != label.ends()) {
      throw disagreement(step, "shows something else");
    }
    List<Holding> changes = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Primitive.Variable variable = variables.get(i);
      BigInteger after = interpreter.state().get(variable);
      String value = ValuePrinter.print(variable.type(), after);
      if (isLive(variable)
          && !(wereLive.get(i)
              && value.equals(ValuePrinter.print(variable.type(), before.get(i))))) {
        changes.add(new Holding(variable.name(), value));
      }
    }
    for (Tick.Write write : tick.writes()) {
      String name = new Cell(write.memory().name(), write.address()).toString();
      changes.add(new Holding(name, ValuePrinter.print(write.memory().type(), write.after())));
    }
    return row(firing.move(), label, changes);
  }

  /** Why a method cannot be called in the current state; null if it can. */
  Outcome.@Nullable Obstacle unready(Move method, List<BigInteger> arguments) {
    return interpreter.unready(method.step(), allArguments(method.step(), arguments));
  }

  static Row row(Move move, Label label, List<Holding> changes) {
    Step step = move.step();
    List<Holding> arguments = new ArrayList<>();
    Iterator<BigInteger> values = allArguments(step, label.arguments()).iterator();
    for (Step.Value argument : step.arguments()) {
      arguments.add(
          new Holding(
              argument.name().replaceFirst("^" + Pattern.quote(step.name()) + "_", ""),
              ValuePrinter.print(argument.type(), values.next())));
    }
    String result =
        label.result() == null || step.result() == null
            ? null
            : ValuePrinter.print(step.result().type(), label.result());
    return new Row(
        step.name(),
        step.isRule(),
        step.span(),
        arguments,
        result,
        label.text(),
        label.ending(),
        changes);
  }

  private void prepare(Trace.Firing firing) {
    tasks = firing.move().step().tasks().iterator();
    chosen.clear();
    firing
        .choices()
        .forEach(
            (choice, value) -> chosen.put(machine.origins().getOrDefault(choice, choice), value));
    for (Primitive.Variable variable : variables) {
      BigInteger head = chosen.get(variable.value());
      if (head != null && !isLive(variable)) {
        interpreter.state().set(variable, head);
      }
    }
    // This makes the interpreter forget the undefined values of the last step.
    interpreter.state().restore(interpreter.state().snapshot());
  }

  private boolean isLive(Primitive.Variable variable) {
    return holds(variable.isLive());
  }

  private boolean holds(Expr condition) {
    return interpreter.evaluate(condition).signum() != 0;
  }

  /** A label leaves out the arguments that have no bits. */
  private static List<BigInteger> allArguments(Step step, List<BigInteger> given) {
    Iterator<BigInteger> values = given.iterator();
    List<BigInteger> all = new ArrayList<>();
    step.arguments()
        .forEach(one -> all.add(one.expr().width() > 0 ? values.next() : BigInteger.ZERO));
    return all;
  }

  private LimitReached disagreement(Step step, String how) {
    return new LimitReached(
        "a counterexample was found, but when it is replayed %s of `%s` %s"
            .formatted(step, machine.name(), how));
  }

  /** Answers the interpreter's questions as the engine did. */
  private final class World implements Unspecified, Host {
    @Override
    public BigInteger valueOf(Expr node) {
      return chosen.getOrDefault(Transition.read(machine.design(), node), BigInteger.ZERO);
    }

    @Override
    public BigInteger word(Primitive.Memory memory, BigInteger address) {
      return BigInteger.ZERO;
    }

    @Override
    public BigInteger run(Call call, StringBuilder printed) {
      if (call.task().startsWith("$display") || call.task().startsWith("$write")) {
        printed.append(
            Formatter.print(call.task(), call.arguments(), StandardHost.scopeOf(List.of())));
      }
      return nextResult();
    }

    private BigInteger nextResult() {
      while (tasks.hasNext()) {
        Step.Task site = tasks.next();
        if (site.conditions().stream().allMatch(Replay.this::holds)) {
          Expr result = site.task().result();
          return result == null ? BigInteger.ZERO : valueOf(result);
        }
      }
      return BigInteger.ZERO;
    }

    @Override
    public Map<BigInteger, BigInteger> load(Primitive.Memory memory, Span span) {
      return machine.memories().get(machine.place(memory.name())).contents();
    }
  }
}
