package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Host;
import dev.gavel.frontend.eval.Limits;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.syntax.VerilogImport;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Sort;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Parameter;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Prepares {@code import "BVI"} modules, working out each signature once per choice of types. */
public final class Imports {
  /** Verilog's integers have 32 bits. */
  private static final int INTEGER_WIDTH = 32;

  private final Packages packages;
  private final GroundSolver solver;
  private final Packer packer;
  private final Limits limits;

  /** Keyed by the list of methods, which all uses of one import share, and then by the rest. */
  private final IdentityHashMap<List<VerilogImport.Method>, Map<List<Object>, ChildType>> types =
      new IdentityHashMap<>();

  public Imports(Packages packages, GroundSolver solver, Children children, Limits limits) {
    this.limits = limits;
    this.packages = packages;
    this.solver = solver;
    this.packer = children.packer();
  }

  public Blueprint blueprint(
      Evaluator evaluator, VerilogImport<Host.Operand> imported, Type interfaceType) {
    Blueprint blueprint = new Blueprint(typeOf(imported, interfaceType));
    for (VerilogImport.Argument<Host.Operand> argument : imported.arguments()) {
      Supplier<Expr> packed = () -> value(evaluator, argument.value());
      switch (argument.kind()) {
        case PARAMETER -> blueprint.parameters.put(argument.name(), packed);
        case PORT -> blueprint.inputs.put(argument.name(), packed);
        case INOUT -> blueprint.inouts.put(argument.name(), argument.value().value());
      }
    }
    for (VerilogImport.InputClock<Host.Operand> clock : imported.inputClocks()) {
      Host.Operand source = clock.source();
      if (source != null) {
        blueprint.clocks.put(clock.name(), source.value());
      }
    }
    for (VerilogImport.InputReset<Host.Operand> reset : imported.inputResets()) {
      Host.Operand source = reset.source();
      if (source != null) {
        blueprint.resets.put(reset.name(), source.value());
      }
    }
    return blueprint;
  }

  private ChildType typeOf(VerilogImport<Host.Operand> imported, Type interfaceType) {
    List<Object> key = new ArrayList<>();
    key.add(imported.moduleName());
    key.add(imported.span().line());
    key.add(interfaceType);
    for (VerilogImport.Argument<Host.Operand> argument : imported.arguments()) {
      key.add(argument.value().type());
    }
    return types
        .computeIfAbsent(imported.methods(), unused -> new HashMap<>())
        .computeIfAbsent(key, unused -> describe(imported, interfaceType));
  }

  private ChildType describe(VerilogImport<Host.Operand> imported, Type interfaceType) {
    ShapeReader shapes =
        new ShapeReader(packages, solver, limits, imported.moduleName(), imported.span());
    List<Parameter> parameters = new ArrayList<>();
    List<ModuleSignature.Input> inputs = new ArrayList<>();
    List<ModuleSignature.InoutPort> inouts = new ArrayList<>();
    for (VerilogImport.Argument<Host.Operand> argument : imported.arguments()) {
      Type type = argument.value().type();
      String name = argument.name();
      String clock = ImportSignature.flatOrNull(argument.clock());
      String reset = ImportSignature.flatOrNull(argument.reset());
      switch (argument.kind()) {
        case PARAMETER -> parameters.add(parameter(shapes, name, type));
        case PORT -> inputs.add(new ModuleSignature.Input(port(shapes, name, type), clock, reset));
        case INOUT ->
            inouts.add(
                new ModuleSignature.InoutPort(
                    name, false, port(shapes, name, type.arguments().get(0)), clock, reset));
      }
    }
    Shape provided = shapes.readImported(interfaceType);
    return new ChildType(
        ImportSignature.of(imported, provided, parameters, inputs, inouts), provided);
  }

  private static Port port(ShapeReader shapes, String name, Type type) {
    return new Port(name, shapes.packed(type, "port `" + name + "`", Span.NONE).width());
  }

  private static Parameter parameter(ShapeReader shapes, String name, Type type) {
    Sort sort = ArgumentReader.sortOf(type);
    if (sort != Sort.BITS) {
      return new Parameter(name, sort, 0);
    }
    int width =
        type.is(PreludeTypes.INTEGER)
            ? INTEGER_WIDTH
            : shapes.packed(type, "parameter `" + name + "`", Span.NONE).width();
    return new Parameter(name, sort, width);
  }

  private Expr value(Evaluator evaluator, Host.Operand operand) {
    Type type = operand.type();
    if (type.is(PreludeTypes.INTEGER)) {
      BigInteger number = evaluator.integer(operand.value());
      int width = number.bitLength() + (number.signum() < 0 ? 1 : 0);
      return evaluator.exprs().constant(Math.max(INTEGER_WIDTH, width), number);
    }
    if (ArgumentReader.sortOf(type) != Sort.BITS) {
      return evaluator.scalarExpr(operand.value(), type.toString());
    }
    Shape.Packed packed = Objects.requireNonNull(packer.packed(type, operand.span()));
    return packer.pack(evaluator, packed, operand.value());
  }
}
