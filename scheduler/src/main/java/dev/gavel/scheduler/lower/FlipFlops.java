package dev.gavel.scheduler.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.ModuleSignature;
import org.jspecify.annotations.Nullable;

/** Makes the flip-flops that hold an inlined instance's state. */
final class FlipFlops {
  private FlipFlops() {}

  /** Takes the instance's clock and, if there is a {@code resetValue}, its reset. */
  static Netlist.Register of(
      Instance instance,
      Nets nets,
      String name,
      Expr enable,
      Expr next,
      @Nullable Expr resetValue,
      boolean asynchronous) {
    ModuleSignature signature = instance.signature();
    Expr clock = nets.exprs().bool(false);
    for (ModuleSignature.ClockPort named : signature.clocks()) {
      Clock given = instance.clocks().get(named.name());
      if (named.oscillator() != null && given != null) {
        clock = nets.translate(given.oscillator());
      }
    }
    Netlist.Reset reset = null;
    for (ModuleSignature.ResetPort named : signature.resets()) {
      Expr signal = instance.resets().get(named.name());
      if (named.port() != null && signal != null && resetValue != null) {
        reset = new Netlist.Reset(nets.translate(signal), nets.translate(resetValue), asynchronous);
      }
    }
    return new Netlist.Register(
        name, clock, reset, enable, next, instance.span(), instance.comments());
  }
}
