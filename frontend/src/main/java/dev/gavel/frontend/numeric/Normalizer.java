package dev.gavel.frontend.numeric;

import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.InternalCompilerError;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Converts numeric types to polynomials and back. What is not a sum, difference or product is an
 * atom: a variable, or another type function of arguments that are themselves in normal form.
 */
final class Normalizer {
  /** Powers of two are split into factors only while the result stays small. */
  private static final BigInteger MAX_SPLIT_EXPONENT = BigInteger.valueOf(4096);

  private static final BigInteger MAX_SPLIT_POWER = BigInteger.valueOf(8);

  /** An atom; {@code function} is null for a variable or any other opaque type. */
  record Atom(Type type, @Nullable TypeFunction function, List<Polynomial> arguments) {}

  private final Sizes sizes;
  private final List<Atom> atoms = new ArrayList<>();
  private final Map<Type, Integer> atomNumbers = new HashMap<>();
  private final Map<Type, Type> definitions = new LinkedHashMap<>();
  private final Map<Type, Polynomial> expansions = new HashMap<>();

  Normalizer(Sizes sizes) {
    this.sizes = sizes;
  }

  Atom atom(int number) {
    return atoms.get(number);
  }

  /** Makes an opaque atom stand for {@code value}, which must not depend on it, from now on. */
  void define(Type variable, Polynomial value) {
    definitions.put(variable, toType(value));
    expansions.clear();
  }

  Set<Type> definedVariables() {
    return definitions.keySet();
  }

  /**
   * Returns the normal form of a numeric type.
   *
   * @param differences receives each subtraction, which the type takes not to be negative
   */
  Polynomial normalize(Type type, Collection<Polynomial> differences) {
    Type resolved = type.resolve();
    if (resolved instanceof Type.Num number) {
      return Polynomial.constant(number.value());
    }
    TypeFunction function = TypeFunction.of(resolved);
    if (function == null || function == TypeFunction.SIZE_OF) {
      Type zonked = Types.zonk(resolved);
      Type size = resolved instanceof Type.App ? sizes.reduce(zonked) : null;
      return size == null ? opaque(zonked) : normalize(size, differences);
    }
    List<Type> arguments = resolved.arguments();
    Polynomial left = normalize(arguments.get(0), differences);
    Polynomial right = arguments.size() > 1 ? normalize(arguments.get(1), differences) : left;
    Polynomial result = apply(function, left, right);
    if (function == TypeFunction.SUB) {
      differences.add(result);
    }
    return result;
  }

  private Polynomial opaque(Type type) {
    Type definition = definitions.get(type);
    if (definition == null) {
      return intern(new Atom(type, null, List.of()));
    }
    Polynomial expansion = expansions.get(type);
    if (expansion == null) {
      expansion = normalize(definition, new ArrayList<>());
      expansions.put(type, expansion);
    }
    return expansion;
  }

  /** Applies a numeric function; one of a single argument ignores {@code right}. */
  Polynomial apply(TypeFunction function, Polynomial left, Polynomial right) {
    if (left.isConstant() && right.isConstant()) {
      BigInteger value = function.evaluate(left.constantTerm(), right.constantTerm());
      return value == null ? application(function, left, right) : Polynomial.constant(value);
    }
    return switch (function) {
      case ADD -> left.plus(right);
      case SUB -> left.minus(right);
      case MUL -> left.times(right);
      case DIV -> quotient(left, right);
      case LOG -> logarithm(left);
      case EXP -> power(left);
      case MAX, MIN -> extremum(function, left, right);
      case SIZE_OF, STRING_CONCAT, NUMBER_TO_STRING ->
          throw new InternalCompilerError(function + " is not arithmetic");
    };
  }

  private Polynomial quotient(Polynomial dividend, Polynomial divisor) {
    Polynomial exact = dividend.divideExactly(divisor);
    if (exact != null) {
      return exact;
    }
    if (divisor.isConstant()
        && divisor.constantTerm().signum() > 0
        && dividend.isPlainlyNatural()) {
      Polynomial whole = dividend.floorDivide(divisor.constantTerm());
      if (!whole.isZero()) {
        return whole.plus(apply(TypeFunction.DIV, dividend.minus(whole.times(divisor)), divisor));
      }
    }
    return application(TypeFunction.DIV, dividend, divisor);
  }

  private Polynomial logarithm(Polynomial argument) {
    Polynomial opaque = application(TypeFunction.LOG, argument, argument);
    if (argument.monomials().size() != 1 || !argument.isPlainlyNatural()) {
      return opaque;
    }
    Monomial product = argument.monomials().iterator().next();
    Polynomial coefficient = Polynomial.constant(argument.coefficient(product));
    Polynomial sum = apply(TypeFunction.LOG, coefficient, coefficient);
    for (int i = 0; i < product.degree(); i++) {
      Atom factor = atom(product.atom(i));
      if (factor.function() != TypeFunction.EXP) {
        return opaque;
      }
      sum = sum.plus(factor.arguments().get(0));
    }
    return sum;
  }

