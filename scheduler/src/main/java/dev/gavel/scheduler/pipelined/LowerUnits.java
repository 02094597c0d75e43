package dev.gavel.scheduler.pipelined;

import dev.gavel.ir.diag.ResourceFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.expr.Rewriter;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.ir.source.Span;
import dev.gavel.scheduler.logic.Prover;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Rewrites each use of a pipelined unit as a request to a physical unit, and a write of a
 * placeholder for its result. Whatever reads a register whose value may still be on its way gets
 * the implicit condition that it is not. {@link ForwardResults} gives both their meaning.
 */
final class LowerUnits {
  /** A placeholder: the output of {@code unit}, when it arrives, on its way to a register. */
  record Result(PhysicalUnit unit, Instance destination) {}

  /**
   * The module to schedule.
   *
   * @param results by the NET that stands for each
   */
  record Lowered(RuleModule module, Map<Expr, Result> results) {}

  private final Exprs exprs;
  private final Operations operations;
  private final List<PhysicalUnit> units;
  private final boolean freePorts;
  private final Prover prover;
  private final Map<Expr, PhysicalUnit> performers = new HashMap<>();
  private final Set<String> slowRegisters = new HashSet<>();
  private final Map<Expr, Result> results = new LinkedHashMap<>();

  /** When the rule or method being rewritten asks for each operation. */
  private final Map<Expr, Expr> requested = new LinkedHashMap<>();

  private LowerUnits(
      Exprs exprs, Operations operations, List<PhysicalUnit> units, boolean freePorts) {
    this.exprs = exprs;
    this.operations = operations;
    this.units = units;
    this.freePorts = freePorts;
    this.prover = new Prover(exprs, Map.of());
    for (PhysicalUnit unit : units) {
      for (Expr operation : unit.operations()) {
        performers.put(operation, unit);
        if (unit.model().latency() > 1) {
          slowRegisters.addAll(operations.destinationsOf(operation));
        }
      }
    }
  }

  /** With {@code freePorts}, operations never compete: that shows which could happen together. */
  static Lowered run(
      RuleModule module, Operations operations, List<PhysicalUnit> units, boolean freePorts) {
    LowerUnits lowering = new LowerUnits(module.exprs(), operations, units, freePorts);
    List<Rule> rules = module.rules().stream().map(lowering::lower).toList();
    List<Method> methods = module.methods().stream().map(lowering::lower).toList();
    return new Lowered(
        module.with(lowering.instances(module), rules, methods, module.pragmas()),
        lowering.results);
  }

  /**
   * The net that is true while the value of a register is in a pipeline, and not yet at its end.
   */
  static Expr busy(Exprs exprs, String register) {
    return exprs.net(register + "$BUSY", 1);
  }

  private List<Instance> instances(RuleModule module) {
    List<Instance> instances = new ArrayList<>();
    for (Instance instance : module.instances()) {
      Unit unit = operations.unit(instance.name());
      if (unit == null) {
        requireNoSlowInput(instance);
        instances.add(instance);
      }
      for (PhysicalUnit physical : units) {
        if (physical.model().equals(unit)) {
          instances.add(physical.toInstance(exprs, freePorts));
        }
      }
    }
    return List.copyOf(instances);
  }

  private void requireNoSlowInput(Instance instance) {
    for (String register : slowRegistersIn(instance.inputs().values())) {
      throw Operations.tooSoon(instance.span(), register, "be an argument of a module");
    }
  }

  private Rule lower(Rule rule) {
    Expr guard = exprs.and(rule.guard(), rule.implicitCondition());
    Action body = lowerBody(rule.body(), guard, "rule `" + rule.name() + "`", rule.span());
    Expr arrived = allArrived(List.of(rule.guard(), rule.implicitCondition()), rule.body());
    return new Rule(
        rule.name(),
        rule.scope(),
        rule.span(),
        rule.guard(),
        exprs.and(rule.implicitCondition(), arrived),
        body,
        rule.clock(),
        rule.flags(),
        rule.shares(),
        rule.copies(),
        rule.comments());
  }

  private Method lower(Method method) {
    Action body =
        lowerBody(method.body(), method.ready(), "method `" + method.name() + "`", method.span());
    Expr result = Objects.requireNonNullElse(method.result(), method.ready());
    Expr arrived = allArrived(List.of(method.ready(), result), method.body());
    return method.with(exprs.and(method.ready(), arrived), body, method.result());
  }

  private Action lowerBody(Action body, Expr guard, String owner, Span span) {
    requested.clear();
    Action lowered = lower(body, exprs.bool(true));
    if (!freePorts) {
      requireOnePortEnough(guard, owner, span);
    }
    return lowered;
  }

  private void requireOnePortEnough(Expr guard, String owner, Span span) {
    List<Expr> asked = List.copyOf(requested.keySet());
    for (int i = 0; i < asked.size(); i++) {
      Expr one = asked.get(i);
      for (Expr other : asked.subList(0, i)) {
        if (performer(one).name().equals(performer(other).name())
            && prover.canHoldTogether(exprs.and(guard, whenAsked(one)), whenAsked(other))) {
          throw ResourceFault.PORT_NEEDED_TWICE
              .error(span, owner, performer(one).name())
              .withNote("they are `" + other + "` and `" + one + "`")
              .withNote(
                  performer(one).model().isMemory()
                      ? "move one to another rule, or let --bind-units copy the RAM"
                      : "move one to another rule, or to another multiplier");
        }
      }
    }
  }

