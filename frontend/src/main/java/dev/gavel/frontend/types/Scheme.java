package dev.gavel.frontend.types;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A polymorphic type. A value of it takes one type argument for each variable, then one dictionary
 * for each proviso that is not {@linkplain Predicate#isNumeric numeric}.
 */
public record Scheme(List<Type.Var> variables, List<Predicate> provisos, Type type) {
  public Scheme {
    variables = List.copyOf(variables);
    provisos = List.copyOf(provisos);
  }

  public static Scheme monomorphic(Type type) {
    return new Scheme(List.of(), List.of(), type);
  }

  /**
   * Quantifies every variable that is not in {@code outer}, in order of first occurrence in the
   * type and then in the provisos.
   */
  public static Scheme quantify(List<Predicate> provisos, Type type, Collection<Type.Var> outer) {
    Set<Type.Var> variables = new LinkedHashSet<>();
    Types.addVariables(type, variables);
    for (Predicate proviso : provisos) {
      proviso.addVariables(variables);
    }
    variables.removeAll(outer);
    return new Scheme(new ArrayList<>(variables), provisos, type);
  }

  public boolean isMonomorphic() {
    return variables.isEmpty() && provisos.isEmpty();
  }

  /** Returns the provisos and type with {@code arguments} for the variables, and no variables. */
  public Scheme instantiate(List<? extends Type> arguments) {
    return replaced(List.of(), Types.bind(variables, arguments));
  }

  /** Replaces free variables, renumbering any quantified variable that would capture. */
  public Scheme substitute(Map<Type.Var, ? extends Type> replacements) {
    if (variables.isEmpty()) {
      return replaced(variables, replacements);
    }
    Set<Type.Var> taken = new HashSet<>(variables);
    Set<Type.Var> incoming = new HashSet<>();
    for (Type replacement : replacements.values()) {
      Types.addVariables(replacement, incoming);
    }
    taken.addAll(incoming);
    Map<Type.Var, Type> all = new HashMap<>(replacements);
    List<Type.Var> renamed = new ArrayList<>();
    for (Type.Var variable : variables) {
      Type.Var fresh = variable;
      // Negative numbers are never handed out by inference.
      for (int id = -1; incoming.contains(variable) && !taken.add(fresh); id--) {
        fresh = new Type.Var(variable.name(), id, variable.kind());
      }
      renamed.add(fresh);
      all.put(variable, fresh);
    }
    return replaced(renamed, all);
  }

  public Scheme zonk() {
    List<Predicate> zonked = new ArrayList<>(provisos.size());
    for (Predicate proviso : provisos) {
      zonked.add(proviso.zonk());
    }
    return new Scheme(variables, zonked, Types.zonk(type));
  }

  private Scheme replaced(List<Type.Var> quantified, Map<Type.Var, ? extends Type> replacements) {
    List<Predicate> newProvisos = new ArrayList<>(provisos.size());
    for (Predicate proviso : provisos) {
      newProvisos.add(proviso.substitute(replacements));
    }
    return new Scheme(quantified, newProvisos, Types.substitute(type, replacements));
  }

  @Override
  public String toString() {
    return TypePrinter.print(this);
  }
}
