package dev.gavel.frontend.numeric;

import dev.gavel.frontend.types.NumericClass;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Decides numeric provisos, and finds the variables that they force, under a set of facts. */
public final class Arithmetic {
  /** What is known of a numeric proviso. */
  public enum Verdict {
    /** It holds, once the variable of its {@link Outcome}, if any, is solved. */
    HOLDS,
    /** It cannot hold. */
    FAILS,
    UNKNOWN
  }

  /** The only value that an inference variable can have. */
  public record Solution(Type.Meta variable, Type value) {}

  /** A verdict, and the solution on which it rests. */
  public record Outcome(Verdict verdict, @Nullable Solution solution) {}

  private static final Outcome HOLDS = new Outcome(Verdict.HOLDS, null);
  private static final Outcome FAILS = new Outcome(Verdict.FAILS, null);
  private static final Outcome UNKNOWN = new Outcome(Verdict.UNKNOWN, null);

  private final Normalizer normalizer;
  private final Facts facts;

  /**
   * Assumes numeric provisos.
   *
   * @param levels tells how deeply nested the definition is that binds a variable
   */
  public Arithmetic(List<Predicate> provisos, Sizes sizes, ToIntFunction<Type> levels) {
    normalizer = new Normalizer(sizes);
    facts = new Facts(normalizer, provisos, levels);
  }

  /** Compares two numeric types without solving anything. */
  public Verdict compare(Type first, Type second) {
    List<Polynomial> differences = new ArrayList<>();
    Polynomial excess = facts.equation(NumericClass.EQUAL.of(first, second), differences);
    if (excess.isConstant()) {
      return excess.isZero() ? Verdict.HOLDS : Verdict.FAILS;
    }
    if (isNeverZero(excess)) {
      return Verdict.FAILS;
    }
    if (!normalizer.unknownsWithin(excess).isEmpty()) {
      return Verdict.UNKNOWN;
    }
    if (facts.provesZero(excess, differences)) {
      return Verdict.HOLDS;
    }
    boolean differs =
        facts.provesNatural(excess.minus(Polynomial.ONE), differences)
            || facts.provesNatural(excess.negate().minus(Polynomial.ONE), differences);
    return differs ? Verdict.FAILS : Verdict.UNKNOWN;
  }

  /**
   * Decides a numeric proviso. A variable is solved only to a type that is wholly known, or to
   * another variable, so that one which nothing determines is left for the caller to report.
   */
  public Outcome decide(Predicate proviso) {
    List<Polynomial> differences = new ArrayList<>();
    return decide(facts.equation(proviso, differences), differences);
  }

  private Outcome decide(Polynomial equation, List<Polynomial> differences) {
    if (equation.isZero()) {
      return HOLDS;
    }
    if (isNeverZero(equation) || hasUndefinedPart(equation)) {
      return FAILS;
    }
    BitSet unknowns = normalizer.unknownsWithin(equation);
    if (unknowns.isEmpty()) {
      return facts.provesZero(equation, differences) ? HOLDS : UNKNOWN;
    }
    Solution alias = alias(equation);
    if (alias != null) {
      return new Outcome(Verdict.HOLDS, alias);
    }
    // An atom is numbered after those inside it, so this is the outermost.
    return solveFor(unknowns.length() - 1, equation, differences);
  }

  private static boolean isNeverZero(Polynomial polynomial) {
    BigInteger constant = polynomial.constantTerm();
    if (constant.signum() == 0) {
      return false;
    }
    return (constant.signum() > 0 ? polynomial : polynomial.negate()).isPlainlyNatural()
        || constant.mod(polynomial.content()).signum() != 0;
  }