  private Expr whenAsked(Expr operation) {
    return requested.getOrDefault(operation, exprs.bool(false));
  }

  private PhysicalUnit performer(Expr operation) {
    return Objects.requireNonNull(performers.get(operation));
  }

  private Action lower(Action action, Expr reached) {
    if (action instanceof Action.Block block) {
      return Action.all(block.parts().stream().map(part -> lower(part, reached)).toList());
    } else if (action instanceof Action.If choice) {
      Expr condition = choice.condition();
      return new Action.If(
          condition,
          lower(choice.ifTrue(), exprs.and(reached, condition)),
          lower(choice.ifFalse(), exprs.and(reached, exprs.not(condition))),
          choice.split());
    } else if (action instanceof Action.Select choice) {
      List<Action> arms = new ArrayList<>();
      Expr inRange = exprs.bool(false);
      for (Action arm : choice.arms()) {
        Expr chosen = exprs.hasValue(choice.index(), arms.size());
        inRange = exprs.or(inRange, chosen);
        arms.add(lower(arm, exprs.and(reached, chosen)));
      }
      Action beyond = lower(choice.outOfRange(), exprs.and(reached, exprs.not(inRange)));
      return new Action.Select(choice.index(), List.copyOf(arms), beyond, choice.split());
    } else if (action instanceof Action.Call call) {
      Unit written = operations.unit(call.method().instance());
      return written == null ? lowerCall(call, reached) : writeEveryCopy(written, call);
    }
    return action;
  }

  private Action writeEveryCopy(Unit memory, Action.Call call) {
    List<Action> writes = new ArrayList<>();
    for (PhysicalUnit unit : units) {
      if (unit.members().contains(memory)) {
        List<Expr> arguments = unit.adapt(exprs, memory, call.arguments());
        writes.add(new Action.Call(unit.write(memory), arguments, call.span()));
      }
    }
    return Action.all(writes);
  }

  private Action lowerCall(Action.Call call, Expr reached) {
    Map<Expr, Expr> needed = new LinkedHashMap<>();
    for (Expr argument : call.arguments()) {
      operations
          .late()
          .split(argument)
          .parts()
          .forEach((part, condition) -> needed.merge(part.source(), condition, exprs::or));
    }
    if (needed.isEmpty()) {
      return call;
    }
    List<Action> actions = new ArrayList<>();
    needed.forEach(
        (operation, condition) -> {
          requested.merge(operation, exprs.and(reached, condition), exprs::or);
          PhysicalUnit unit = performer(operation);
          List<Expr> operands =
              unit.adapt(exprs, operations.unitOf(operation), operation.operands());
          Action request = new Action.Call(unit.request(operation), operands, call.span());
          actions.add(
              condition.isTrue()
                  ? request
                  : new Action.If(condition, request, Action.NONE, Action.Split.NEVER));
        });
    Instance destination = operations.instance(call.method().instance());
    Rewriter rewriter =
        new Rewriter(exprs, it -> performers.containsKey(it) ? placeholder(it, destination) : it);
    actions.add(new Action.Call(call.method(), rewriter.rewrite(call.arguments()), call.span()));
    return Action.all(actions);
  }

  private Expr placeholder(Expr operation, Instance destination) {
    PhysicalUnit unit = performer(operation);
    Expr net = exprs.net(unit.name() + "$FOR$" + destination.name(), unit.width());
    results.put(net, new Result(unit, destination));
    return exprs.resize(net, operation.width());
  }

  private Expr allArrived(List<Expr> conditions, Action body) {
    List<Expr> read = new ArrayList<>(conditions);
    if (!slowRegisters.isEmpty()) {
      addOperands(body, read);
    }
    Expr arrived = exprs.bool(true);
    for (String register : slowRegistersIn(read)) {
      arrived = exprs.and(arrived, exprs.not(busy(exprs, register)));
    }
    return arrived;
  }

  private Set<String> slowRegistersIn(Iterable<Expr> roots) {
    Set<String> found = new LinkedHashSet<>();
    if (!slowRegisters.isEmpty()) {
      Set<Expr> seen = new HashSet<>();
      roots.forEach(root -> addSlowRegisters(root, seen, found));
    }
    return found;
  }

  private void addSlowRegisters(Expr expr, Set<Expr> seen, Set<String> found) {
    if (seen.add(expr)) {
      if (expr.op() == Op.CALL && slowRegisters.contains(expr.method().instance())) {
        found.add(expr.method().instance());
      }
      for (Expr operand : expr.operands()) {
        addSlowRegisters(operand, seen, found);
      }
    }
  }

  private static void addOperands(Action action, List<Expr> operands) {
    if (action instanceof Action.Block block) {
      block.parts().forEach(part -> addOperands(part, operands));
    } else if (action instanceof Action.If choice) {
      operands.add(choice.condition());
      addOperands(choice.ifTrue(), operands);
      addOperands(choice.ifFalse(), operands);
    } else if (action instanceof Action.Select choice) {
      operands.add(choice.index());
      choice.arms().forEach(arm -> addOperands(arm, operands));
      addOperands(choice.outOfRange(), operands);
    } else if (action instanceof Action.Call call) {
      operands.addAll(call.arguments());
    } else if (action instanceof Action.Task call) {
      call.task().arguments().stream().map(SystemTask.Argument::value).forEach(operands::add);
    }
  }
}
