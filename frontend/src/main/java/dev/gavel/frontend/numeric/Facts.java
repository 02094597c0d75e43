package dev.gavel.frontend.numeric;

import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.NumericClass;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;

/**
 * The numeric provisos in scope. As many as can be become definitions of variables, so that most
 * consequences show in the normal form; the rest are left to the {@link Prover}.
 */
final class Facts {
  private final Normalizer normalizer;
  private final List<Polynomial> inequalities = new ArrayList<>();

  Facts(Normalizer normalizer, List<Predicate> provisos, ToIntFunction<Type> levels) {
    this.normalizer = normalizer;
    List<Predicate> undefined = new ArrayList<>();
    for (Predicate proviso : provisos) {
      if (proviso.arguments().get(0).kind() == Kind.Base.NUMERIC) {
        undefined.add(proviso);
      }
    }
    List<Predicate> numeric = List.copyOf(undefined);
    for (int before = -1; before != undefined.size(); ) {
      before = undefined.size();
      for (Iterator<Predicate> rest = undefined.iterator(); rest.hasNext(); ) {
        if (define(equation(rest.next(), new ArrayList<>()), levels)) {
          rest.remove();
        }
      }
    }
    for (Predicate proviso : numeric) {
      Polynomial equation = equation(proviso, inequalities);
      inequalities.add(equation);
      inequalities.add(equation.negate());
    }
    for (Type variable : normalizer.definedVariables()) {
      inequalities.add(normalizer.normalize(variable, inequalities));
    }
    inequalities.removeAll(List.of(Polynomial.ZERO));
  }

  /** Returns the polynomial that is zero exactly when a numeric proviso holds. */
  Polynomial equation(Predicate proviso, Collection<Polynomial> differences) {
    List<Type> arguments = proviso.arguments();
    int last = arguments.size() - 1;
    TypeFunction function =
        Objects.requireNonNull(NumericClass.named(proviso.className())).function();
    Type left =
        function == null
            ? arguments.get(0)
            : Types.apply(function.constructor(), arguments.subList(0, last));
    return normalizer
        .normalize(left, differences)
        .minus(normalizer.normalize(arguments.get(last), differences));
  }

  /**
   * Eliminates a variable: the innermost, so that outer types can still be written, and for choice
   * one whose definition does not subtract, since products of it then stay plainly natural.
   */
  private boolean define(Polynomial equation, ToIntFunction<Type> levels) {
    Type best = null;
    Polynomial bestValue = Polynomial.ZERO;
    int bestScore = -1;
    BitSet atoms = normalizer.atomsWithin(equation);
    for (int i = atoms.nextSetBit(0); i >= 0; i = atoms.nextSetBit(i + 1)) {
      Normalizer.Atom atom = normalizer.atom(i);
      Polynomial value =
          atom.function() == null && !Types.hasMetas(atom.type())
              ? normalizer.isolate(equation, i)
              : null;
      if (value != null && !(value.isConstant() && value.constantTerm().signum() < 0)) {
        int score = 2 * levels.applyAsInt(atom.type()) + (value.isPlainlyNatural() ? 1 : 0);
        if (score >= bestScore && !dependsOn(value, atom.type())) {
          best = atom.type();
          bestValue = value;
          bestScore = score;
        }
      }
    }
    if (best != null) {
      normalizer.define(best, bestValue);
    }
    return best != null || equation.isZero();
  }

  /** An opaque atom such as {@code SizeOf#(f#(n))} can hide a variable from {@code isolate}. */
  private boolean dependsOn(Polynomial value, Type variable) {
    return Types.mentions(normalizer.toType(value), variable);
  }

  /** Whether {@code goal >= 0} follows, given also that no {@code differences} are negative. */
  boolean provesNatural(Polynomial goal, List<Polynomial> differences) {
    if (goal.isPlainlyNatural()) {
      return true;
    }
    List<Polynomial> related = new ArrayList<>(List.of(goal.negate().minus(Polynomial.ONE)));
    List<Polynomial> others = new ArrayList<>(differences);
    others.addAll(inequalities);
    BitSet atoms = normalizer.atomsWithin(goal);
    for (int before = -1; before != related.size(); ) {
      before = related.size();
      for (Iterator<Polynomial> rest = others.iterator(); rest.hasNext(); ) {
        Polynomial fact = rest.next();
        BitSet factAtoms = normalizer.atomsWithin(fact);
        if (factAtoms.intersects(atoms)) {
          atoms.or(factAtoms);
          related.add(fact);
          rest.remove();
        }
      }
    }
    return Prover.contradicts(normalizer, related);
  }

  boolean provesZero(Polynomial goal, List<Polynomial> differences) {
    return provesNatural(goal, differences) && provesNatural(goal.negate(), differences);
  }
}
