package dev.gavel.frontend.solve;

import dev.gavel.frontend.numeric.Arithmetic;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import java.util.List;
import java.util.Map;

/** Compares types, and matches them against instance heads, without solving any variable. */
final class Matcher {
  /** Compares two numeric types that are not plainly equal or plainly different. */
  interface Numbers {
    Arithmetic.Verdict compare(Type first, Type second, Givens givens);
  }

  private final Numbers numbers;
  private final Givens givens;
  private final boolean isLiteral;

  Matcher(Numbers numbers, Givens givens) {
    this(numbers, givens, false);
  }

  private Matcher(Numbers numbers, Givens givens, boolean isLiteral) {
    this.isLiteral = isLiteral;
    this.numbers = numbers;
    this.givens = givens;
  }

  /** Returns a matcher to which arithmetic in a head fits only arithmetic of the same shape. */
  Matcher literal() {
    return new Matcher(numbers, givens, true);
  }

  /** Compares the arguments of two provisos at some positions. */
  Match compare(Predicate first, Predicate second, List<Integer> positions) {
    Match match = Match.YES;
    for (int i = 0; i < positions.size() && match != Match.NO; i++) {
      int position = positions.get(i);
      match = match.and(compare(first.arguments().get(position), second.arguments().get(position)));
    }
    return match;
  }

  private Match compare(Type first, Type second) {
    Type left = first.resolve();
    Type right = second.resolve();
    if (Types.isSameObject(left, right) || (!isStructured(left) && left.equals(right))) {
      return Match.YES;
    }
    if (!left.kind().equals(right.kind()) || (isRigidLeaf(left) && isRigidLeaf(right))) {
      return Match.NO;
    }
    if (left.kind() == Kind.Base.NUMERIC) {
      return switch (numbers.compare(left, right, givens)) {
        case HOLDS -> Match.YES;
        case FAILS -> Match.NO;
        case UNKNOWN -> undecided(left, right);
      };
    }
    if (left.kind() == Kind.Base.STRING) {
      return undecided(left, right);
    }
    if (left instanceof Type.App leftApp && right instanceof Type.App rightApp) {
      Match function = compare(leftApp.function(), rightApp.function());
      return function == Match.NO
          ? function
          : function.and(compare(leftApp.argument(), rightApp.argument()));
    }
    if (Types.mentions(left, right) || Types.mentions(right, left)) {
      return Match.NO;
    }
    if (left instanceof Type.Meta || right instanceof Type.Meta) {
      return Match.NOT_YET;
    }
    return left instanceof Type.Var || right instanceof Type.Var
        ? Match.FOR_SOME_VARIABLES
        : Match.NO;
  }

  /** Such a type is compared part by part, so comparing it whole first would be quadratic. */
  private static boolean isStructured(Type type) {
    return type instanceof Type.App
        && !(type.kind() == Kind.Base.NUMERIC || type.kind() == Kind.Base.STRING);
  }

  private static boolean isRigidLeaf(Type type) {
    return type instanceof Type.Con || type instanceof Type.Num || type instanceof Type.Str;
  }

  private static Match undecided(Type left, Type right) {
    return Types.hasMetas(left) || Types.hasMetas(right) ? Match.NOT_YET : Match.FOR_SOME_VARIABLES;
  }

  /** Matches an instance's head against a goal at some positions, binding the head's variables. */
  Match match(
      Predicate head, Predicate goal, List<Integer> positions, Map<Type.Var, Type> bindings) {
    Match match = Match.YES;
    for (int i = 0; i < positions.size() && match != Match.NO; i++) {
      int position = positions.get(i);
      match =
          match.and(
              match(head.arguments().get(position), goal.arguments().get(position), bindings));
    }
    return match;
  }

  private Match match(Type pattern, Type type, Map<Type.Var, Type> bindings) {
    Type target = type.resolve();
    if (pattern instanceof Type.Var variable) {
      if (!variable.kind().equals(target.kind())) {
        return Match.NO;
      }
      Type earlier = bindings.putIfAbsent(variable, target);
      return earlier == null ? Match.YES : compare(earlier, target);
    }

    if (!(pattern instanceof Type.App app)) {
      return compare(pattern, target);
    }
    if (!isLiteral && TypeFunction.of(pattern) != null) {
      // Arithmetic in a head fits any number; choosing the instance then demands the equation.
      return Types.isGround(pattern) ? compare(pattern, target) : Match.YES;
    }
    if (target instanceof Type.App targetApp) {
      Match function = match(app.function(), targetApp.function(), bindings);
      return function == Match.NO
          ? function
          : function.and(match(app.argument(), targetApp.argument(), bindings));
    }
    if (target instanceof Type.Meta) {
      return Match.NOT_YET;
    }
    return target instanceof Type.Var ? Match.FOR_SOME_VARIABLES : Match.NO;
  }
}
