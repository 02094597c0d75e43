package dev.gavel.verify.flat;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.expr.Rewriter;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.verify.model.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a cycle does in which one step fires alone, for a solver. The only leaves left are
 * variables, memory words, the step's arguments, the design's inputs, task results and DONT_CAREs.
 *
 * @param updates the variables that may change, each with its {@link Primitive.Variable#next()}
 * @param tasks each with one condition
 */
public record Transition(
    Expr enabled,
    List<Primitive.Variable> updates,
    List<Primitive.Store> stores,
    List<Primitive.Misuse> misuses,
    List<Step.Task> tasks,
    @Nullable Expr result) {

  /** The design must have no schedules and no wires, which mean nothing to a step alone. */
  public static Transition of(FlatDesign design, Step step) {
    Exprs exprs = design.exprs();
    Alone alone = new Alone(design, step.calls());
    Map<Integer, Element> changed = new TreeMap<>();
    step.calls()
        .forEach(call -> changed.put(call.callee().element().index(), call.callee().element()));
    design.elements().stream()
        .filter(element -> element.primitive().kind() == Primitive.Kind.BLOCK_RAM)
        .forEach(element -> changed.put(element.index(), element));
    List<Primitive.Variable> updates = new ArrayList<>();
    List<Primitive.Store> stores = new ArrayList<>();
    List<Primitive.Misuse> misuses = new ArrayList<>();
    for (Element element : changed.values()) {
      for (Primitive.Variable variable : element.primitive().variables()) {
        updates.add(variable.withNext(alone.drive(variable.next())));
      }
      for (Primitive.Store store : element.primitive().stores()) {
        stores.add(
            new Primitive.Store(
                store.memory(),
                alone.drive(store.enable()),
                alone.drive(store.address()),
                alone.drive(store.data())));
      }
      for (Primitive.Misuse misuse : element.primitive().misuses()) {
        misuses.add(new Primitive.Misuse(alone.drive(misuse.condition()), misuse.message()));
      }
    }
    updates.removeIf(variable -> variable.next().equals(variable.value()));
    stores.removeIf(store -> store.enable().isFalse());
    misuses.removeIf(misuse -> misuse.condition().isFalse());
    return new Transition(
        alone.read(exprs.and(step.guard(), step.implicitCondition())),
        updates,
        stores,
        misuses,
        step.tasks().stream().map(alone::read).toList(),
        step.result() == null ? null : alone.read(step.result().expr()));
  }

  /** Any expression of a step, in the same terms. */
  public static Expr read(FlatDesign design, Expr expr) {
    return new Alone(design, List.of()).read(expr);
  }

  /** Resolves the step's reads against stored state, and the ports that it drives. */
  private static final class Alone {
    private final FlatDesign design;
    private final Exprs exprs;
    private final Map<Expr, Expr> driven = new HashMap<>();
    private final Map<Expr, Expr> resolved = new HashMap<>();
    private final Rewriter ports;

    Alone(FlatDesign design, List<Step.Call> calls) {
      this.design = design;
      this.exprs = design.exprs();
      this.ports = new Rewriter(exprs, expr -> driven.getOrDefault(expr, idle(expr)));
      for (Step.Call call : calls) {
        Expr happens = read(exprs.allOf(call.conditions()));
        if (call.callee().enable() != null) {
          driven.merge(call.callee().enable(), happens, exprs::or);
        }
        for (int i = 0; i < call.arguments().size(); i++) {
          driven.merge(
              call.callee().arguments().get(i),
              read(call.arguments().get(i)),
              (earlier, later) -> exprs.mux(happens, later, earlier));
        }
      }
    }

    /** For an expression of an element's model. */
    Expr drive(Expr expr) {
      return ports.rewrite(expr);
    }

    /** For an expression of the step. */
    Expr read(Expr expr) {
      Expr result = resolved.get(expr);
      if (result == null) {
        Expr definition = design.definitions().get(expr);
        result =
            definition != null
                ? read(definition)
                : idle(exprs.withOperands(expr, expr.operands().stream().map(this::read).toList()));
        resolved.put(expr, result);
      }
      return result;
    }

    Step.Task read(Step.Task task) {
      SystemTask old = task.task();
      List<SystemTask.Argument> arguments = new ArrayList<>();
      for (SystemTask.Argument argument : old.arguments()) {
        arguments.add(new SystemTask.Argument(read(argument.value()), argument.signed()));
      }
      return new Step.Task(
          List.of(read(exprs.allOf(task.conditions()))),
          new SystemTask(old.name(), arguments, old.result(), old.span()),
          task.path(),
          task.rank());
    }

    private Expr idle(Expr expr) {
      boolean isPort = expr.op() == Op.INPUT && !design.inputs().contains(expr);
      return isPort || expr.equals(design.inReset()) ? exprs.zero(expr.width()) : expr;
    }
  }
}
