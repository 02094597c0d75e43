package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The local variables and type variables in scope. Look-ups take constant time. */
final class Environment {
  /** A local variable and its type. */
  record Local(Variable variable, Scheme scheme) {}

  /** What was in scope at some moment. */
  record Mark(int declarations, Map<String, Type> types) {}

  private record Shadowed(String name, @Nullable Local previous) {}

  private final Map<String, Local> locals = new HashMap<>();
  private final List<Shadowed> history = new ArrayList<>();
  private Map<String, Type> types = Map.of();

  @Nullable Local find(String name) {
    return locals.get(name);
  }

  void declare(Variable variable, Scheme scheme) {
    String name = variable.name();
    history.add(new Shadowed(name, locals.put(name, new Local(variable, scheme))));
  }

  void declare(Variable variable, Type type) {
    declare(variable, Scheme.monomorphic(type));
  }

  Map<String, Type> types() {
    return types;
  }

  void declareTypes(Map<String, Type> added) {
    if (!added.isEmpty()) {
      types = new HashMap<>(types);
      types.putAll(added);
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