  /** Whether it holds a function of constants that has no value, such as {@code TSub#(1, 2)}. */
  private boolean hasUndefinedPart(Polynomial polynomial) {
    BitSet atoms = normalizer.atomsWithin(polynomial);
    for (int i = atoms.nextSetBit(0); i >= 0; i = atoms.nextSetBit(i + 1)) {
      Normalizer.Atom atom = normalizer.atom(i);
      if (atom.function() != null
          && atom.function() != TypeFunction.EXP
          && isConstant(atom.arguments())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isConstant(List<Polynomial> arguments) {
    return arguments.get(0).isConstant() && arguments.get(arguments.size() - 1).isConstant();
  }

  /** Recognises {@code k * a - k * b} for two inference variables. */
  private @Nullable Solution alias(Polynomial equation) {
    List<Type.Meta> variables = new ArrayList<>();
    BigInteger total = BigInteger.ZERO;
    for (Monomial monomial : equation.monomials()) {
      if (monomial.degree() != 1
          || !(normalizer.atom(monomial.atom(0)).type() instanceof Type.Meta meta)) {
        return null;
      }
      variables.add(meta);
      total = total.add(equation.coefficient(monomial));
    }
    return variables.size() == 2 && total.signum() == 0
        ? new Solution(variables.get(0), variables.get(1))
        : null;
  }

  /** Solves {@code factor * unknown = target}, if the equation has that form. */
  private Outcome solveFor(int unknown, Polynomial equation, List<Polynomial> differences) {
    Polynomial factor = equation.cofactor(Monomial.of(unknown));
    Polynomial target = factor.times(Polynomial.of(Monomial.of(unknown))).minus(equation);
    if (factor.isZero()
        || !normalizer.unknownsWithin(factor).isEmpty()
        || !normalizer.unknownsWithin(target).isEmpty()) {
      return UNKNOWN;
    }
    if (factor.negate().isPlainlyNatural()) {
      factor = factor.negate();
      target = target.negate();
    }
    List<Polynomial> known = new ArrayList<>();
    for (Polynomial difference : differences) {
      if (normalizer.unknownsWithin(difference).isEmpty()) {
        known.add(difference);
      }
    }
    Polynomial value = target.divideExactly(factor);
    if (value == null && facts.provesNatural(target, known)) {
      value = normalizer.apply(TypeFunction.DIV, target, factor);
      value = facts.provesZero(value.times(factor).minus(target), known) ? value : null;
    }
    if (value == null || !facts.provesNatural(value, known)) {
      return UNKNOWN;
    }
    Normalizer.Atom atom = normalizer.atom(unknown);
    if (atom.type() instanceof Type.Meta meta) {
      return new Outcome(Verdict.HOLDS, new Solution(meta, toType(value)));
    }
    return atom.function() == TypeFunction.EXP
        ? solveExponent(atom.arguments().get(0), value, known)
        : UNKNOWN;
  }

  private Outcome solveExponent(Polynomial exponent, Polynomial power, List<Polynomial> known) {
    Polynomial logarithm = normalizer.apply(TypeFunction.LOG, power, power);
    Polynomial excess = normalizer.apply(TypeFunction.EXP, logarithm, logarithm).minus(power);
    if (facts.provesZero(excess, known)) {
      return decide(exponent.minus(logarithm), known);
    }
    return power.isConstant() ? FAILS : UNKNOWN;
  }

  /** Prefers a variable that the provisos define to its definition. */
  private Type toType(Polynomial value) {
    Type type = normalizer.toType(value);
    if (type instanceof Type.App) {
      for (Type variable : normalizer.definedVariables()) {
        if (normalizer.normalize(variable, new ArrayList<>()).equals(value)) {
          return variable;
        }
      }
    }
    return type;
  }

  /** Returns a solution that several provisos force together, though none does alone. */
  public @Nullable Solution combine(List<Predicate> provisos) {
    List<Polynomial> differences = new ArrayList<>();
    List<Polynomial> equations = new ArrayList<>();
    for (Predicate proviso : provisos) {
      equations.add(facts.equation(proviso, differences));
    }
    for (int i = 0; i < equations.size(); i++) {
      Polynomial pivot = equations.get(i);
      Monomial unknown = lastUnknown(pivot);
      for (int j = 0; unknown != null && j < equations.size(); j++) {
        BigInteger coefficient = equations.get(j).coefficient(unknown);
        if (j != i && coefficient.signum() != 0) {
          Polynomial reduced =
              equations.get(j).times(pivot.coefficient(unknown)).minus(pivot.times(coefficient));
          BigInteger common = reduced.content().gcd(reduced.constantTerm()).max(BigInteger.ONE);
          equations.set(j, reduced.floorDivide(common));
          Solution solution = decide(equations.get(j), differences).solution();
          if (solution != null) {
            return solution;
          }
        }
      }
    }
    return null;
  }

  private @Nullable Monomial lastUnknown(Polynomial equation) {
    Monomial last = null;
    for (Monomial monomial : equation.monomials()) {
      if (!normalizer.unknownsWithin(Polynomial.of(monomial)).isEmpty()) {
        last = monomial;
      }
    }
    return last;
  }
}
