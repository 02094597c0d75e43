package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.Budget;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Limits;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.ModuleSignature.InoutPort;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The instances of the module being elaborated, with the clocks and nets that run between them. */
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
  private final Domains domains = new Domains();
  private final Inouts inouts = new Inouts();
  private final Packer packer;
  private final TypeSurvey types;

  public Children(GroundSolver solver, Packages packages, Limits limits) {
    types = new TypeSurvey(solver, packages);
    packer = new Packer(solver, limits);
  }

  public WireFinder wires() {
    return wires;
  }

  public Domains domains() {
    return domains;
  }

  public Inouts inouts() {
    return inouts;
  }

  public TypeSurvey types() {
    return types;
  }

  Packer packer() {
    return packer;
  }

  /** Adds an instance, and returns its interface. */
  public Thunk instantiate(Evaluator evaluator, Blueprint blueprint, Site site) {
    evaluator.budget().spend(Budget.UNITS_PER_STEP);
    String name = names.claim(site.name());
    ChildClocks wiring = ChildClocks.connect(evaluator, domains, blueprint, name, site);
    Child child =
        new Child(
            name,
            site.span(),
            evaluator.faults().instance(),
            blueprint,
            wiring.clocks,
            wiring.resets,
            site.comments());
    children.add(child);
    types.noteInstance(name, blueprint.type.provided());
    byName.put(name, child);
    Map<String, InoutValue> provided = new HashMap<>();
    for (InoutPort port : blueprint.type.signature().inouts()) {
      InoutValue end =
          inouts.add(
              name, port.port(), wiring.clocks.get(port.clock()), wiring.resets.get(port.reset()));
      if (port.isProvided()) {
        provided.put(port.name(), end);
      } else {
        inouts.link(end, Objects.requireNonNull(blueprint.inouts.get(port.name())), site.span());
      }
    }
    return ChildInterface.of(child, provided, packer);
  }

  /**
   * Notes the gates on which a rule's calls depend. Those of a method do not count, since its
   * caller waits for the gate.
   */
  public void useGates(Action body) {
    if (body instanceof Action.Call call) {
      Wires called =
          Objects.requireNonNull(byName.get(call.method().instance()))
              .wiresOf(call.method().method());
      called.clocks().forEach(domains::useGate);
    } else if (body instanceof Action.Block block) {
      block.parts().forEach(this::useGates);
    } else if (body instanceof Action.If choice) {
      useGates(choice.ifTrue());
      useGates(choice.ifFalse());
    } else if (body instanceof Action.Select choice) {
      choice.arms().forEach(this::useGates);
      useGates(choice.outOfRange());
    }
  }

  /** Evaluates every instance's parameters and arguments, and leaves out one that has a fault. */
  public List<Instance> connect(Evaluator evaluator) {
    List<Instance> instances = new ArrayList<>();
    // An argument that calls a noinline function adds a child while this runs.
    for (int i = 0; i < children.size(); i++) {
      Child child = children.get(i);
      evaluator
          .faults()
          .attempt(
              "instance `" + child.name() + "`",
              child.span(),
              child.trail(),
              () -> instances.add(child.connect(evaluator, wires)));
    }
    return instances;
  }
}
