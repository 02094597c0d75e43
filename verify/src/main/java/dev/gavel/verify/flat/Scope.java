package dev.gavel.verify.flat;

import dev.gavel.ir.diag.RunFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Parameter;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.rules.SourceTypes;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.flat.ModuleSchedule.Slot;
import dev.gavel.verify.model.Primitive;
import dev.gavel.verify.model.Primitives;
import dev.gavel.verify.model.Stage;
import dev.gavel.verify.model.Staging;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One instance of a synthesized module: what its names stand for in the flat design. */
final class Scope {
  final Elements elements;

  /** The translations that are the same for every rule and call. */
  final Map<Expr, Expr> shared = new HashMap<>();

  private final Exprs exprs;
  private final Hierarchy hierarchy;
  private final List<String> path;
  private final Map<String, Supplier<Expr>> ports = new HashMap<>();
  private final Map<String, Instance> instances = new LinkedHashMap<>();
  private final Map<String, Element> built = new HashMap<>();
  private final Map<String, Scope> children = new LinkedHashMap<>();
  private final Map<String, Rule> rules = new HashMap<>();
  private final Map<String, Method> methods = new HashMap<>();
  private final Map<String, List<Integer>> pieces = new HashMap<>();
  private final Map<Integer, Integer> positions = new HashMap<>();
  private final Set<Integer> blocking = new HashSet<>();

  private Scope(Hierarchy hierarchy, List<String> path, Elements elements) {
    this.hierarchy = hierarchy;
    this.path = path;
    this.elements = elements;
    this.exprs = elements.exprs;
    RuleModule module = hierarchy.module();
    module.instances().forEach(instance -> instances.put(instance.name(), instance));
    module.rules().forEach(rule -> rules.put(rule.name(), rule));
    module.methods().forEach(method -> methods.put(method.name(), method));
    ModuleSchedule schedule = hierarchy.schedule();
    for (int i = 0; i < schedule.slots().size(); i++) {
      Slot slot = schedule.slots().get(i);
      blocking.addAll(slot.blockers());
      if (slot.isMethod()) {
        pieces.computeIfAbsent(slot.source(), unused -> new ArrayList<>()).add(i);
      }
    }
    for (ModuleSchedule.Arbiter arbiter : schedule.arbiters()) {
      arbiter.members().forEach(member -> blocking.addAll(member.yieldsToFiring()));
    }
    schedule.execution().forEach(slot -> positions.put(slot, positions.size()));
  }

  /** The first clock is the design's; any other is refused where it is used. */
  static Scope top(Hierarchy hierarchy, Elements elements) {
    Scope top = new Scope(hierarchy, List.of(), elements);
    Exprs exprs = elements.exprs;
    ModuleSignature signature = hierarchy.module().signature();
    Expr oscillator = elements.clock;
    for (ModuleSignature.ClockPort clock : signature.clocks()) {
      if (!clock.isOutput()) {
        top.fix(clock.oscillator(), oscillator);
        top.fix(clock.gate(), exprs.bool(true));
        oscillator = exprs.net("another clock", 1);
      }
    }
    for (ModuleSignature.ResetPort reset : signature.resets()) {
      top.fix(reset.port(), exprs.not(elements.inReset));
    }
    for (Parameter parameter : signature.parameters()) {
      top.open(
          parameter.name(), exprs.parameter(parameter.name(), parameter.sort(), parameter.width()));
    }
    for (ModuleSignature.Input input : signature.inputs()) {
      top.open(input.port().name(), exprs.input(input.port().name(), input.port().width()));
    }
    top.populate();
    return top;
  }

  private void fix(@Nullable String port, Expr value) {
    if (port != null) {
      ports.put(port, () -> value);
    }
  }

  private void open(String port, Expr leaf) {
    fix(port, leaf);
    if (!leaf.isConstant()) {
      elements.inputs.add(leaf);
    }
  }

  /** A child's ports are translated on demand, as they may read any of its siblings. */
  private Scope makeChild(Instance instance, Hierarchy below) {
    List<String> longer = new ArrayList<>(path);
    longer.add(instance.name());
    Scope child = new Scope(below, List.copyOf(longer), elements);
    Map<String, Expr> wired = new HashMap<>(instance.parameters());
    wired.putAll(instance.inputs());
    for (ModuleSignature.ClockPort port : instance.signature().clocks()) {
      Clock clock = instance.clocks().get(port.name());
      if (clock != null && !port.isOutput()) {
        wired.put(port.oscillator(), clock.oscillator());
        wired.put(port.gate(), clock.gate());
      }
    }
    for (ModuleSignature.ResetPort port : instance.signature().resets()) {
      wired.put(
          port.port(), instance.resets().getOrDefault(port.name(), module().exprs().bool(true)));
    }
    wired.forEach((port, value) -> child.ports.put(port, () -> wiring(value)));
    return child;
  }

  private void populate() {
    if (!module().foreignFunctions().isEmpty()) {
      throw RunFault.FOREIGN_FUNCTION.error(
          module().span(), module().foreignFunctions().get(0).name());
    }
    for (Instance instance : instances.values()) {
      Hierarchy below = hierarchy.children().get(instance.name());
      if (below != null) {
        children.put(instance.name(), makeChild(instance, below));
      }
    }
    for (String name : instances.keySet()) {
      Scope child = children.get(name);
      if (child != null) {
        child.populate();
      } else {
        element(name);
      }
    }
  }

  Element element(String name) {
    Element element = built.get(name);
    if (element == null) {
      element = build(Objects.requireNonNull(instances.get(name), name));
      built.put(name, element);
      elements.all.add(element);
    }
    return element;
  }

