package dev.gavel.verify.flat;

import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.verify.flat.ModuleSchedule.Slot;
import dev.gavel.verify.model.Primitive;
import dev.gavel.verify.model.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Copies one rule, or one call of a method, into the flat design, with all that it calls. */
final class Inliner {
  private final Scope scope;
  private final Exprs exprs;
  private final Map<String, Stage> stages;
  private final @Nullable String step;
  private final Action body;
  private final Map<String, Expr> arguments;
  private final Map<Expr, Expr> own = new HashMap<>();

  /** The effects of one step, as they are found. */
  static final class Effects {
    final List<Step.Call> calls = new ArrayList<>();
    final List<Step.Task> tasks = new ArrayList<>();
    final List<Step.Entry> entries = new ArrayList<>();
  }

  private Inliner(
      Scope scope,
      Map<String, Stage> stages,
      @Nullable String step,
      Action body,
      Map<String, Expr> arguments) {
    this.scope = scope;
    this.exprs = scope.elements.exprs;
    this.stages = stages;
    this.step = step;
    this.body = body;
    this.arguments = arguments;
  }

  static Inliner of(Scope scope, Slot slot, String step, Action body, Map<String, Expr> arguments) {
    return new Inliner(scope, slot.stages(), step, body, arguments);
  }

  /** For a call by {@code step}, whose arguments are already translated. */
  static Inliner ofMethod(Scope scope, Method method, @Nullable String step, List<Expr> values) {
    Map<String, Expr> arguments = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      arguments.put(method.signature().arguments().get(i).name(), values.get(i));
    }
    Slot slot = scope.schedule().slots().get(scope.piecesOf(method).get(0));
    return new Inliner(scope, slot.stages(), step, method.body(), arguments);
  }

  /** For what drives a port. That belongs to no step, and is not scheduled. */
  static Inliner ofWiring(Scope scope) {
    return new Inliner(scope, Map.of(), null, Action.NONE, Map.of());
  }

  /** Adds the body once for each piece of the method, as they have places of their own. */
  void addMethod(Method method, List<Expr> conditions, List<Integer> outerRank, Effects effects) {
    for (int piece : scope.piecesOf(method)) {
      List<Expr> taken = with(conditions, translate(scope.schedule().slots().get(piece).branch()));
      if (scope.blocks(piece) && method.signature().acts()) {
        effects.entries.add(new Step.Entry(taken, scope.fires(piece)));
      }
      List<Integer> rank = new ArrayList<>(List.of(scope.positionOf(piece)));
      rank.addAll(outerRank);
      addBody(taken, rank, effects);
    }
  }

  void addBody(List<Expr> outer, List<Integer> rank, Effects effects) {
    walk(
        body,
        List.of(),
        (effect, inner) -> {
          List<Expr> conditions = outer;
          for (Expr condition : inner) {
            conditions = with(conditions, translate(condition));
          }
          if (conditions.stream().anyMatch(Expr::isFalse)) {
            return;
          }
          if (effect instanceof Action.Call call) {
            addCall(call, conditions, rank, effects);
          } else if (effect instanceof Action.Task task) {
            effects.tasks.add(
                new Step.Task(conditions, translate(task.task()), scope.path(), rank));
          }
        });
  }

  private void addCall(
      Action.Call call, List<Expr> conditions, List<Integer> rank, Effects effects) {
    List<Expr> values = translateArguments(call.arguments());
    Scope child = scope.child(call.method().instance());
    if (child == null) {
      effects.calls.add(
          new Step.Call(conditions, callee(call.method()), values, call.span(), rank));
    } else {
      Method method = child.method(call.method().method());
      ofMethod(child, method, step, values).addMethod(method, conditions, rank, effects);
    }
  }

  /** Visits each call and task with the conditions that lead to it, still untranslated. */
  private void walk(Action action, List<Expr> conditions, BiConsumer<Action, List<Expr>> visit) {
    Exprs source = scope.module().exprs();
    if (action instanceof Action.Block block) {
      block.parts().forEach(part -> walk(part, conditions, visit));
    } else if (action instanceof Action.If choice) {
      walk(choice.ifTrue(), with(conditions, choice.condition()), visit);
      walk(choice.ifFalse(), with(conditions, source.not(choice.condition())), visit);
    } else if (action instanceof Action.Select choice) {
      Expr index = choice.index();
      int count = choice.arms().size();
      for (int i = 0; i < count; i++) {
        walk(choice.arms().get(i), with(conditions, source.hasValue(index, i)), visit);
      }
      if (index.width() >= Integer.SIZE - 1 || count < 1 << index.width()) {
        Expr inRange = source.binary(Op.LESS, index, source.constant(index.width(), count));
        walk(choice.outOfRange(), with(conditions, source.not(inRange)), visit);
      }
    } else {
      visit.accept(action, conditions);
    }
  }

  private static List<Expr> with(List<Expr> conditions, Expr another) {
    if (another.isTrue()) {
      return conditions;
    }
    List<Expr> longer = new ArrayList<>(conditions);
    longer.add(another);
    return longer;
  }

  private SystemTask translate(SystemTask task) {
    List<SystemTask.Argument> translated = new ArrayList<>();
    for (SystemTask.Argument argument : task.arguments()) {
      translated.add(new SystemTask.Argument(translate(argument.value()), argument.signed()));
    }
    Expr result = task.result() == null ? null : translate(task.result());
    return new SystemTask(task.name(), translated, result, task.span());
  }

  Expr translate(Expr expr) {
    boolean isShared =
        step != null && stages.isEmpty() && !expr.usesArgument() && !expr.usesActionResult();
    Map<Expr, Expr> known = isShared ? scope.shared : own;
    Expr translated = known.get(expr);
    if (translated == null) {
      translated = copy(expr);
      known.put(expr, translated);
    }
    return translated;
  }

  private Expr copy(Expr expr) {
    int width = expr.width();
    return switch (expr.op()) {
      case CONSTANT -> exprs.constant(width, expr.value());
      case DONT_CARE -> exprs.dontCare(width);
      case STRING -> exprs.string(expr.text());
      case REAL -> exprs.real(expr.real());
      case PARAMETER, INPUT -> scope.port(expr.name());
      case ARGUMENT -> Objects.requireNonNull(arguments.get(expr.name()), expr.name());
      case CALL -> read(expr);
      case RESULT -> result(expr);
      case READY -> ready(expr.method());
      case OUTPUT -> scope.output(expr.method());
      case TASK_RESULT -> exprs.taskResult(step + "/" + scope.qualify(expr.name()), width);
      case NET, FOREIGN -> throw new InternalCompilerError("cannot flatten " + expr);
      default -> exprs.withOperands(expr, translateArguments(expr.operands()));
    };
  }

  private List<Expr> translateArguments(List<Expr> all) {
    List<Expr> translated = new ArrayList<>(all.size());
    for (Expr expr : all) {
      translated.add(translate(expr));
    }
    return translated;
  }

  private Callee callee(MethodRef method) {
    Stage stage = stages.getOrDefault(method.instance(), Stage.PLAIN);
    return scope.elements.callee(scope.element(method.instance()), method.method(), stage);
  }

  private Expr read(Expr call) {
    List<Expr> values = translateArguments(call.operands());
    Scope child = scope.child(call.method().instance());
    if (child != null) {
      return resultOf(child, call.method(), values);
    }
    Callee callee = callee(call.method());
    Expr read = scope.elements.read(callee, values, call.width());
    // A port shows stored state all through the cycle, so reading it there orders nothing.
    Primitive.Kind kind = callee.element().primitive().kind();
    boolean isForwarded = kind == Primitive.Kind.WIRE || kind == Primitive.Kind.CONCURRENT_REGISTER;
    return step == null && !isForwarded
        ? scope.elements.definitions.getOrDefault(read, read)
        : read;
  }

  private Expr resultOf(Scope child, MethodRef reference, List<Expr> values) {
    Method method = child.method(reference.method());
    return ofMethod(child, method, step, values).translate(Objects.requireNonNull(method.result()));
  }

  /** The body may call the method in several branches, of which one at most is taken. */
  private Expr result(Expr result) {
    MethodRef method = result.method();
    Scope child = scope.child(method.instance());
    if (child == null) {
      return scope.elements.result(callee(method), result.width());
    }
    List<Expr> latest = new ArrayList<>();
    walk(
        body,
        List.of(),
        (effect, conditions) -> {
          if (effect instanceof Action.Call call && call.method().equals(method)) {
            Expr value = resultOf(child, method, translateArguments(call.arguments()));
            latest.add(
                latest.isEmpty()
                    ? value
                    : exprs.mux(
                        exprs.allOf(translateArguments(conditions)),
                        value,
                        latest.get(latest.size() - 1)));
          }
        });
    return latest.isEmpty() ? exprs.dontCare(result.width()) : latest.get(latest.size() - 1);
  }

  private Expr ready(MethodRef method) {
    Scope child = Objects.requireNonNull(scope.child(method.instance()), method.instance());
    Expr readiness = child.readinessOf(child.method(method.method()));
    if (step == null || readiness.isConstant()) {
      return readiness;
    }
    Expr ready = exprs.ready(new MethodRef(scope.qualify(method.instance()), method.method()));
    scope.elements.definitions.put(ready, readiness);
    return ready;
  }
}
