package dev.gavel.frontend.infer;

import dev.gavel.frontend.solve.Solver;
import dev.gavel.frontend.solve.Wanted;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.NumericClass;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses a type for each literal or index whose provisos alone do not decide it. */
final class Defaulting {
  private static final Type WORD = PreludeTypes.bit(Types.number(32));

  private final Solver solver;
  private final Map<Type.Meta, List<Wanted>> mentions = new LinkedHashMap<>();
  private final Set<Type.Meta> dependent = new HashSet<>();

  Defaulting(Solver solver, List<Wanted> unsolved) {
    this.solver = solver;
    for (Wanted wanted : unsolved) {
      Predicate predicate = wanted.predicate();
      for (Type.Meta meta : predicate.metas()) {
        mentions.computeIfAbsent(meta, unused -> new ArrayList<>()).add(wanted);
      }
      if (!predicate.isNumeric()) {
        noteDependents(predicate);
      }
    }
  }

  private void noteDependents(Predicate predicate) {
    TypeDecl.TypeClass typeClass = solver.packages().typeClass(predicate.className());
    for (TypeDecl.Dependency dependency : typeClass.dependencies()) {
      for (int position : dependency.to()) {
        Types.addMetas(predicate.arguments().get(position), dependent);
      }
    }
  }

  /** Returns whether any type was chosen. One that another would determine is left for last. */
  boolean apply() {
    boolean chosen = false;
    for (Type.Meta meta : mentions.keySet()) {
      chosen |= !dependent.contains(meta) && choose(meta);
    }
    if (chosen) {
      return true;
    }
    // A choice may decide the others in its provisos, so those wait for the next round.
    Set<Wanted> affected = new HashSet<>();
    for (Map.Entry<Type.Meta, List<Wanted>> entry : mentions.entrySet()) {
      Type.Meta meta = entry.getKey();
      if (dependent.contains(meta)
          && entry.getValue().stream().noneMatch(affected::contains)
          && choose(meta)) {
        affected.addAll(entry.getValue());
      }
    }
    return !affected.isEmpty() || equateSides();
  }

  /** Equal squares have equal sides, which the solver's linear arithmetic cannot see. */
  private boolean equateSides() {
    int before = solver.unifier().mark();
    for (List<Wanted> wanteds : mentions.values()) {
      Predicate equation = wanteds.get(0).predicate();
      if (NumericClass.named(equation.className()) == NumericClass.EQUAL) {
        Type left = sideOf(equation.arguments().get(0));
        Type right = sideOf(equation.arguments().get(1));
        if (left != null && right != null) {
          solver.unifier().unify(left, right, new ArrayList<>());
        }
      }
    }
    return solver.unifier().mark() != before;
  }

  private static @Nullable Type sideOf(Type square) {
    List<Type> factors = square.arguments();
    return TypeFunction.of(square) == TypeFunction.MUL && factors.get(0).equals(factors.get(1))
        ? factors.get(0)
        : null;
  }

  private boolean choose(Type.Meta meta) {
    List<Wanted> wanteds = mentions.getOrDefault(meta, List.of());
    if (meta.solution() != null) {
      return false;
    }
    for (Type candidate : candidates(meta, wanteds)) {
      if (mayAllHold(solver.trial(meta, candidate, wanteds))) {
        return solver.unifier().unify(meta, candidate, new ArrayList<>());
      }
    }
    return false;
  }

  private static boolean mayAllHold(List<Wanted> left) {
    for (Wanted wanted : left) {
      if (wanted.isRefuted() || !ProvisoErrors.isUndecided(wanted.predicate())) {
        return false;
      }
    }
    return true;
  }

  private static Set<Type> candidates(Type.Meta meta, List<Wanted> wanteds) {
    Set<Type> candidates = new LinkedHashSet<>();
    for (Wanted wanted : wanteds) {
      Predicate predicate = wanted.predicate();
      List<Type> arguments = predicate.arguments();
      if (!predicate.className().isInPrelude() || !arguments.contains(meta)) {
        continue;
      }
      candidates.addAll(
          switch (predicate.className().name()) {
            case PreludeCalls.LITERAL, PreludeCalls.ARITH ->
                List.of(PreludeTypes.INTEGER, WORD, PreludeTypes.REAL);
            case PreludeCalls.INDEX, PreludeCalls.SHIFT_INDEX ->
                List.of(PreludeTypes.INTEGER, WORD);
            case PreludeCalls.REAL_LITERAL -> List.of(PreludeTypes.REAL);
            case PreludeCalls.STRING_LITERAL -> List.of(PreludeTypes.STRING, PreludeTypes.CHAR);
            case PreludeCalls.SIZED_LITERAL ->
                List.of(
                    PreludeTypes.bit(arguments.get(1)),
                    Types.apply(PreludeTypes.UINT, arguments.get(1)),
                    Types.apply(PreludeTypes.INT, arguments.get(1)));
            default -> List.<Type>of();
          });
    }
    return candidates;
  }
}
