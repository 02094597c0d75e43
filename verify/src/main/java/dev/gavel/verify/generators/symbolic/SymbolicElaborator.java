package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Calls a definition with unknown types, dictionaries and arguments, and uses all that it gives.
 */
public final class SymbolicElaborator {
  /** Names, among the static arguments, all that the callers of its methods pass. */
  public static final String METHOD_ARGUMENTS = "the arguments of its methods";

  private static final int MAX_TYPES = 500;

  private final Machine machine;
  private final Subject subject;
  private final GroundSolver solver;
  private final Map<Type.Var, Term> sizes = new LinkedHashMap<>();
  private final Map<Type.Var, Term> declared = new LinkedHashMap<>();

  private final Set<String> staticArguments = new LinkedHashSet<>();

  private SymbolicElaborator(Machine machine, Subject subject, GroundSolver solver) {
    this.machine = machine;
    this.subject = subject;
    this.solver = solver;
  }

  /** Returns null if that takes more steps than the settings allow. */
  public static @Nullable Elaboration elaborate(
      Subject subject, Packages packages, GroundSolver solver, Settings settings, Terms terms) {
    Machine machine = new Machine(packages, subject, settings, terms);
    SymbolicElaborator elaborator = new SymbolicElaborator(machine, subject, solver);
    try {
      Trace trace = machine.traced(machine.context(), elaborator::run).trace();
      return new Elaboration(
          trace,
          machine.facts,
          elaborator.sizes,
          elaborator.declared,
          elaborator.staticArguments,
          machine.errorCalls);
    } catch (Machine.Exhausted exhausted) {
      return null;
    }
  }

  /** Returns the types that make each module monad of a scheme the plain {@code Module}. */
  public static Map<Type.Var, Type> plainModules(Scheme scheme, Packages packages) {
    Map<Type.Var, Type> bindings = new HashMap<>();
    for (Predicate proviso : scheme.provisos()) {
      if (proviso.className().equals(Subject.IS_MODULE)
          && proviso.arguments().get(0).resolve() instanceof Type.Var monad
          && proviso.arguments().get(1).resolve() instanceof Type.Var wrapper) {
        bindings.put(monad, PreludeTypes.MODULE);
        bindings.put(wrapper, packages.type(QualifiedName.prelude("Id__")).constructor());
      }
    }
    return bindings;
  }

  private Value run() {
    Map<Type.Var, Type> fixed = plainModules(subject.scheme(), machine.packages);
    List<Type> types =
        subject.scheme().variables().stream().map(v -> fixed.getOrDefault(v, v)).toList();
    Scheme scheme = subject.scheme().instantiate(types);
    declareSizes(scheme);
    List<Thunk> arguments = new ArrayList<>();
    types.forEach(type -> arguments.add(Thunk.of(new Value.TypeArgument(type))));
    for (Predicate proviso : scheme.provisos()) {
      if (!proviso.isNumeric()) {
        arguments.add(dictionary(proviso));
      }
    }
    Type result = Types.result(scheme.type());
    List<Type> parameters = Types.parameters(scheme.type());
    for (int i = 0; i < parameters.size(); i++) {
      arguments.add(Thunk.of(argument(i, parameters.get(i), result.is(PreludeTypes.MODULE))));
    }
    Value value = machine.interpreter.apply(machine.interpreter.closed(subject.code()), arguments);
    if (result.is(PreludeTypes.MODULE)) {
      value = machine.force(machine.run(value));
      result = result.arguments().get(0);
    }
    Source callers = source(Source.Kind.CALLER, METHOD_ARGUMENTS, "a method's argument", false);
    machine.uses.use(value, callers, result);
    return value;
  }

