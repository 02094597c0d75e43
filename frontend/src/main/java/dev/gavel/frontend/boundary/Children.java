package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.ModuleSignature.ClockPort;
import dev.gavel.ir.rules.ModuleSignature.ResetPort;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The instances of the module being elaborated, in the order in which they are made. */
public final class Children {
  /**
   * Where an instance is made.
   *
   * @param name what it is called unless that name is taken
   * @param clock the current clock there
   * @param reset the current reset there
   */
  public record Site(String name, Span span, Thunk clock, Thunk reset, List<String> comments) {}

  private final List<Child> children = new ArrayList<>();
  private final Map<String, Child> byName = new HashMap<>();
  private final UniqueNames names = new UniqueNames();
  private final WireFinder wires = new WireFinder(byName);
  private final Packer packer;
  private int domainCount;

  public Children(GroundSolver solver) {
    packer = new Packer(solver);
  }

  public WireFinder wires() {
    return wires;
  }

  Packer packer() {
    return packer;
  }

  /** Starts a family of clocks. */
  int newDomain() {
    return domainCount++;
  }

  /** Adds an instance, and returns its interface. */
  public Thunk instantiate(Evaluator evaluator, Blueprint blueprint, Site site) {
    String name = names.claim(site.name());
    Exprs exprs = evaluator.exprs();
    Map<String, Clock> clocks = new LinkedHashMap<>();
    for (ClockPort port : blueprint.type.signature().clocks()) {
      clocks.put(
          port.name(),
          port.isOutput()
              ? outputClock(exprs, name, port, domainOf(port.name(), blueprint.type, clocks))
              : ClockValue.read(
                  evaluator, blueprint.clocks.getOrDefault(port.name(), site.clock())));
    }
    Map<String, Expr> resets = new LinkedHashMap<>();
    for (ResetPort port : blueprint.type.signature().resets()) {
      Expr wire = null;
      if (!port.isOutput()) {
        wire = ResetValue.read(evaluator, blueprint.resets.getOrDefault(port.name(), site.reset()));
      } else if (port.port() != null) {
        wire = exprs.output(name, port.port(), 1);
      }
      if (wire != null) {
        resets.put(port.name(), wire);
      }
    }
    Child child = new Child(name, site.span(), blueprint, clocks, resets, site.comments());
    children.add(child);
    byName.put(name, child);
    return ChildInterface.of(child, packer);
  }

  /** Evaluates every instance's parameters and arguments. */
  public List<Instance> connect(Evaluator evaluator) {
    List<Instance> instances = new ArrayList<>();
    // An argument that calls a noinline function adds a child while this runs.
    while (instances.size() < children.size()) {
      instances.add(children.get(instances.size()).connect(evaluator));
    }
    return instances;
  }

  private int domainOf(String output, ChildType type, Map<String, Clock> connected) {
    for (ChildType.Kinship kinship : type.kinships()) {
      boolean isFirst = kinship.first().equals(output);
      Clock relative = connected.get(isFirst ? kinship.second() : kinship.first());
      if (relative != null && (isFirst || kinship.second().equals(output))) {
        return relative.domain();
      }
    }
    return newDomain();
  }

  private static Clock outputClock(Exprs exprs, String instance, ClockPort port, int domain) {
    String oscillator = port.oscillator();
    String gate = port.gate();
    return new Clock(
        domain,
        oscillator == null ? exprs.bool(false) : exprs.output(instance, oscillator, 1),
        gate == null ? exprs.bool(true) : exprs.output(instance, gate, 1));
  }
}
