package dev.gavel.scheduler.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.Instance;
import dev.gavel.scheduler.model.StagedKind;
import dev.gavel.scheduler.model.Stages;
import org.jspecify.annotations.Nullable;

/** A staged instance, with all that is needed to turn it into logic. */
record StagedInstance(
    Instance instance, Stages stages, InstancePorts ports, Nets nets, Exprs exprs) {
  /** The width of an output port of the original module; 0 if there is none. */
  int widthOf(String port) {
    return ports.outputs().getOrDefault(port, 0);
  }

  /** Names a piece of the stored state. */
  Expr stored(String suffix, int width) {
    return exprs.net(nets.reserve(instance.name() + suffix), width);
  }

  Netlist.Register flipFlop(Expr stored, Expr enable, Expr next, @Nullable Expr resetValue) {
    boolean asynchronous = stages.kind() != StagedKind.COUNTER && stages.module().contains("RegA");
    return FlipFlops.of(instance, nets, stored.name(), enable, next, resetValue, asynchronous);
  }
}
