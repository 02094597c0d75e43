package dev.gavel.frontend.boundary;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.eval.ArrayValue;
import dev.gavel.frontend.eval.Effects;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Scalar;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.Pragma;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.ModuleSignature.ClockPort;
import dev.gavel.ir.rules.ModuleSignature.ResetPort;
import dev.gavel.ir.rules.Parameter;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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
  private final Map<String, Clock> clocks = new LinkedHashMap<>();
  private final Map<String, Expr> resets = new LinkedHashMap<>();
  private final List<RuleModule.Output> outputs = new ArrayList<>();
  private final List<Method> methods = new ArrayList<>();

  /** Reports what is wrong with the names of the ports, and throws if there can be no ports. */
  public OwnPorts(
      Evaluator evaluator,
      GroundSolver solver,
      Boundary boundary,
      Children children,
      String resetPrefix) {
    this.evaluator = evaluator;
    this.exprs = evaluator.exprs();
    this.layout = Layout.of(boundary, evaluator.packages(), solver, resetPrefix);
    this.children = children;
    this.span = boundary.span();
    this.portNames = PortChecker.check(layout.signature(), span, evaluator.diagnostics());
    declareInputs(evaluator.packages().value(boundary.definition()).pragmas());
  }

  private void declareInputs(List<Pragma> pragmas) {
    ClockFamilies families = new ClockFamilies(pragmas, layout.signature().clocks(), span);
    for (ClockPort port : layout.signature().clocks()) {
      String gate = port.gate();
      if (!port.isOutput()) {
        clocks.put(
            port.name(),
            new Clock(
                families.domainOf(port.name(), children),
                exprs.input(Objects.requireNonNull(port.oscillator()), 1),
                gate == null ? exprs.bool(true) : exprs.input(gate, 1)));
      }
    }
    for (ResetPort port : layout.signature().resets()) {
      if (!port.isOutput()) {
        resets.put(port.name(), exprs.input(Objects.requireNonNull(port.port()), 1));
      }
    }
    for (ModuleSignature.Input input : layout.signature().inputs()) {
      if (input.port().width() > 0) {
        Wires wires = Wires.of(clocks.get(input.clock()), resets.get(input.reset()));
        children.wires().declare(exprs.input(input.port().name(), input.port().width()), wires);
      }
    }
  }

  public Clock defaultClock() {
    return clocks.getOrDefault(ClockPorts.DEFAULT_CLOCK, ClockValue.none(exprs));
  }

  public Value defaultReset() {
    return new ResetValue(resets.get(ClockPorts.DEFAULT_RESET));
  }

  /** The flattened names of the module's methods. */
  public List<String> methodNames() {
    List<String> names = new ArrayList<>();
    for (MethodSignature method : layout.signature().methods()) {
      names.add(method.name());
    }
    return names;
  }

  /** The definition applied to its types, dictionaries and arguments: a Module, or the function. */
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
    } else if (argument instanceof ModuleArgument.Clock clock) {
      return new ClockValue(Objects.requireNonNull(clocks.get(clock.name())));
    }
    return new ResetValue(resets.get(((ModuleArgument.Reset) argument).name()));
  }

  /** Evaluates every member of the interface that the module provides. */
  public void provide(Thunk provided) {
    List<Thunk> values = new ArrayList<>();
    select(layout.provided(), provided, values);
    List<Shape.Leaf> leaves = layout.provided().leaves();
    // Clocks and resets come first, since a method may belong to one that is declared after it.
    for (int i = 0; i < leaves.size(); i++) {
      String name = leaves.get(i).place().name();
      if (leaves.get(i) instanceof Shape.Clock) {
        provideClock(name, ClockValue.read(evaluator, values.get(i)));
      } else if (leaves.get(i) instanceof Shape.Reset) {
        provideReset(name, ResetValue.read(evaluator, values.get(i)));
      }
    }
    for (int i = 0; i < leaves.size(); i++) {
      if (leaves.get(i) instanceof Shape.Method method) {
        try {
          methods.add(
              define(method, layout.signature().methods().get(methods.size()), values.get(i)));
        } catch (CompileError error) {
          throw error.withNote("while elaborating method `" + method.place().path() + "`");
        }
      }
    }
  }

  /** Selects lazily, so that each method has the implicit conditions of the groups around it. */
  private void select(Shape shape, Thunk value, List<Thunk> leaves) {
    if (!(shape instanceof Shape.Group group)) {
      leaves.add(value);
      return;
    }
    int size = group.members().size();
    for (int i = 0; i < size; i++) {
      int index = i;
      Thunk member =
          evaluator.defer(
              () ->
                  evaluator.force(
                      group.isVector()
                          ? evaluator.array(value, size).get(index)
                          : evaluator.field(value, index)));
      select(group.members().get(i), member, leaves);
    }
  }

  private void provideClock(String name, Clock clock) {
    clocks.put(name, clock);
    for (ClockPort port : layout.signature().clocks()) {
      if (port.isOutput() && port.name().equals(name)) {
        addOutput(port.oscillator(), clock.oscillator());
        addOutput(port.gate(), clock.gate());
      }
    }
  }

  private void provideReset(String name, @Nullable Expr wire) {
    if (wire != null) {
      resets.put(name, wire);
    }
    for (ResetPort port : layout.signature().resets()) {
      if (port.isOutput() && port.name().equals(name)) {
        addOutput(port.port(), wire == null ? exprs.bool(true) : wire);
      }
    }
  }

  private void addOutput(@Nullable String port, Expr value) {
    outputs.add(new RuleModule.Output(Objects.requireNonNull(port), value));
  }

  private Method define(Shape.Method method, MethodSignature ports, Thunk definition) {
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
    Expr ready = evaluator.resolve(call.readiness(), evaluator.options().aggressiveConditions());
    if (ready.usesArgument() || ready.usesActionResult()) {
      throw ElaborationFault.READINESS_TOO_LATE.error(span, "method `" + ports.name() + "`");
    }
    Action body = effects.toAction();
    Expr result = returned == null ? null : call.value().get(0);
    WireFinder finder = children.wires();
    Wires wires = finder.of(ready).and(finder.of(body));
    wires = result == null ? wires : wires.and(finder.of(result));
    Clock clock = wires.clock(defaultClock(), "method `" + ports.name() + "`", span);
    MethodSignature signature =
        new MethodSignature(
            ports.name(),
            ports.kind(),
            ports.arguments(),
            ports.result(),
            ports.enable(),
            ports.ready(),
            ports.copies(),
            wires.clocks().isEmpty() && body.isEmpty() ? null : nameOf(clock, ports),
            nameOfReset(wires));
    return new Method(
        signature,
        span,
        ready,
        body,
        result,
        clock,
        ports.isAlwaysEnabled() && ports.ready() != null);
  }

  private @Nullable String nameOf(Clock clock, MethodSignature user) {
    String relative = null;
    for (Map.Entry<String, Clock> named : clocks.entrySet()) {
      if (named.getValue().equals(clock)) {
        return named.getKey();
      } else if (relative == null && named.getValue().domain() == clock.domain()) {
        relative = named.getKey();
      }
    }
    if (relative == null && clock.domain() != ClockValue.NO_DOMAIN) {
      throw ElaborationFault.CLOCK_NOT_AT_BOUNDARY.error(span, user.name());
    }
    return relative;
  }

  private @Nullable String nameOfReset(Wires wires) {
    for (Map.Entry<String, Expr> named : resets.entrySet()) {
      if (wires.resets().contains(named.getValue())) {
        return named.getKey();
      }
    }
    return null;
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
    return List.copyOf(outputs);
  }

  /** The module's signature, once it has {@linkplain #provide provided} its interface. */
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
        ports.clocks(),
        ports.resets(),
        List.copyOf(signatures),
        ports.conflicts(),
        ports.paths());
  }
}
