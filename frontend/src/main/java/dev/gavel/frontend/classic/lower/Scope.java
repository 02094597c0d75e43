package dev.gavel.frontend.classic.lower;

import dev.gavel.frontend.syntax.Fixity;
import dev.gavel.frontend.syntax.Name;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names in sight, kept to learn which definitions of a {@code let} use which. */
final class Scope {
  /** Told of each use of the names that a scope binds. */
  interface Observer {
    void used(String name);
  }

  final Map<String, Fixity> fixities;
  private final @Nullable Scope parent;
  private final @Nullable Observer observer;
  private final Set<String> names = new HashSet<>();

  private Scope(Map<String, Fixity> fixities, @Nullable Scope parent, @Nullable Observer observer) {
    this.fixities = fixities;
    this.parent = parent;
    this.observer = observer;
  }

  static Scope topLevel(Map<String, Fixity> fixities) {
    return new Scope(fixities, null, null);
  }

  Scope nested() {
    return new Scope(fixities, this, null);
  }

  Scope observed(Observer newObserver) {
    return new Scope(fixities, this, newObserver);
  }

  void declare(String name) {
    names.add(name);
  }

  /** Notes a use of {@code name}, and returns whether this package binds it. */
  boolean use(Name name) {
    for (Scope scope = this; scope != null && name.qualifier() == null; scope = scope.parent) {
      if (scope.names.contains(name.text())) {
        if (scope.observer != null) {
          scope.observer.used(name.text());
        }
        return true;
      }
    }
    return false;
  }
}