  private void declareSizes(Scheme scheme) {
    Set<Type.Var> shown = new LinkedHashSet<>();
    Types.addVariables(scheme.type(), shown);
    for (Predicate proviso : scheme.provisos()) {
      if (proviso.className().equals(Predicate.BITS)
          && proviso.arguments().get(0).resolve() instanceof Type.Var
          && proviso.arguments().get(1).resolve() instanceof Type.Var width) {
        shown.add(width);
      }
    }
    for (Type.Var variable : subject.scheme().variables()) {
      if (variable.kind() == Kind.Base.NUMERIC
          && (shown.contains(variable) || machine.settings.values().containsKey(variable.name()))) {
        Term size = size(variable);
        declared.put(variable, size);
        machine.sizes.bind(variable, size);
        machine.facts.assume(size.atLeast(0));
      }
    }
    machine.sizes.solve(scheme.provisos());
    for (Type.Var variable : subject.scheme().variables()) {
      if (variable.kind() == Kind.Base.NUMERIC) {
        Term value = machine.sizes.valueOf(variable);
        sizes.put(variable, value);
        if (value.isVariable()) {
          machine.facts.cast(value, Facts.Role.SIZE);
        }
      }
    }
    // Nobody can use a definition at sizes at which its own type makes no sense.
    Set<Type> seen = new HashSet<>();
    assumeDefined(scheme.type(), seen);
    scheme.provisos().forEach(p -> p.arguments().forEach(type -> assumeDefined(type, seen)));
  }

  private void assumeDefined(Type type, Set<Type> seen) {
    if (seen.size() > MAX_TYPES || Types.isGround(type) || !seen.add(type)) {
      return;
    }
    machine.sizes.conditionsOf(type).values().forEach(machine.facts::assume);
    type.arguments().forEach(argument -> assumeDefined(argument, seen));
    if (machine.packages.declarationOf(type) instanceof TypeDecl.Struct struct
        && !struct.isInterface()
        && type.arguments().size() == struct.parameters().size()) {
      for (FieldDecl field : struct.fields()) {
        if (field.scheme().isMonomorphic()) {
          assumeDefined(struct.schemeOf(field, type).type(), seen);
        }
      }
    }
  }

  private Term size(Type.Var variable) {
    BigInteger given = machine.settings.values().get(variable.name());
    return given != null ? machine.terms.number(given) : machine.sizes.valueOf(variable);
  }

  private Thunk dictionary(Predicate proviso) {
    GroundSolver.Solution solution =
        proviso.arguments().stream().allMatch(Types::isGround)
            ? solver.solve(List.of(), List.of(proviso))
            : null;
    if (solution != null) {
      return machine.defer(() -> machine.interpreter.closed(solution.dictionaries().get(0)));
    }
    String name = proviso.toString();
    return Thunk.of(
        machine.unknowns.make(
            source(Source.Kind.CALLER, name, "the result of a method of `" + name + "`", false),
            name,
            null));
  }

  /**
   * A module's flags and settings are constants; other arguments are signals until they must not
   * be.
   */
  private Value argument(int index, Type type, boolean isOfModule) {
    String name = subject.parameterName(index);
    TypeDecl declaration = machine.packages.declarationOf(type);
    boolean isSetting =
        declaration instanceof TypeDecl.Union
            || (declaration instanceof TypeDecl.Struct struct && !struct.isInterface());
    boolean isStatic =
        type.is(PreludeTypes.STRING)
            || type.is(PreludeTypes.REAL)
            || machine.settings.values().containsKey(name)
            || (isOfModule && isSetting && !subject.isSynthesized());
    return machine.unknowns.make(
        source(Source.Kind.ARGUMENT, name, "`" + name + "`", isStatic), name, type);
  }

  private Source source(Source.Kind kind, String name, String description, boolean isStatic) {
    if (isStatic || machine.settings.staticArguments().contains(name)) {
      staticArguments.add(name);
      return new Source(kind, Staging.CONSTANT.join(Staging.SUPPLIED));
    }
    Origin origin =
        subject.isSynthesized()
                && subject.parameters().stream()
                    .noneMatch(p -> p.isStatic() && p.name().equals(name))
            ? Origin.source(
                subject.span(), description + " is a port of `" + subject.name() + "`", null)
            : Origin.source(subject.span(), description + " may be known only at run time", name);
    return new Source(kind, Staging.signal(origin).join(Staging.SUPPLIED));
  }
}
