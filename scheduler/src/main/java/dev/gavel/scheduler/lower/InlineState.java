package dev.gavel.scheduler.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.InlinedState;
import dev.gavel.ir.rules.Instance;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the library's registers, concurrent registers and wires into logic of the parent. */
final class InlineState {
  static final int CONCURRENT_PORTS = 5;
  private final Instance instance;
  private final InstancePorts ports;
  private final Nets nets;
  private final Exprs exprs;

  private InlineState(Instance instance, InstancePorts ports, Nets nets, Exprs exprs) {
    this.instance = instance;
    this.ports = ports;
    this.nets = nets;
    this.exprs = exprs;
  }

  /** Defines the instance's nets, and returns its flip-flop if it has one. */
  static Netlist.@Nullable Register run(
      InlinedState kind, Instance instance, InstancePorts ports, Nets nets, Exprs exprs) {
    InlineState inliner = new InlineState(instance, ports, nets, exprs);
    return switch (kind) {
      case REGISTER -> inliner.register();
      case CONCURRENT_REGISTER -> inliner.concurrentRegister();
      case WIRE -> {
        inliner.forward("WVAL", "WGET");
        inliner.forward("WSET", "WHAS");
        yield null;
      }
      case REVERTING_REGISTER -> {
        if (ports.outputs().containsKey("Q_OUT")) {
          nets.definePort(instance, "Q_OUT", inliner.initialValue());
        }
        yield null;
      }
    };
  }

  /** What the net on a port of any instance, inlined or not, is called. */
  static String netName(Instance instance, String port) {
    InlinedState kind = InlinedState.of(instance.signature());
    if (kind == InlinedState.WIRE) {
      return instance.name() + "$" + port.toLowerCase(Locale.ROOT);
    }
    boolean isStored = kind != null && (port.equals("Q_OUT") || port.equals("Q_OUT_0"));
    return isStored ? instance.name() : instance.name() + "$" + port;
  }

  private void forward(String input, String output) {
    Integer width = ports.outputs().get(output);
    if (width != null) {
      // A wire with no enable is set in every cycle.
      Expr value = ports.inputs().getOrDefault(input, exprs.constant(width, -1));
      nets.definePort(instance, output, value);
    }
  }

  private Netlist.@Nullable Register register() {
    Integer width = ports.outputs().get("Q_OUT");
    return width == null ? null : flipFlop("Q_OUT", input("EN", 1), input("D_IN", width));
  }

  private Netlist.@Nullable Register concurrentRegister() {
    Integer width = ports.outputs().get("Q_OUT_0");
    if (width == null) {
      return null;
    }
    Expr value = exprs.net(nets.portName(instance, "Q_OUT_0"), width);
    for (int port = 0; port < CONCURRENT_PORTS; port++) {
      if (port > 0) {
        value = nets.definePort(instance, "Q_OUT_" + port, value);
      }
      value = exprs.mux(input("EN_" + port, 1), input("D_IN_" + port, width), value);
    }
    return flipFlop("Q_OUT_0", exprs.bool(true), nets.definePort(instance, "D_IN", value));
  }

  private Expr input(String port, int width) {
    Expr value = ports.inputs().getOrDefault(port, exprs.zero(width));
    return value.isConstant() ? value : nets.definePort(instance, port, value);
  }

  private Netlist.Register flipFlop(String port, Expr enable, Expr next) {
    return FlipFlops.of(
        instance,
        nets,
        nets.portName(instance, port),
        enable,
        next,
        instance.parameters().get("init"),
        InlinedState.resetsAsynchronously(instance.signature()));
  }

  private Expr initialValue() {
    return nets.translate(Objects.requireNonNull(instance.parameters().get("init")));
  }
}
