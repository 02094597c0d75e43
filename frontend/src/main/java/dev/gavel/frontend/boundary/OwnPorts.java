package dev.gavel.frontend.boundary;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.eval.ArrayValue;
import dev.gavel.frontend.eval.Effects;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Scalar;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.ParameterDecl;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.ModuleSignature.InoutPort;
import dev.gavel.ir.rules.Parameter;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The boundary of the module being elaborated, seen from inside: it supplies the arguments, and
 * turns the interface that the module provides into methods.
 */
public final class OwnPorts {
  private final Evaluator evaluator;
  private final Exprs exprs;
  private final Layout layout;
  private final Children children;
  private final Span span;
  private final Set<String> portNames;
  private final OwnClocks clocks;
  private final List<Method> methods = new ArrayList<>();
  private final List<InoutPort> inouts = new ArrayList<>();

  /** Reports what is wrong with the names of the ports, and throws if there can be no ports. */
  public OwnPorts(
      Evaluator evaluator,
      GroundSolver solver,
      Boundary boundary,
      Children children,
      String resetPrefix) {
    this.evaluator = evaluator;
    this.exprs = evaluator.exprs();
    this.layout = Layout.of(boundary, evaluator, solver, resetPrefix);
    children.types().noteOwn(layout.provided());
    this.children = children;
    this.span = boundary.span();
    this.portNames =
        PortChecker.check(layout.signature(), declarations(), new Diagnostics(this::reportOfPorts));
    this.clocks = new OwnClocks(layout.clockPorts(), children.domains(), exprs);
    for (ModuleSignature.Input input : layout.signature().inputs()) {
      if (input.port().width() > 0) {
        Wires wires =
            Wires.of(
                clocks.clock(input.clock()),
                clocks.reset(input.reset()),
                new Wires.Owner(input.port().name(), span));
        children.wires().declare(exprs.input(input.port().name(), input.port().width()), wires);
      }
    }
  }

  private void reportOfPorts(Diagnostic fault) {
    String note = "in the ports of `" + layout.boundary().moduleName() + "`";
    evaluator
        .diagnostics()
        .report(fault.span().line() == span.line() ? fault : fault.withNote(span, note));
  }

  /** Where each argument and member is declared; the module stands for those of the library. */
  private Function<String, Span> declarations() {
    Map<String, Span> places = new HashMap<>();
    for (ParameterDecl argument :
        evaluator.packages().value(layout.boundary().definition()).parameters()) {
      places.put(argument.name(), argument.span());
    }
    for (Shape.Leaf leaf : layout.provided().leaves()) {
      places.put(leaf.place().name(), leaf.place().span());
    }
    places.values().removeIf(place -> !place.isInUserSource());
    return name -> places.getOrDefault(name, span);
  }

  public Value defaultClock() {
    return clocks.defaultClock();
  }

  public Value defaultReset() {
    return clocks.defaultReset();
  }

  /** The flattened names of the module's methods. */
  public List<String> methodNames() {
    List<String> names = new ArrayList<>();
    for (MethodSignature method : layout.signature().methods()) {
      names.add(method.name());
    }
    return names;
  }

  /**
   * The definition applied to its types, dictionaries and arguments: a Module, or the function. Ask
   * for it once.
   */
  public Thunk definition() {
    List<Thunk> given = new ArrayList<>();
    for (Type type : layout.typeArguments()) {
      given.add(new Scalar.OfType(type));
    }
    for (Core dictionary : layout.dictionaries()) {
      given.add(evaluator.closed(dictionary));
    }
    for (ModuleArgument argument : layout.arguments()) {
      given.add(valueOf(argument));
    }
    return evaluator.applyLazily(
        evaluator.global(layout.boundary().definition()), given.toArray(new Thunk[0]));
  }

  private Thunk valueOf(ModuleArgument argument) {
    if (argument instanceof ModuleArgument.Elements vector) {
      List<Thunk> elements = new ArrayList<>();
      for (ModuleArgument element : vector.elements()) {
        elements.add(valueOf(element));
      }
      return ArrayValue.of(elements);
    } else if (argument instanceof ModuleArgument.Input input) {
      Expr bits = exprs.input(input.port(), input.packed().width());
      return children.packer().unpackLazily(evaluator, input.packed(), bits);
    } else if (argument instanceof ModuleArgument.Static given) {
      Parameter parameter = given.parameter();
      Expr value = exprs.parameter(parameter.name(), parameter.sort(), parameter.width());
      Shape.Packed packed = given.packed();
      return packed == null
          ? new Scalar.OfParameter(value)
          : children.packer().unpackLazily(evaluator, packed, value);
    } else if (argument instanceof ModuleArgument.Inout inout) {
      InoutPort port = inout.port();
      inouts.add(port);
      return children
          .inouts()
          .add(null, port.port(), clocks.clock(port.clock()), clocks.reset(port.reset()));
    } else if (argument instanceof ModuleArgument.Clock clock) {
      return new ClockValue(clocks.required(clock.name()));
    }
    return new ResetValue(clocks.reset(((ModuleArgument.Reset) argument).name()));
  }

