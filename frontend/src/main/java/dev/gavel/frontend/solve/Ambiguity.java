package dev.gavel.frontend.solve;

import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the variables of a scheme that no use of it could determine. */
public final class Ambiguity {
  /** Once the types {@code from} are known, so are the types {@code to}. */
  private record Rule(List<Type> from, List<Type> to) {}

  private final Packages packages;
  private final Set<Type.Var> quantified;
  private final Set<Type> known = new HashSet<>();
  private final List<Rule> rules = new ArrayList<>();

  private Ambiguity(Packages packages, List<Type.Var> quantified) {
    this.packages = packages;
    this.quantified = new HashSet<>(quantified);
  }

  /** Returns the variables that follow neither from the type nor, by dependencies, from those. */
  public static List<Type.Var> undetermined(Scheme scheme, Packages packages) {
    Ambiguity ambiguity = new Ambiguity(packages, scheme.variables());
    Set<Type.Var> used = new HashSet<>();
    Types.addVariables(scheme.type(), used);
    ambiguity.learn(Types.substitute(scheme.type(), Map.of()));
    for (Predicate proviso : scheme.provisos()) {
      proviso.addVariables(used);
      ambiguity.addRules(proviso.zonk());
    }
    ambiguity.applyRules();
    List<Type.Var> undetermined = new ArrayList<>();
    for (Type.Var variable : scheme.variables()) {
      if (used.contains(variable) && !ambiguity.known.contains(variable)) {
        undetermined.add(variable);
      }
    }
    return undetermined;
  }

  private void addRules(Predicate proviso) {
    TypeDecl.TypeClass declaration = packages.typeClass(proviso.className());
    for (TypeDecl.Dependency dependency : declaration.dependencies()) {
      rules.add(new Rule(select(proviso, dependency.from()), select(proviso, dependency.to())));
    }
    Map<Type.Var, Type> bindings = Types.bind(declaration.parameters(), proviso.arguments());
    for (Predicate superclass : declaration.superclasses()) {
      addRules(superclass.substitute(bindings));
    }
  }

  private static List<Type> select(Predicate proviso, List<Integer> positions) {
    List<Type> types = new ArrayList<>();
    for (int position : positions) {
      types.add(proviso.arguments().get(position));
    }
    return types;
  }

  private void applyRules() {
    int i = 0;
    while (i < rules.size()) {
      if (areKnown(rules.get(i).from())) {
        for (Type type : rules.remove(i).to()) {
          learn(type);
        }
        i = 0;
      } else {
        i++;
      }
    }
  }

  private boolean areKnown(List<Type> types) {
    for (Type written : types) {
      Type type = Types.zonk(written);
      boolean isKnown =
          known.contains(type)
              || (type instanceof Type.App app
                  ? areKnown(List.of(app.function(), app.argument()))
                  : !(type instanceof Type.Var variable && quantified.contains(variable)));
      if (!isKnown) {
        return false;
      }
    }
    return true;
  }

  private void learn(Type type) {
    if (type instanceof Type.Alias alias) {
      for (Type argument : alias.written()) {
        learn(argument);
      }
      learn(alias.expansion());
    }
    if (!known.add(type) || !(type instanceof Type.App app)) {
      return;
    }
    TypeFunction function = TypeFunction.of(type);
    List<Type> arguments = type.arguments();
    if (function == null || function == TypeFunction.EXP) {
      learn(app.function());
      learn(app.argument());
    } else if (function == TypeFunction.ADD
        || function == TypeFunction.SUB
        || function == TypeFunction.MUL) {
      boolean isDoubled = arguments.get(0).equals(arguments.get(1)) && function == TypeFunction.ADD;
      rules.add(new Rule(isDoubled ? List.of() : arguments.subList(0, 1), arguments.subList(1, 2)));
      rules.add(new Rule(arguments.subList(1, 2), arguments.subList(0, 1)));
    }
  }
}
