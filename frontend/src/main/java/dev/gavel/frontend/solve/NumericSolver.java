package dev.gavel.frontend.solve;

import dev.gavel.frontend.numeric.Arithmetic;
import dev.gavel.frontend.numeric.Sizes;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.NumericClass;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes one step on a numeric or string proviso, under the facts of the place that wants it. */
final class NumericSolver implements Matcher.Numbers {
  private final Solver solver;
  private final Unifier unifier;
  private final Map<Givens, Arithmetic> contexts = new HashMap<>();
  private final Set<Givens> underConstruction = new HashSet<>();
  private final Set<Type> projectionsInProgress = new HashSet<>();

  NumericSolver(Solver solver, Unifier unifier) {
    this.solver = solver;
    this.unifier = unifier;
  }

  @Override
  public Arithmetic.Verdict compare(Type first, Type second, Givens givens) {
    return context(givens).compare(first, second);
  }

  /** Decides a proviso, solving a variable if it forces one. */
  Arithmetic.Verdict decide(Predicate goal, Givens givens) {
    if (goal.arguments().get(0).kind() != Kind.Base.NUMERIC) {
      return equateOthers(goal, givens);
    }
    Arithmetic.Verdict quick = decideOnConstants(goal);
    if (quick != Arithmetic.Verdict.UNKNOWN) {
      return quick;
    }
    Arithmetic.Outcome outcome = context(givens).decide(goal);
    Arithmetic.Solution solution = outcome.solution();
    return solution == null || apply(solution) ? outcome.verdict() : Arithmetic.Verdict.UNKNOWN;
  }

  /** Most provisos are like {@code Add#(8, n, 32)}, and need no normal forms. */
  private Arithmetic.Verdict decideOnConstants(Predicate goal) {
    List<Type> arguments = goal.arguments();
    Type result = arguments.get(arguments.size() - 1);
    Type first = arguments.get(0);
    Type second = arguments.get(arguments.size() - 2);
    TypeFunction function = Objects.requireNonNull(NumericClass.named(goal.className())).function();
    if (function == null) {
      return equateWithConstant(first, result);
    }
    if (first instanceof Type.Num left && second instanceof Type.Num right) {
      BigInteger value = function.evaluate(left.value(), right.value());
      return value == null
          ? Arithmetic.Verdict.FAILS
          : equateWithConstant(new Type.Num(value), result);
    }
    Type known = first instanceof Type.Num ? first : second;
    if (function == TypeFunction.ADD
        && result instanceof Type.Num sum
        && known instanceof Type.Num part) {
      BigInteger value = TypeFunction.SUB.evaluate(sum.value(), part.value());
      return value == null
          ? Arithmetic.Verdict.FAILS
          : equateWithConstant(new Type.Num(value), first instanceof Type.Num ? second : first);
    }
    return Arithmetic.Verdict.UNKNOWN;
  }

  private Arithmetic.Verdict equateWithConstant(Type constant, Type other) {
    if (!(constant instanceof Type.Num)) {
      return Arithmetic.Verdict.UNKNOWN;
    }
    if (other instanceof Type.Num) {
      return constant.equals(other) ? Arithmetic.Verdict.HOLDS : Arithmetic.Verdict.FAILS;
    }
    return other instanceof Type.Meta meta && unifier.bind(meta, constant)
        ? Arithmetic.Verdict.HOLDS
        : Arithmetic.Verdict.UNKNOWN;
  }

  private Arithmetic.Verdict equateOthers(Predicate goal, Givens givens) {
    Type left = goal.arguments().get(0);
    Type right = goal.arguments().get(1);
    if (givens.facts().contains(goal)
        || givens.facts().contains(NumericClass.EQUAL.of(right, left))) {
      return Arithmetic.Verdict.HOLDS;
    }
    List<Predicate> deferred = new ArrayList<>();
    if (!unifier.unify(projected(left, givens), projected(right, givens), deferred)) {
      return Arithmetic.Verdict.FAILS;
    }
    return deferred.isEmpty() ? Arithmetic.Verdict.HOLDS : Arithmetic.Verdict.UNKNOWN;
  }

  /** Solves a variable that stuck provisos force together. Returns whether it did. */
  boolean combine(List<Wanted> stuck) {
    Map<Givens, List<Predicate>> groups = new LinkedHashMap<>();
    for (Wanted wanted : stuck) {
      Predicate goal = wanted.predicate();
      if (goal.isNumeric()
          && !wanted.isRefuted()
          && goal.arguments().get(0).kind() == Kind.Base.NUMERIC) {
        groups.computeIfAbsent(wanted.givens(), unused -> new ArrayList<>()).add(goal);
      }
    }
    for (Map.Entry<Givens, List<Predicate>> group : groups.entrySet()) {
      Arithmetic.Solution solution =
          group.getValue().size() < 2 ? null : context(group.getKey()).combine(group.getValue());
      if (solution != null && apply(solution)) {
        return true;
      }
    }
    return false;
  }

  private boolean apply(Arithmetic.Solution solution) {
    List<Predicate> deferred = new ArrayList<>();
    return unifier.unify(solution.variable(), solution.value(), deferred) && deferred.isEmpty();
  }

  private Arithmetic context(Givens givens) {
    Arithmetic context = contexts.get(givens);
    if (context != null) {
      return context;
    }
    Sizes sizes = application -> project(application, givens);
    if (!underConstruction.add(givens)) {
      // Reducing a SizeOf inside the facts has come back here; it must do without them.
      return new Arithmetic(List.of(), sizes, unifier::levelOf);
    }
    try {
      context = new Arithmetic(givens.facts(), sizes, unifier::levelOf);
    } finally {
      underConstruction.remove(givens);
    }
    if (!givens.hasMetas()) {
      contexts.put(givens, context);
    }
    return context;
  }

  private Type projected(Type type, Givens givens) {
    Type result = project(type, givens);
    return result == null ? type : result;
  }

  /** Returns what the instances and givens make of a {@link Projection}, if that is known. */
  private @Nullable Type project(Type application, Givens givens) {
    if (!Projection.isProjection(application) || !projectionsInProgress.add(application)) {
      return null;
    }
    int mark = unifier.mark();
    try {
      Projection projection = Projection.of(application, solver);
      solver.solve(List.of(new Wanted(projection.proviso(), givens, Span.NONE)));
      Type result = Types.zonk(projection.result());
      return Types.hasMetas(result) || Types.mentions(result, application) ? null : result;
    } finally {
      unifier.rollback(mark);
      projectionsInProgress.remove(application);
    }
  }
}