  /** Evaluates every member of the interface that the module provides. */
  public void provide(Thunk provided) {
    List<Member> members = Member.allOf(evaluator, layout.provided(), provided, span);
    // Clocks and resets come first, since a method may belong to one that is declared after it.
    for (Member member : members) {
      boolean isWire = member.leaf() instanceof Shape.Clock || member.leaf() instanceof Shape.Reset;
      if (isWire && !member.attempt(evaluator, place -> provideClockOrReset(member))) {
        return;
      }
    }

    Iterator<MethodSignature> signatures = layout.signature().methods().iterator();
    for (Member member : members) {
      if (member.leaf() instanceof Shape.Inout inout) {
        member.attempt(evaluator, place -> provideInout(inout, member.value(), place));
      } else if (member.leaf() instanceof Shape.Method method) {
        MethodSignature ports = signatures.next();
        member.attempt(
            evaluator, place -> methods.add(define(method, ports, member.value(), place)));
      }
    }
  }

  private void provideClockOrReset(Member member) {
    String name = member.leaf().place().name();
    if (member.leaf() instanceof Shape.Clock) {
      clocks.provideClock(name, ClockValue.force(evaluator, member.value()).clock());
    } else {
      clocks.provideReset(name, ResetValue.force(evaluator, member.value()).wire());
    }
  }

  private void provideInout(Shape.Inout inout, Thunk definition, Span place) {
    InoutValue value = InoutValue.force(evaluator, definition);
    Port port = inout.port();
    children.inouts().link(children.inouts().add(null, port, null, null), value, place);
    String reset = clocks.nameOfReset(value.reset == null ? List.of() : List.of(value.reset));
    inouts.add(new InoutPort(inout.place().name(), true, port, clocks.nameOf(value.clock), reset));
  }

  private Method define(Shape.Method method, MethodSignature ports, Thunk definition, Span place) {
    Packer packer = children.packer();
    Thunk[] arguments = new Thunk[method.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      Shape.Packed packed = method.arguments().get(i);
      Expr bits = exprs.argument(ports.arguments().get(i).name(), packed.width());
      arguments[i] = packer.unpackLazily(evaluator, packed, bits);
    }
    Effects effects = new Effects(ports.name());
    Shape.Packed returned = method.result();
    Evaluator.Captured<List<Expr>> call =
        evaluator.capture(
            () -> {
              Thunk value = evaluator.apply(definition, arguments);
              Thunk result = ports.acts() ? evaluator.run(value, effects) : value;
              return returned == null
                  ? List.of()
                  : List.of(packer.pack(evaluator, returned, result));
            });
    String description = "method `" + ports.name() + "`";
    Expr ready = evaluator.resolve(call.readiness(), evaluator.options().aggressiveConditions());
    if (ready.usesArgument() || ready.usesActionResult()) {
      throw ElaborationFault.READINESS_TOO_LATE.error(place, description);
    }
    Action body = effects.toAction();
    Expr result = returned == null ? null : call.value().get(0);
    WireFinder finder = children.wires();
    Wires wires = finder.of(ready).and(finder.of(body));
    wires = result == null ? wires : wires.and(finder.of(result));
    wires.check(description, place, evaluator.diagnostics());
    Clock clock = wires.clockOr(clocks.defaultClock().clock());
    String clockName = ports.acts() || !wires.clocks().isEmpty() ? clocks.nameOf(clock) : null;
    if (clockName == null && !wires.clocks().isEmpty()) {
      evaluator.diagnostics().error(ElaborationFault.CLOCK_NOT_AT_BOUNDARY, place, ports.name());
    }
    return new Method(
        ports.in(clockName, clocks.nameOfReset(wires.resets())), place, ready, body, result, clock);
  }

  /** Reports each instance that Verilog could not tell from a port. */
  public void checkInstanceNames(List<Instance> instances) {
    for (Instance instance : instances) {
      if (portNames.contains(instance.name())) {
        evaluator
            .diagnostics()
            .error(ElaborationFault.INSTANCE_CLASHES_WITH_PORT, instance.span(), instance.name());
      }
    }
  }

  public List<Method> methods() {
    return List.copyOf(methods);
  }

  public List<RuleModule.Output> outputs() {
    return clocks.outputs();
  }

  /** The module's signature, once everything in it has been evaluated. */
  public ModuleSignature signature() {
    ModuleSignature ports = layout.signature();
    List<MethodSignature> signatures = new ArrayList<>();
    for (Method method : methods) {
      signatures.add(method.signature());
    }
    return new ModuleSignature(
        ports.name(),
        ports.origin(),
        ports.parameters(),
        ports.inputs(),
        clocks.clockPorts(span, evaluator.diagnostics()),
        clocks.resetPorts(),
        List.copyOf(signatures),
        ports.conflicts(),
        ports.paths(),
        ports.provedReady(),
        List.copyOf(inouts),
        clocks.relations(),
        ports.notIdempotent());
  }
}
