package dev.gavel.frontend.declare;

import dev.gavel.frontend.symbols.InstanceDecl;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.types.Type;
import java.util.List;
import java.util.Map;

/**
 * An instance of the package being checked, whose dictionary has yet to be built.
 *
 * @param arguments those of the head, with their aliases
 * @param determined the type that each written variable no longer in the instance stands for
 */
record OwnInstance(
    InstanceDecl declaration, List<Type> arguments, Map<Type.Var, Type> determined, Origin origin) {
  /** Where the methods come from. */
  sealed interface Origin {}

  /** An {@code instance} declaration. */
  record Written(List<Binding> members) implements Origin {}

  /** An entry in the {@code deriving} list of a type. */
  record Derived(Derivation derivation) implements Origin {}
}
