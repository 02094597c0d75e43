package dev.gavel.verify.generators.replay;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.InstanceDecl;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.generators.symbolic.TypeMatcher;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A polymorphic value, given types and dictionaries that meet its provisos.
 *
 * @param type has no variables
 * @param sizes what its numeric types have become
 */
record Grounding(Core code, Type type, Map<String, BigInteger> sizes) {
  private static final int DEFAULT_WIDTH = 8;

  /** What is tried for a type variable, given the width that it should have. */
  private static final List<UnaryOperator<Type>> CANDIDATES =
      List.of(
          PreludeTypes::bit,
          width -> Types.apply(PreludeTypes.INT, width),
          width -> PreludeTypes.INTEGER,
          width -> PreludeTypes.BOOL);

  /** Picks types that agree with {@code fixed} and the sizes. Returns null if it finds none. */
  static @Nullable Grounding choose(
      Core code,
      Scheme scheme,
      Map<Type.Var, Type> fixed,
      Map<String, BigInteger> sizes,
      Packages packages,
      GroundSolver solver) {
    Map<Type.Var, Type> given = new HashMap<>(fixed);
    Map<Type.Var, Type> numbers = numbers(scheme, sizes);
    for (Predicate proviso : scheme.provisos()) {
      if (!proviso.isNumeric() && !proviso.className().isInPrelude()) {
        takeFromInstance(proviso.substitute(given).substitute(numbers), given, packages, solver);
      }
    }
    Grounding found =
        given.size() > fixed.size() ? complete(code, scheme, given, sizes, solver) : null;
    return found != null ? found : complete(code, scheme, fixed, sizes, solver);
  }

  private static Map<Type.Var, Type> numbers(Scheme scheme, Map<String, BigInteger> sizes) {
    Map<Type.Var, Type> numbers = new HashMap<>();
    for (Type.Var size : scheme.variables()) {
      if (size.kind() == Kind.Base.NUMERIC) {
        numbers.put(size, new Type.Num(sizes.getOrDefault(size.name(), BigInteger.ONE)));
      }
    }
    return numbers;
  }

  /**
   * Gives the variables in a proviso the types of the first instance that suits its other
   * arguments.
   */
  private static void takeFromInstance(
      Predicate proviso, Map<Type.Var, Type> types, Packages packages, GroundSolver solver) {
    for (InstanceDecl instance : packages.instances(proviso.className())) {
      List<Type> head = instance.head().arguments();
      Map<Type.Var, Type> bindings = new HashMap<>();
      for (int i = 0; i < head.size(); i++) {
        if (Types.isGround(proviso.arguments().get(i))) {
          TypeMatcher.match(head.get(i), proviso.arguments().get(i), bindings);
        }
      }
      Scheme own = new Scheme(instance.variables(), instance.provisos(), PreludeTypes.VOID);
      instance
          .variables()
          .forEach(v -> bindings.putIfAbsent(v, pick(v, own, Map.of(), PreludeTypes::bit)));
      Map<Type.Var, Type> chosen = new HashMap<>();
      for (int i = 0; i < head.size(); i++) {
        TypeMatcher.match(
            proviso.arguments().get(i),
            solver.normalize(Types.substitute(head.get(i), bindings)),
            chosen);
      }
      if (solver.solve(List.of(), List.of(proviso.substitute(chosen))) != null) {
        types.putAll(chosen);
        return;
      }
    }
  }

  private static @Nullable Grounding complete(
      Core code,
      Scheme scheme,
      Map<Type.Var, Type> fixed,
      Map<String, BigInteger> sizes,
      GroundSolver solver) {
    Set<Type.Var> shown = new LinkedHashSet<>();
    Types.addVariables(scheme.type(), shown);
    for (UnaryOperator<Type> candidate : CANDIDATES) {
      // The provisos get a chance to determine what the type does not show.
      for (int eagerness = 0; eagerness < 3; eagerness++) {
        Map<Type.Var, Type> types = new HashMap<>(fixed);
        for (Type.Var variable : scheme.variables()) {
          int needed = shown.contains(variable) ? 0 : variable.kind() == Kind.Base.NUMERIC ? 1 : 2;
          if (needed <= eagerness) {
            types.putIfAbsent(variable, pick(variable, scheme, sizes, candidate));
          }
        }
        Grounding found = of(code, scheme, types, solver);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private static Type pick(
      Type.Var variable,
      Scheme scheme,
      Map<String, BigInteger> sizes,
      UnaryOperator<Type> candidate) {
    if (variable.kind() == Kind.Base.NUMERIC) {
      return new Type.Num(sizes.getOrDefault(variable.name(), BigInteger.ONE));
    } else if (variable.kind() == Kind.Base.STRING) {
      return new Type.Str(variable.name());
    } else if (variable.kind() instanceof Kind.Arrow arrow) {
      return arrow.parameter() == Kind.Base.NUMERIC ? PreludeTypes.BIT : PreludeTypes.MODULE;
    }
    for (Predicate proviso : scheme.provisos()) {
      if (proviso.className().equals(Predicate.BITS)
          && proviso.arguments().get(0).resolve().equals(variable)) {
        return candidate.apply(
            Types.substitute(proviso.arguments().get(1), numbers(scheme, sizes)));
      }
    }
    return candidate.apply(Types.number(DEFAULT_WIDTH));
  }

  /** Solves the provisos for the variables that {@code types} lacks. */
  static @Nullable Grounding of(
      Core code, Scheme scheme, Map<Type.Var, Type> types, GroundSolver solver) {
    List<Type.Var> open = scheme.variables().stream().filter(v -> !types.containsKey(v)).toList();
    GroundSolver.Solution solution =
        solver.solve(open, scheme.provisos().stream().map(p -> p.substitute(types)).toList());
    if (solution == null) {
      return null;
    }
    Map<Type.Var, Type> all = new HashMap<>(types);
    all.putAll(Types.bind(open, solution.types()));
    List<Type> arguments = Types.substitute(scheme.variables(), all);
    Map<String, BigInteger> sizes = new HashMap<>();
    for (Type.Var variable : scheme.variables()) {
      if (all.get(variable) instanceof Type.Num number) {
        sizes.put(variable.name(), number.value());
      }
    }
    return new Grounding(
        Core.apply(Core.applyTypes(code, arguments), solution.dictionaries(), Span.NONE),
        solver.normalize(Types.substitute(scheme.type(), all)),
        sizes);
  }
}