  private Polynomial power(Polynomial exponent) {
    Polynomial product = Polynomial.ONE;
    for (Monomial monomial : exponent.monomials()) {
      BigInteger count = exponent.coefficient(monomial);
      BigInteger limit = monomial.degree() == 0 ? MAX_SPLIT_EXPONENT : MAX_SPLIT_POWER;
      if (count.signum() < 0 || count.compareTo(limit) > 0) {
        return application(TypeFunction.EXP, exponent, exponent);
      }
      if (monomial.degree() == 0) {
        product = product.times(BigInteger.ONE.shiftLeft(count.intValue()));
        continue;
      }
      Polynomial single = Polynomial.of(monomial);
      for (int i = 0; i < count.intValue(); i++) {
        product = product.times(application(TypeFunction.EXP, single, single));
      }
    }
    return product;
  }

  private Polynomial extremum(TypeFunction function, Polynomial left, Polynomial right) {
    Polynomial excess = left.minus(right);
    if (excess.isPlainlyNatural() || excess.negate().isPlainlyNatural()) {
      return excess.isPlainlyNatural() == (function == TypeFunction.MAX) ? left : right;
    }
    boolean inOrder = excess.coefficient(excess.monomials().iterator().next()).signum() > 0;
    return inOrder ? application(function, left, right) : application(function, right, left);
  }

  private Polynomial application(TypeFunction function, Polynomial left, Polynomial right) {
    List<Polynomial> arguments = function.arity() == 1 ? List.of(left) : List.of(left, right);
    Type type = function.constructor();
    for (Polynomial argument : arguments) {
      type = new Type.App(type, toType(argument));
    }
    return intern(new Atom(type, function, arguments));
  }

  private Polynomial intern(Atom atom) {
    Integer number = atomNumbers.get(atom.type());
    if (number == null) {
      number = atoms.size();
      atoms.add(atom);
      atomNumbers.put(atom.type(), number);
    }
    return Polynomial.of(Monomial.of(number));
  }

  /** Returns a type for a polynomial. It subtracts once, last, so no part of it goes negative. */
  Type toType(Polynomial polynomial) {
    Type positive = sum(polynomial.positivePart());
    Polynomial negative = polynomial.negate().positivePart();
    return negative.isZero() ? positive : TypeFunction.SUB.apply(positive, sum(negative));
  }

  private Type sum(Polynomial natural) {
    Type sum = null;
    for (Monomial monomial : natural.monomials()) {
      BigInteger coefficient = natural.coefficient(monomial);
      boolean isUnit = monomial.degree() > 0 && coefficient.equals(BigInteger.ONE);
      Type term = isUnit ? atom(monomial.atom(0)).type() : new Type.Num(coefficient);
      for (int i = isUnit ? 1 : 0; i < monomial.degree(); i++) {
        term = TypeFunction.MUL.apply(term, atom(monomial.atom(i)).type());
      }
      sum = sum == null ? term : TypeFunction.ADD.apply(term, sum);
    }
    return sum == null ? Types.number(0) : sum;
  }

  /** Returns the numbers of all the atoms of a polynomial, and of those atoms' arguments. */
  BitSet atomsWithin(Polynomial polynomial) {
    BitSet found = new BitSet();
    addAtoms(polynomial, found);
    return found;
  }

  private void addAtoms(Polynomial polynomial, BitSet found) {
    for (Monomial monomial : polynomial.monomials()) {
      for (int i = 0; i < monomial.degree(); i++) {
        if (!found.get(monomial.atom(i))) {
          found.set(monomial.atom(i));
          for (Polynomial argument : atom(monomial.atom(i)).arguments()) {
            addAtoms(argument, found);
          }
        }
      }
    }
  }

  /** Returns the numbers of the atoms within a polynomial that hold inference variables. */
  BitSet unknownsWithin(Polynomial polynomial) {
    BitSet unknowns = atomsWithin(polynomial);
    for (int i = unknowns.nextSetBit(0); i >= 0; i = unknowns.nextSetBit(i + 1)) {
      unknowns.set(i, Types.hasMetas(atom(i).type()));
    }
    return unknowns;
  }

  /**
   * Solves {@code equation = 0} for an atom that occurs just once, with a coefficient of 1 or -1.
   */
  @Nullable Polynomial isolate(Polynomial equation, int atom) {
    Monomial alone = Monomial.of(atom);
    BigInteger coefficient = equation.coefficient(alone);
    if (!coefficient.abs().equals(BigInteger.ONE)) {
      return null;
    }
    Polynomial value = Polynomial.of(alone).minus(equation.times(coefficient));
    return atomsWithin(value).get(atom) ? null : value;
  }
}
