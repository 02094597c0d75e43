package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.ModuleSignature.ClockPort;
import dev.gavel.ir.rules.ModuleSignature.ClockRelation;
import dev.gavel.ir.rules.ModuleSignature.ResetPort;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Connects the clocks and resets of one new instance, and checks them against its signature. */
final class ChildClocks {
  final Map<String, Clock> clocks = new LinkedHashMap<>();
  final Map<String, Expr> resets = new LinkedHashMap<>();

  private final Evaluator evaluator;
  private final Domains domains;
  private final Blueprint blueprint;
  private final ModuleSignature signature;
  private final String instance;
  private final Children.Site site;

  private ChildClocks(
      Evaluator evaluator,
      Domains domains,
      Blueprint blueprint,
      String instance,
      Children.Site site) {
    this.evaluator = evaluator;
    this.domains = domains;
    this.blueprint = blueprint;
    this.signature = blueprint.type.signature();
    this.instance = instance;
    this.site = site;
  }

  static ChildClocks connect(
      Evaluator evaluator,
      Domains domains,
      Blueprint blueprint,
      String instance,
      Children.Site site) {
    ChildClocks wiring = new ChildClocks(evaluator, domains, blueprint, instance, site);
    for (ClockPort port : wiring.signature.clocks()) {
      wiring.clocks.put(port.name(), port.isOutput() ? wiring.output(port) : wiring.input(port));
    }
    for (ClockRelation relation : wiring.signature.clockRelations()) {
      wiring.relate(relation);
    }
    for (ResetPort port : wiring.signature.resets()) {
      Expr wire = port.isOutput() ? wiring.output(port) : wiring.input(port);
      if (wire != null) {
        wiring.resets.put(port.name(), wire);
      }
    }
    return wiring;
  }

  private Clock input(ClockPort port) {
    Thunk given = blueprint.clocks.get(port.name());
    ClockValue value =
        ClockValue.force(
            evaluator,
            given == null
                ? site.clock()
                : passed(
                    given, ElaborationFault.DYNAMIC_CLOCK, ElaborationFault.DYNAMIC_INPUT_CLOCK));
    if (value.isMissing()) {
      throw ElaborationFault.NO_DEFAULT_CLOCK.error(site.span(), instance);
    }
    if (port.isUngated()) {
      domains.useGate(value.clock());
      if (!value.clock().gate().isTrue()) {
        report(ElaborationFault.CLOCK_IS_GATED, port.name());
      }
    }
    return value.clock();
  }

  private @Nullable Expr input(ResetPort port) {
    Thunk given = blueprint.resets.get(port.name());
    ResetValue value =
        ResetValue.force(
            evaluator,
            given == null
                ? site.reset()
                : passed(
                    given, ElaborationFault.DYNAMIC_RESET, ElaborationFault.DYNAMIC_INPUT_RESET));
    if (value.isMissing() && port.port() != null) {
      throw ElaborationFault.NO_DEFAULT_RESET.error(site.span(), instance);
    }
    Expr wire = value.wire();
    Clock clock = clocks.get(port.clock());
    if (wire != null && clock != null && !domains.pair(wire, clock)) {
      evaluator
          .diagnostics()
          .report(
              ElaborationFault.RESET_IN_WRONG_DOMAIN
                  .at(Severity.ERROR, site.span(), instance, port.name())
                  .withNote(
                      "with `clocked_by`, also give `reset_by` a reset of that clock, or `noReset`"));
    }
    return wire;
  }

  /** Evaluates an argument, blaming this instance if it is chosen at run time. */
  private Thunk passed(Thunk given, ElaborationFault general, ElaborationFault specific) {
    try {
      return evaluator.force(given);
    } catch (CompileError error) {
      throw error.diagnostic().code().equals(general.code())
          ? specific.error(site.span(), instance)
          : error;
    }
  }

  private Clock output(ClockPort port) {
    Exprs exprs = evaluator.exprs();
    String oscillator = port.oscillator();
    String gate = port.gate();
    Clock relative = connectedRelative(port.name(), new HashSet<>());
    return new Clock(
        relative == null ? domains.newDomain() : relative.domain(),
        oscillator == null ? exprs.bool(false) : exprs.output(instance, oscillator, 1),
        gate == null || port.isUngated() ? exprs.bool(true) : exprs.output(instance, gate, 1));
  }

  private @Nullable Expr output(ResetPort port) {
    String name = port.port();
    if (name == null) {
      return null;
    }
    Expr wire = evaluator.exprs().output(instance, name, 1);
    domains.addReset(wire, clocks.get(port.clock()));
    return wire;
  }

  /** Follows the signature's relations from a clock to one that is connected already. */
  private @Nullable Clock connectedRelative(String name, Set<String> seen) {
    Clock found = clocks.get(name);
    if (found == null && seen.add(name)) {
      for (ClockRelation relation : signature.clockRelations()) {
        if (found == null && relation.first().equals(name)) {
          found = connectedRelative(relation.second(), seen);
        } else if (found == null && relation.second().equals(name)) {
          found = connectedRelative(relation.first(), seen);
        }
      }
    }
    return found;
  }

  /** A relation is a fact about an output clock, and a demand on two input clocks. */
  private void relate(ClockRelation relation) {
    Clock first = Objects.requireNonNull(clocks.get(relation.first()));
    Clock second = Objects.requireNonNull(clocks.get(relation.second()));
    if (isOutput(relation.first()) || isOutput(relation.second())) {
      if (relation.isAncestry()) {
        domains.addAncestor(first, second);
      }
    } else if (relation.isAncestry() && !domains.isAncestor(first, second)) {
      report(ElaborationFault.NOT_AN_ANCESTOR, relation.first(), relation.second());
    } else if (Domains.clash(first, second)) {
      report(ElaborationFault.NOT_ONE_FAMILY, relation.first(), relation.second());
    }
  }

  private boolean isOutput(String clock) {
    for (ClockPort port : signature.clocks()) {
      if (port.name().equals(clock)) {
        return port.isOutput();
      }
    }
    return false;
  }

  private void report(ElaborationFault fault, String port) {
    evaluator.diagnostics().error(fault, site.span(), instance, port);
  }

  private void report(ElaborationFault fault, String first, String second) {
    evaluator.diagnostics().error(fault, site.span(), instance, first, second);
  }
}
