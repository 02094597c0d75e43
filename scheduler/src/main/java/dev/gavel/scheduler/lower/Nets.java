package dev.gavel.scheduler.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.Rule;
import dev.gavel.scheduler.firing.Signals;
import dev.gavel.scheduler.logic.Prover;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.model.PortAssignment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Names a netlist's signals, and translates the rule IR's expressions into them. */
final class Nets implements Signals {
  private final Design design;
  private final PortAssignment ports;
  private final Exprs exprs;
  private final PortParts ownPorts;
  private final NameScopes scopes;
  private final Set<String> taken = new HashSet<>();
  private final Map<MethodRef, String> portNets = new HashMap<>();
  private final Map<Expr, Expr> translated = new HashMap<>();
  private final List<Netlist.Net> nets = new ArrayList<>();

  /** Where in {@link #nets} each port's net is, by its name. */
  private final Map<String, Integer> portDrivers = new HashMap<>();

  Nets(Plan plan) {
    this.design = plan.design();
    this.ports = plan.ports();
    this.scopes = new NameScopes(design, plan.usage());
    this.exprs = design.exprs();
    this.ownPorts = new PortParts(design.module().signature(), exprs);
  }

  Exprs exprs() {
    return exprs;
  }

  /** Tells whether a condition can hold, given the one-bit nets defined so far. */
  Predicate<Expr> feasibility() {
    Map<Expr, Expr> drivers = new HashMap<>();
    for (Netlist.Net net : nets) {
      if (net.value().width() == 1) {
        drivers.put(exprs.net(net.name(), 1), net.value());
      }
    }
    Prover prover = new Prover(exprs, Map.of());
    Map<Expr, Expr> expanded = new HashMap<>();
    return condition -> prover.canHold(expand(condition, drivers, expanded));
  }

  private Expr expand(Expr expr, Map<Expr, Expr> drivers, Map<Expr, Expr> expanded) {
    Expr result = expanded.get(expr);
    if (result == null) {
      List<Expr> operands = new ArrayList<>();
      for (Expr operand : expr.operands()) {
        operands.add(expand(operand, drivers, expanded));
      }
      Expr driver = drivers.get(expr);
      result =
          driver == null ? exprs.withOperands(expr, operands) : expand(driver, drivers, expanded);
      expanded.put(expr, result);
    }
    return result;
  }

  List<Netlist.Net> all() {
    return List.copyOf(nets);
  }

  @Override
  public String reserve(String name) {
    String unique = name;
    for (int suffix = 1; !taken.add(unique); suffix++) {
      unique = name + "_" + suffix;
    }
    return unique;
  }

  @Override
  public Expr define(String name, Expr value, Netlist.Role role, Activity owner) {
    // Nothing tells a value method that it is called, so it has no firing to show.
    if (owner.isValueMethod()) {
      return value;
    }
    Rule rule = owner.rule();
    List<String> comments =
        rule != null && role == Netlist.Role.WILL_FIRE ? rule.comments() : List.of();
    String unique = reserve(name);
    nets.add(new Netlist.Net(unique, value, role, owner.span(), comments));
    return value.isConstant() ? value : exprs.net(unique, value.width());
  }

  /** Drives the net of an instance's port, and returns it. */
  Expr definePort(Instance instance, String port, Expr value) {
    String name = portName(instance, port);
    portDrivers.put(name, nets.size());
    nets.add(new Netlist.Net(name, value, Netlist.Role.PORT, instance.span(), List.of()));
    return exprs.net(name, value.width());
  }

  /** Ties a one-bit port to a constant, if {@code canHold} rules out its other value. */
  void tieIfConstant(Instance instance, String port, Predicate<Expr> canHold) {
    String name = portName(instance, port);
    int index = Objects.requireNonNull(portDrivers.get(name));
    Netlist.Net net = nets.get(index);
    boolean canBeHigh = canHold.test(net.value());
    if (!canBeHigh || !canHold.test(exprs.not(net.value()))) {
      nets.set(
          index, new Netlist.Net(name, exprs.bool(canBeHigh), net.role(), net.span(), List.of()));
    }
  }

  /** The net on an instance's port. A register's stored value is named after the register. */
  String portName(Instance instance, String port) {
    MethodRef key = new MethodRef(instance.name(), port);
    String name = portNets.get(key);
    if (name == null) {
      name = reserve(InlineState.netName(instance, port));
      portNets.put(key, name);
    }
    return name;
  }

  @Override
  public Expr translate(Expr expr) {
    Expr result = translated.get(expr);
    if (result == null) {
      result =
          switch (expr.op()) {
            case CALL -> resultOf(expr, ports.copyOf(expr));
            case ARGUMENT -> ownPorts.argument(expr);
            case RESULT -> resultOf(expr, 0);
            case READY ->
                portOf(expr, Objects.requireNonNull(design.callee(expr.method()).ready()), 0);
            case OUTPUT -> net(expr, expr.method().method());
            default -> exprs.withOperands(expr, translate(expr.operands()));
          };
      translated.put(expr, result);
      String hint = exprs.nameHint(expr);
      if (hint != null && result.equals(expr)) {
        exprs.rename(result, scopes.qualify(hint, expr));
      } else if (hint != null) {
        exprs.suggestName(result, scopes.qualify(hint, expr));
      }
    }
    return result;
  }

  List<Expr> translate(List<Expr> all) {
    List<Expr> results = new ArrayList<>();
    for (Expr expr : all) {
      results.add(translate(expr));
    }
    return results;
  }

  /** The name of {@code port} on one copy of a method's ports. */
  static String onCopy(MethodSignature method, String port, int copy) {
    return method.copies() > 1 ? port + "_" + (copy + 1) : port;
  }

  private Expr resultOf(Expr call, int copy) {
    return portOf(call, Objects.requireNonNull(design.callee(call.method()).result()).name(), copy);
  }

  private Expr portOf(Expr expr, String port, int copy) {
    return net(expr, onCopy(design.callee(expr.method()), port, copy));
  }

  private Expr net(Expr expr, String port) {
    return exprs.net(portName(design.instance(expr.method().instance()), port), expr.width());
  }
}
