package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.diag.CompileError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The local variables and type variables in scope. Look-ups take constant time. */
final class Environment {
  /** A local variable and its type, or the {@code fault} that keeps the type from being known. */
  record Local(Variable variable, Scheme scheme, @Nullable CompileError fault) {}

  /** What was in scope at some moment. */
  record Mark(int declarations, Map<String, Type> types) {}

  private record Shadowed(String name, @Nullable Local previous) {}

  private final Map<String, Local> locals = new HashMap<>();
  private final List<Shadowed> history = new ArrayList<>();
  private final Set<String> typeNames = new HashSet<>();
  private Map<String, Type> types = Map.of();

  @Nullable Local find(String name) {
    return locals.get(name);
  }

  Set<String> names() {
    return locals.keySet();
  }

  void declare(Variable variable, Scheme scheme) {
    add(new Local(variable, scheme, null));
  }

  void declareFaulty(Variable variable, CompileError fault) {
    add(new Local(variable, Scheme.monomorphic(PreludeTypes.VOID), fault));
  }

  private void add(Local local) {
    String name = local.variable().name();
    history.add(new Shadowed(name, locals.put(name, local)));
  }

  void declare(Variable variable, Type type) {
    declare(variable, Scheme.monomorphic(type));
  }

  Map<String, Type> types() {
    return types;
  }

  Set<String> typeNamesEverDeclared() {
    return typeNames;
  }

  void declareTypes(Map<String, Type> added) {
    if (!added.isEmpty()) {
      types = new HashMap<>(types);
      types.putAll(added);
      typeNames.addAll(added.keySet());
    }
  }

  Mark mark() {
    return new Mark(history.size(), types);
  }

  /** Forgets everything declared since {@code mark}. */
  void restore(Mark mark) {
    while (history.size() > mark.declarations()) {
      Shadowed last = history.remove(history.size() - 1);
      if (last.previous() == null) {
        locals.remove(last.name());
      } else {
        locals.put(last.name(), last.previous());
      }
    }
    types = mark.types();
  }
}
