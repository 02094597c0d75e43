package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A function of types and values. */
sealed interface Callable extends Value {
  int arity();

  /** One that the elaborator implements itself. */
  record Native(int arity, Function<List<Thunk>, Value> body) implements Callable {}

  /** One that has been given some of its arguments. */
  record Curried(Callable function, List<Thunk> given) implements Callable {
    @Override
    public int arity() {
      return function.arity() - given.size();
    }
  }

  /**
   * One from the source. Directly nested lambdas count as one.
   *
   * @param namer the environment of the code that mentioned the function
   * @param global its name, if it is a top-level definition
   */
  record Closure(
      List<Type.Var> types,
      List<Variable> parameters,
      Core body,
      Environment environment,
      Environment namer,
      @Nullable QualifiedName global)
      implements Callable {
    static Closure of(
        Core lambda, Environment environment, Environment namer, @Nullable QualifiedName global) {
      List<Type.Var> types = List.of();
      Core body = lambda;
      if (body instanceof Core.TypeLambda abstraction) {
        types = abstraction.parameters();
        body = abstraction.body();
      }
      List<Variable> parameters = new ArrayList<>();
      while (body instanceof Core.Lambda inner) {
        parameters.addAll(inner.parameters());
        body = inner.body();
      }
      return new Closure(types, parameters, body, environment, namer, global);
    }

    @Override
    public int arity() {
      return types.size() + parameters.size();
    }

    Closure namedBy(Environment place) {
      return new Closure(types, parameters, body, environment, place, global);
    }

    boolean sharesCodeWith(Closure other) {
      return body == other.body;
    }

    boolean isSameAs(Closure other) {
      return sharesCodeWith(other) && (global != null || environment == other.environment);
    }
  }
}
