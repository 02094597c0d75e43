package dev.gavel.frontend.declare;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import java.util.ArrayList;
import java.util.List;

/** The variables of generated code. Their numbers are negative, and so unlike any of inference. */
final class Binders {
  /** The dictionary that is being defined, or whose class's method is. */
  static final Variable SELF = new Variable(-1, "$self");

  // The three families below take turns, so that each is unbounded.
  private static final int FAMILIES = 3;

  private Binders() {}

  static List<Variable> instanceDictionaries(List<Predicate> provisos) {
    return dictionaries(provisos, 0);
  }

  static List<Variable> methodDictionaries(List<Predicate> provisos) {
    return dictionaries(provisos, 1);
  }

  static Variable temporary(int number) {
    return variable(2, number, "$value");
  }

  private static List<Variable> dictionaries(List<Predicate> provisos, int family) {
    List<Variable> variables = new ArrayList<>();
    for (Predicate proviso : provisos) {
      if (!proviso.isNumeric()) {
        variables.add(variable(family, variables.size(), "$" + proviso.className().name()));
      }
    }
    return variables;
  }

  private static Variable variable(int family, int number, String name) {
    return new Variable(SELF.id() - 1 - family - FAMILIES * number, name);
  }

  static List<Core> uses(List<Variable> variables) {
    List<Core> uses = new ArrayList<>();
    for (Variable variable : variables) {
      uses.add(new Core.Local(variable));
    }
    return uses;
  }

  static Core abstracted(List<Type.Var> types, List<Variable> dictionaries, Core body) {
    return Core.typeLambda(types, Core.lambda(dictionaries, body));
  }
}
