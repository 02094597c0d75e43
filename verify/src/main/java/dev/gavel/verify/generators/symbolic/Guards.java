package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.core.Guard;
import dev.gavel.frontend.core.Pattern;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.verify.generators.symbolic.Value.Truth;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Tests guards and matches patterns. Each test is made only where those before it can hold. */
final class Guards {
  /** Whether the guards hold, and the variables that they bind. */
  record Outcome(Truth holds, Environment environment) {}

  private final Machine machine;

  Guards(Machine machine) {
    this.machine = machine;
  }

  Outcome test(List<Guard> guards, Environment scope) {
    Outcome outcome = success(scope);
    for (Guard guard : guards) {
      outcome = then(outcome, inner -> test(guard, inner));
    }
    return outcome;
  }

  private Outcome test(Guard guard, Environment scope) {
    if (guard instanceof Guard.Matches matches) {
      return match(matches.pattern(), machine.interpreter.delay(matches.value(), scope), scope);
    }
    Value condition = machine.interpreter.evaluate(((Guard.Test) guard).condition(), scope);
    return new Outcome(machine.views.truth(condition), scope);
  }

  private Outcome success(Environment scope) {
    return new Outcome(Truth.of(machine.terms.truth(true)), scope);
  }

  private Outcome then(Outcome first, Function<Environment, Outcome> rest) {
    if (first.holds().canHold().isFalse()) {
      return first;
    }
    Outcome second = machine.given(first.holds(), () -> rest.apply(first.environment()));
    return new Outcome(first.holds().and(second.holds()), second.environment());
  }

  private Outcome match(Pattern pattern, Thunk value, Environment scope) {
    if (pattern instanceof Pattern.Bind bind) {
      return match(bind.pattern(), value, scope.with(bind.variable(), value));
    } else if (pattern instanceof Pattern.Satisfies test) {
      Value holds = machine.apply(machine.interpreter.delay(test.predicate(), scope), value);
      return new Outcome(machine.views.truth(holds), scope);
    } else if (pattern instanceof Pattern.Struct struct) {
      Outcome outcome = success(scope);
      for (int i = 0; i < struct.fields().size(); i++) {
        Pattern inner = struct.fields().get(i);
        Thunk field = machine.views.fieldLazily(value, i);
        outcome = then(outcome, bound -> match(inner, field, bound));
      }
      return outcome;
    } else if (pattern instanceof Pattern.Constructor constructor) {
      TypeDecl union = Objects.requireNonNull(machine.packages.declarationOf(constructor.type()));
      Value.Alternative alternative =
          machine.views.alternative(
              machine.force(value), (TypeDecl.Union) union, constructor.index());
      return then(
          new Outcome(alternative.isChosen(), scope),
          bound -> match(constructor.payload(), alternative.payload(), bound));
    }
    return success(scope);
  }
}