  private Element build(Instance instance) {
    String name = qualify(instance.name());
    Map<String, Expr> resets = wiring(instance.resets());
    Instance flat =
        new Instance(
            name,
            instance.span(),
            instance.signature(),
            wiring(instance.parameters()),
            wiring(instance.inputs()),
            Map.of(),
            resets,
            List.of());
    SourceTypes types = module().types();
    Primitive primitive =
        Primitives.of(
            flat, types.contentsOf(instance.name()), types.addressOf(instance.name()), exprs);
    if (primitive == null) {
      throw RunFault.NO_MODEL.error(instance.span(), name, describe(instance.signature()));
    }
    instance.clocks().values().forEach(clock -> requireTheClock(clock, name, instance.span()));
    List<Stage> stages = Stage.of(schedule().chains().getOrDefault(instance.name(), List.of()));
    return new Element(
        elements.all.size(),
        name,
        path,
        instance,
        Staging.apply(primitive, stages, exprs),
        !exprs.allOf(resets.values()).isTrue());
  }

  private static String describe(ModuleSignature signature) {
    return switch (signature.origin()) {
      case IMPORTED -> "an instance of the imported Verilog module `" + signature.name() + "`";
      case LIBRARY -> "an instance of the primitive `" + signature.name() + "`, which has no model";
      case SYNTHESIZED -> "an instance of `" + signature.name() + "`, whose source is not at hand";
    };
  }

  void requireTheClock(Clock clock, String user, Span span) {
    Expr oscillator = wiring(clock.oscillator());
    if (!oscillator.isConstant() && !oscillator.equals(elements.clock)) {
      throw RunFault.SEVERAL_CLOCKS.error(span, user);
    }
  }

  /** Translates what is connected to a port, outside any rule. */
  private Expr wiring(Expr expr) {
    return Inliner.ofWiring(this).translate(expr);
  }

  private Map<String, Expr> wiring(Map<String, Expr> connections) {
    Map<String, Expr> translated = new LinkedHashMap<>();
    connections.forEach((port, value) -> translated.put(port, wiring(value)));
    return translated;
  }

  /** What drives one of the module's own parameters or input ports. */
  Expr port(String name) {
    return Objects.requireNonNull(ports.get(name), name).get();
  }

  /** An instance's output clock or reset. Only a synthesized child can have one. */
  Expr output(MethodRef port) {
    Scope child = children.get(port.instance());
    if (child == null) {
      Instance instance = Objects.requireNonNull(instances.get(port.instance()));
      throw RunFault.NO_MODEL.error(
          instance.span(), qualify(instance.name()), describe(instance.signature()));
    }
    return child.module().outputs().stream()
        .filter(output -> output.port().equals(port.method()))
        .map(output -> child.wiring(output.value()))
        .findFirst()
        .orElseThrow();
  }

  /** When a method's guard holds and no more urgent rule holds it back. */
  Expr readinessOf(Method method) {
    Expr ready = guards(piecesOf(method).get(0)).translate(method.ready());
    for (int piece : piecesOf(method)) {
      Slot slot = schedule().slots().get(piece);
      ready = exprs.and(ready, hasResults(slot));
      Expr blocked = exprs.anyOf(slot.blockers().stream().map(this::fires).toList());
      ready =
          exprs.and(ready, exprs.not(exprs.and(guards(piece).translate(slot.branch()), blocked)));
    }
    return ready;
  }

  Expr guardOf(int index) {
    Slot slot = schedule().slots().get(index);
    Exprs own = module().exprs();
    Expr guard =
        slot.isMethod()
            ? method(slot.source()).ready()
            : own.and(rule(slot.source()).guard(), rule(slot.source()).implicitCondition());
    return exprs.and(guards(index).translate(own.and(guard, slot.branch())), hasResults(slot));
  }

  /** That none of the pipelined results for which a slot waits is still on its way. */
  Expr hasResults(Slot slot) {
    return exprs.allOf(
        slot.awaits().stream().map(name -> exprs.not(elements.isAwaiting(element(name)))).toList());
  }

  Expr takesPart(ModuleSchedule.Party party) {
    return exprs.and(fires(party.slot()), guards(party.slot()).translate(party.condition()));
  }

  private Inliner guards(int index) {
    Slot slot = schedule().slots().get(index);
    return Inliner.of(this, slot, qualify(slot.name()), Action.NONE, Map.of());
  }

  /** A value method counts as firing whenever it is ready. */
  Expr fires(int index) {
    Slot slot = schedule().slots().get(index);
    if (slot.isMethod() && !method(slot.source()).signature().acts()) {
      return guardOf(index);
    }
    return exprs.net(describe(index) + " fires", 1);
  }

  /** As messages name a slot. */
  String describe(int index) {
    Slot slot = schedule().slots().get(index);
    return (slot.isMethod() ? "method `" : "rule `") + qualify(slot.name()) + "`";
  }

  /** Whether any other slot has to know that this one fires. */
  boolean blocks(int slot) {
    return blocking.contains(slot);
  }

  int positionOf(int slot) {
    return Objects.requireNonNull(positions.get(slot));
  }

  List<Integer> piecesOf(Method method) {
    return Objects.requireNonNull(pieces.get(method.name()), method.name());
  }

  String qualify(String name) {
    return path.isEmpty() ? name : String.join(".", path) + "." + name;
  }

  Rule rule(String name) {
    return Objects.requireNonNull(rules.get(name), name);
  }

  Method method(String name) {
    return Objects.requireNonNull(methods.get(name), name);
  }

  @Nullable Scope child(String instance) {
    return children.get(instance);
  }

  List<Scope> children() {
    return List.copyOf(children.values());
  }

  List<String> path() {
    return path;
  }

  RuleModule module() {
    return hierarchy.module();
  }

  ModuleSchedule schedule() {
    return hierarchy.schedule();
  }
}
