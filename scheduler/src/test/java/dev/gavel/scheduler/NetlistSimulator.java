package dev.gavel.scheduler;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.netlist.Netlist;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Runs a netlist without cells, cycle by cycle, from its state after reset. */
final class NetlistSimulator {
  private final Netlist netlist;
  private final Map<String, Expr> nets = new HashMap<>();
  private final Map<String, BigInteger> state = new HashMap<>();
  private final Map<Expr, BigInteger> settled = new HashMap<>();
  private Set<String> highInputs = Set.of();

  NetlistSimulator(Netlist netlist) {
    this.netlist = netlist;
    for (Netlist.Net net : netlist.nets()) {
      nets.put(net.name(), net.value());
    }
    for (Netlist.Register register : netlist.registers()) {
      Netlist.Reset reset = register.reset();
      state.put(register.name(), reset == null ? BigInteger.ZERO : valueOf(reset.value()));
    }
  }

  /** Runs one cycle with these inputs high, and returns the rules that fired in it. */
  Set<String> cycle(Set<String> high) {
    highInputs = high;
    settled.clear();
    Set<String> fired = new TreeSet<>();
    for (Netlist.Net net : netlist.nets()) {
      if (net.role() == Netlist.Role.WILL_FIRE && valueOf(net.value()).signum() != 0) {
        fired.add(net.name().replace("WILL_FIRE_RL_", "").replace('$', '#'));
      }
    }
    Map<String, BigInteger> written = new HashMap<>();
    for (Netlist.Register register : netlist.registers()) {
      if (valueOf(register.enable()).signum() != 0) {
        written.put(register.name(), valueOf(register.next()));
      }
    }
    state.putAll(written);
    return fired;
  }

  int register(String name) {
    return Objects.requireNonNull(state.get(name)).intValue();
  }

  private BigInteger valueOf(Expr expr) {
    BigInteger value = settled.get(expr);
    if (value == null) {
      if (expr.op() == Op.INPUT) {
        value = highInputs.contains(expr.name()) ? BigInteger.ONE : BigInteger.ZERO;
      } else if (expr.op() == Op.NET) {
        Expr driver = nets.get(expr.name());
        value = driver == null ? BigInteger.valueOf(register(expr.name())) : valueOf(driver);
      } else {
        value = BitVectors.evaluate(expr, this::valueOf);
      }
      settled.put(expr, value);
    }
    return value;
  }
}
