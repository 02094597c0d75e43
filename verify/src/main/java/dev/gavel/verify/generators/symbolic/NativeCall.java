package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.verify.arithmetic.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of a primitive, or of a library function that has a summary. Types are numbered in the
 * order of the declaration's scheme, and arguments apart from them and from the dictionaries.
 */
record NativeCall(Machine machine, ValueDecl declaration, List<Thunk> given, Environment namer) {
  /** The number of types and dictionaries that come before the arguments. */
  static int implicitCount(Scheme scheme) {
    return scheme.variables().size()
        + (int) scheme.provisos().stream().filter(proviso -> !proviso.isNumeric()).count();
  }

  String name() {
    return declaration.name().name();
  }

  List<Thunk> arguments() {
    return given.subList(implicitCount(declaration.scheme()), given.size());
  }

  Thunk argument(int index) {
    return arguments().get(index);
  }

  Value force(int index) {
    return machine.force(argument(index));
  }

  Value last() {
    return machine.force(given.get(given.size() - 1));
  }

  Term size(int index) {
    return machine.views.size(type(index));
  }

  Value.Int integer(int index) {
    return machine.views.integer(force(index));
  }

  Term number(int index) {
    return integer(index).value();
  }

  Value.Truth truth(int index) {
    return machine.views.truth(force(index));
  }

  Sequence sequence(int index) {
    return machine.sequences.of(force(index));
  }

  /** What the function's monad makes; null for a monad that the source defines. */
  Value.@Nullable Product product() {
    List<Type.Var> variables = declaration.scheme().variables();
    for (int i = 0; i < variables.size(); i++) {
      if (variables.get(i).kind() instanceof Kind.Arrow) {
        if (type(i).is(PreludeTypes.MODULE)) {
          return Value.Product.MODULE;
        }
        return type(i).is(PreludeTypes.ACTION_VALUE) ? Value.Product.ACTION : null;
      }
    }
    return null;
  }

  /** Evaluates the library's code after all. */
  Value unsummarized() {
    return machine.interpreter.callCode(declaration.name(), given, namer);
  }

  private Type type(int index) {
    Kind kind = declaration.scheme().variables().get(index).kind();
    return machine.views.type(machine.force(given.get(index)), kind);
  }
}
