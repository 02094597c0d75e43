package dev.gavel.scheduler.pipelined;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ResourceFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.InlinedState;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.ir.source.Span;
import dev.gavel.scheduler.model.StagedKind;
import dev.gavel.scheduler.model.Stages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The reads and multiplications that a module asks of its pipelined units, each a CALL expression,
 * and the registers that they go to. Finding them checks that they go nowhere else.
 */
final class Operations {
  private final Map<String, Unit> units = new LinkedHashMap<>();
  private final Map<String, Instance> instances = new HashMap<>();
  private final Map<Expr, Set<String>> destinations = new LinkedHashMap<>();
  private final LateValues late;

  Operations(RuleModule module) {
    for (Instance instance : module.instances()) {
      instances.put(instance.name(), instance);
      Unit unit = Unit.of(instance);
      if (unit != null) {
        units.put(instance.name(), unit);
      }
    }
    late =
        new LateValues(
            module.exprs(),
            expr -> expr.op() == Op.CALL && units.containsKey(expr.method().instance()));
    check(module);
  }

  List<Unit> units() {
    return List.copyOf(units.values());
  }

  @Nullable Unit unit(String name) {
    return units.get(name);
  }

  Unit unitOf(Expr operation) {
    return Objects.requireNonNull(units.get(operation.method().instance()));
  }

  /** In the order of their first use. */
  List<Expr> of(Unit unit) {
    List<Expr> operations = new ArrayList<>(destinations.keySet());
    operations.removeIf(operation -> !unitOf(operation).equals(unit));
    return operations;
  }

  Set<String> destinationsOf(Expr operation) {
    return destinations.getOrDefault(operation, Set.of());
  }

  Instance instance(String name) {
    return Objects.requireNonNull(instances.get(name), name);
  }

  LateValues late() {
    return late;
  }

  /** The fault of using a result, in a way that {@code use} describes, before it is there. */
  static CompileError tooSoon(Span span, Object result, String use) {
    return ResourceFault.RESULT_USED_TOO_SOON
        .error(span, result, use)
        .withNote("write it to a register, and use that register in a later cycle")
        .withNote("on the way it may pass through ?:, slices, concatenations and negation");
  }

  private void check(RuleModule module) {
    for (Rule rule : module.rules()) {
      forbid(rule.guard(), rule.span(), "decide whether a rule fires");
      check(rule.body(), rule.span());
      forbid(rule.implicitCondition(), rule.span(), "decide whether a rule fires");
    }
    for (Method method : module.methods()) {
      check(method.body(), method.span());
      forbid(method.ready(), method.span(), "decide whether a method is ready");
      if (method.result() != null) {
        forbid(method.result(), method.span(), "be returned by a method of a synthesized module");
      }
    }
    for (Instance instance : module.instances()) {
      for (Expr input : instance.inputs().values()) {
        forbid(input, instance.span(), "be an argument of a module");
      }
    }
  }

  private void check(Action action, Span owner) {
    if (action instanceof Action.Block block) {
      for (Action part : block.parts()) {
        check(part, owner);
      }
    } else if (action instanceof Action.If choice) {
      forbid(choice.condition(), owner, "choose between actions");
      check(choice.ifTrue(), owner);
      check(choice.ifFalse(), owner);
    } else if (action instanceof Action.Select choice) {
      forbid(choice.index(), owner, "choose between actions");
      for (Action arm : choice.arms()) {
        check(arm, owner);
      }
      check(choice.outOfRange(), owner);
    } else if (action instanceof Action.Task call) {
      for (SystemTask.Argument argument : call.task().arguments()) {
        forbid(
            argument.value(), call.task().span().or(owner), "go to `" + call.task().name() + "`");
      }
    } else if (action instanceof Action.Call call) {
      for (Expr argument : call.arguments()) {
        checkArgument(call, argument, call.span().or(owner));
      }
    }
  }

  private void checkArgument(Action.Call call, Expr argument, Span span) {
    Instance destination = instance(call.method().instance());
    InlinedState kind = InlinedState.of(destination.signature());
    if (kind == null && !isForwardedRegister(destination)) {
      forbid(argument, span, "go to `" + call.method() + "`");
      return;
    }
    try {
      for (LateValues.Part part : late.split(argument).parts().keySet()) {
        for (Expr operand : part.source().operands()) {
          forbid(operand, span, "be an operand of `" + part.source().method() + "`");
        }
        // Readers of the register beyond a wire would not know that they have to wait.
        if (kind == InlinedState.WIRE && unitOf(part.source()).latency() > 1) {
          forbid(argument, span, "go to the wire `" + destination.name() + "`");
        }
        destinations
            .computeIfAbsent(part.source(), unused -> new LinkedHashSet<>())
            .add(destination.name());
      }
    } catch (LateValues.TooSoon misuse) {
      forbid(misuse.operation(), span, "be used in `" + misuse.operation() + "`");
    }
  }

  /** Whether a later stage reads the result too soon shows only in the netlist. */
  private static boolean isForwardedRegister(Instance instance) {
    Stages stages = Stages.of(instance);
    return stages != null
        && (stages.kind() == StagedKind.REGISTER
            || stages.kind() == StagedKind.CONCURRENT_REGISTER);
  }

  private void forbid(Expr expr, Span span, String use) {
    Expr source = late.sourceIn(expr);
    if (source != null) {
      throw tooSoon(span, source.method(), use);
    }
  }
}
