package dev.gavel.scheduler.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.Instance;
import dev.gavel.scheduler.model.Stages;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The ports of one stage of a staged instance, by the names that the original module gives them.
 */
final class StagePorts {
  private final Instance instance;
  private final InstancePorts ports;
  private final Nets nets;
  private final Exprs exprs;
  private final int stage;
  private final Map<String, Expr> named = new HashMap<>();

  private StagePorts(Instance instance, InstancePorts ports, Nets nets, Exprs exprs, int stage) {
    this.instance = instance;
    this.ports = ports;
    this.nets = nets;
    this.exprs = exprs;
    this.stage = stage;
  }

  /** What one step of a module shows of a state of type {@code S}, and what it makes of it. */
  interface Behaviour<S> {
    void show(S state, StagePorts stage);

    S advance(S state, StagePorts stage);
  }

  /** Shows each stage its state, and returns the state to store. */
  static <S> S unroll(StagedInstance staged, S stored, Behaviour<S> behaviour) {
    S combined = stored;
    for (List<Integer> chain : staged.stages().chains()) {
      S seen = stored;
      for (int number : chain) {
        StagePorts stage =
            new StagePorts(
                staged.instance(), staged.ports(), staged.nets(), staged.exprs(), number);
        behaviour.show(seen, stage);
        seen = behaviour.advance(seen, stage);
        combined = behaviour.advance(combined, stage);
      }
    }
    return combined;
  }

  /** An input port; one that the instance lacks is zero. */
  Expr input(String port, int width) {
    return named(Stages.port(port, stage), width);
  }

  /** An input port of one copy, from 0, of a method that has several. */
  Expr input(String port, int copy, int width) {
    return named(Stages.port(port, stage) + "_" + (copy + 1), width);
  }

  /** Whether anything calls the copy of a method that has this argument port. */
  boolean isDriven(String port, int copy) {
    return ports.called().contains(Stages.port(port, stage) + "_" + (copy + 1));
  }

  void drive(String port, Expr value) {
    driveNamed(Stages.port(port, stage), value);
  }

  void drive(String port, int copy, Expr value) {
    driveNamed(Stages.port(port, stage) + "_" + (copy + 1), value);
  }

  /** Ties a one-bit output that is already driven to a constant, if it can have only one value. */
  void tieIfConstant(String port, Predicate<Expr> canHold) {
    String name = Stages.port(port, stage);
    if (ports.outputs().containsKey(name)) {
      nets.tieIfConstant(instance, name, canHold);
    }
  }

  private void driveNamed(String port, Expr value) {
    if (ports.outputs().containsKey(port)) {
      nets.definePort(instance, port, value);
    }
  }

  private Expr named(String port, int width) {
    Expr value = ports.inputs().getOrDefault(port, exprs.zero(width));
    return value.operands().isEmpty()
        ? value
        : named.computeIfAbsent(port, unused -> nets.definePort(instance, port, value));
  }
}
