package dev.gavel.frontend.boundary;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.ParameterDecl;
import dev.gavel.frontend.symbols.Pragma;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.rules.ConflictTable;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the type and attributes of a synthesized definition say about its Verilog module. The module
 * itself and each of its parents work from the same layout.
 *
 * @param typeArguments the types at which the definition is synthesized
 * @param dictionaries what its provisos take at those types
 * @param provided its interface; for a function, the one method
 * @param signature its ports, with methods that are yet to be given clocks and resets
 */
record Layout(
    Boundary boundary,
    List<Type> typeArguments,
    List<Core> dictionaries,
    List<ModuleArgument> arguments,
    Shape provided,
    ClockPorts clockPorts,
    ModuleSignature signature) {

  /** The attributes that a function's module has in effect. */
  private static final List<Pragma> UNCLOCKED =
      List.of(
          new Pragma("no_default_clock", List.of(), Span.NONE),
          new Pragma("no_default_reset", List.of(), Span.NONE));

  /** bsc numbers the arguments that a definition does not name from here. */
  private static final int FIRST_UNNAMED_ARGUMENT = 1000;

  static Layout of(
      Boundary boundary, Evaluator evaluator, GroundSolver solver, String resetPrefix) {
    Packages packages = evaluator.packages();
    ValueDecl declaration = packages.value(boundary.definition());
    ShapeReader shapes =
        new ShapeReader(
            packages, solver, evaluator.options().limits(), boundary.moduleName(), boundary.span());
    shapes.splitWith(new PortSplitter(evaluator, solver));
    GroundSolver.Solution solution = instantiate(declaration.scheme(), solver, shapes);
    Type type = solver.normalize(declaration.scheme().instantiate(solution.types()).type());
    List<Type> argumentTypes = Types.parameters(type);
    List<ParameterDecl> declared = named(declaration, argumentTypes.size());
    List<Pragma> pragmas = boundary.isFunction() ? UNCLOCKED : declaration.pragmas();
    ClockPorts clockPorts = new ClockPorts(pragmas, resetPrefix, boundary.span());
    ArgumentReader reader = new ArgumentReader(shapes, clockPorts, boundary.moduleName());
    List<ModuleArgument> arguments = new ArrayList<>();
    Shape provided;
    if (boundary.isFunction()) {
      provided = shapes.readFunction(boundary.definition().name(), type, declared);
    } else {
      Type result = Types.result(type);
      if (!result.is(PreludeTypes.MODULE)) {
        throw shapes.fault("its result, `" + result + "`, is not a plain `Module`");
      }
      for (int i = 0; i < argumentTypes.size(); i++) {
        arguments.add(reader.read(declared.get(i), argumentTypes.get(i)));
      }
      provided = shapes.read(result.arguments().get(0), pragmas);
    }
    clockPorts.finishInputs();
    clockPorts.addOutputs(provided);
    List<ModuleSignature.InoutPort> inouts = new ArrayList<>(reader.inouts());
    for (Shape.Leaf leaf : provided.leaves()) {
      if (leaf instanceof Shape.Inout inout) {
        inouts.add(
            new ModuleSignature.InoutPort(inout.place().name(), true, inout.port(), null, null));
      }
    }
    ModuleSignature signature =
        new ModuleSignature(
            boundary.moduleName(),
            ModuleSignature.Origin.SYNTHESIZED,
            List.copyOf(reader.parameters()),
            List.copyOf(reader.inputs()),
            List.copyOf(clockPorts.clocks()),
            List.copyOf(clockPorts.resets()),
            methods(provided),
            ConflictTable.EMPTY,
            List.of(),
            Set.of(),
            List.copyOf(inouts),
            List.of(),
            provided.notIdempotent());
    return new Layout(
        boundary,
        solution.types(),
        solution.dictionaries(),
        arguments,
        provided,
        clockPorts,
        signature);
  }

  /** Takes Module for the definition's monad; its provisos must settle every other variable. */
  private static GroundSolver.Solution instantiate(
      Scheme scheme, GroundSolver solver, ShapeReader shapes) {
    List<Type.Var> open = new ArrayList<>(scheme.variables());
    int monad = open.indexOf(monadOf(scheme));
    Map<Type.Var, Type> chosen =
        monad < 0 ? Map.of() : Map.of(open.remove(monad), PreludeTypes.MODULE);
    List<Predicate> provisos = new ArrayList<>();
    for (Predicate proviso : scheme.provisos()) {
      provisos.add(proviso.substitute(chosen));
    }
    GroundSolver.Solution solution = solver.solve(open, provisos);
    if (solution == null) {
      throw unsettled(scheme, chosen, shapes);
    }
    List<Type> types = new ArrayList<>(solution.types());
    if (monad >= 0) {
      types.add(monad, PreludeTypes.MODULE);
    }
    return new GroundSolver.Solution(types, solution.dictionaries());
  }

  private static CompileError unsettled(
      Scheme scheme, Map<Type.Var, Type> chosen, ShapeReader shapes) {
    Set<Type.Var> variables = new LinkedHashSet<>();
    Types.addVariables(Types.substitute(scheme.type(), chosen), variables);
    if (variables.isEmpty()) {
      return shapes.fault("its provisos do not hold, or leave a type open");
    }
    return shapes
        .fault("it is polymorphic in `" + variables.iterator().next().name() + "`")
        .withNote("synthesize a wrapper that uses it at fixed types instead");
  }

  /** What the result of a definition applies to its interface: Module, or a variable. */
  static Type monadOf(Scheme scheme) {
    Type result = Types.result(scheme.type());
    return result instanceof Type.App app
            && app.function().kind().equals(PreludeTypes.MODULE.kind())
        ? app.function()
        : PreludeTypes.MODULE;
  }

  static boolean isModule(Scheme scheme) {
    return Types.result(scheme.type()).is(PreludeTypes.MODULE)
        || scheme.provisos().stream()
            .anyMatch(proviso -> proviso.className().equals(BoundaryNames.IS_MODULE));
  }

  private static List<ParameterDecl> named(ValueDecl declaration, int count) {
    List<ParameterDecl> parameters = new ArrayList<>(declaration.parameters());
    for (int unnamed = FIRST_UNNAMED_ARGUMENT; parameters.size() < count; unnamed++) {
      parameters.add(new ParameterDecl("_a" + unnamed, false, List.of(), declaration.span()));
    }
    return parameters;
  }

  private static List<MethodSignature> methods(Shape provided) {
    List<MethodSignature> methods = new ArrayList<>();
    for (Shape.Leaf leaf : provided.leaves()) {
      if (leaf instanceof Shape.Method method) {
        Shape.MethodPorts ports = method.ports();
        List<Port> arguments = new ArrayList<>();
        for (int i = 0; i < method.arguments().size(); i++) {
          arguments.add(method.arguments().get(i).on(ports.arguments().get(i)));
        }
        Shape.Packed result = method.result();
        methods.add(
            new MethodSignature(
                method.place().name(),
                method.kind(),
                List.copyOf(arguments),
                result == null ? null : result.on(ports.result()),
                ports.enable(),
                ports.ready(),
                1,
                null,
                null));
      }
    }
    return List.copyOf(methods);
  }
}
