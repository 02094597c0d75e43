package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables that a piece of code sees, and the call that it runs for. */
final class Environment {
  /**
   * The top-level definition that code belongs to.
   *
   * @param isVisible whether messages may point into it
   */
  record Owner(QualifiedName name, boolean isSubject, boolean isVisible) {}

  /** A variable's value, in a list of those in scope. */
  static final class Slot {
    final int id;
    final boolean isRecursive;
    final @Nullable Slot outer;
    Thunk value;

    private Slot(int id, Thunk value, boolean isRecursive, @Nullable Slot outer) {
      this.id = id;
      this.value = value;
      this.isRecursive = isRecursive;
      this.outer = outer;
    }
  }

  final Owner owner;
  final Map<Type.Var, Thunk> types;
  final @Nullable Activation activation;

  /** How many conditions that depend on sizes lie between here and the start. */
  final int forks;

  private final @Nullable Slot slots;

  private Environment(
      Owner owner,
      Map<Type.Var, Thunk> types,
      @Nullable Activation activation,
      int forks,
      @Nullable Slot slots) {
    this.owner = owner;
    this.types = types;
    this.activation = activation;
    this.forks = forks;
    this.slots = slots;
  }

  static Environment of(Owner owner) {
    return new Environment(owner, Map.of(), null, 0, null);
  }

  Environment with(Variable variable, Thunk value) {
    Slot slot = new Slot(variable.id(), value, false, slots);
    return new Environment(owner, types, activation, forks, slot);
  }

  /** Adds a variable whose value is filled in afterwards. */
  Environment declaring(Variable variable) {
    Slot slot = new Slot(variable.id(), Thunk.UNDEFINED, true, slots);
    return new Environment(owner, types, activation, forks, slot);
  }

  Environment forked() {
    return new Environment(owner, types, activation, forks + 1, slots);
  }

  /** Starts a call, whose first arguments are the types of {@code variables}. */
  Environment entering(Activation call, List<Type.Var> variables) {
    Map<Type.Var, Thunk> all = variables.isEmpty() ? types : new HashMap<>(types);
    for (int i = 0; i < variables.size(); i++) {
      all.put(variables.get(i), call.arguments().get(i));
    }
    return new Environment(owner, all, call, call.closure().namer().forks, slots);
  }

  Slot find(Variable variable) {
    for (Slot slot = slots; slot != null; slot = slot.outer) {
      if (slot.id == variable.id()) {
        return slot;
      }
    }
    // A method's body is evaluated even if its guard fails before it has bound everything.
    return new Slot(variable.id(), Thunk.UNDEFINED, false, null);
  }
}
