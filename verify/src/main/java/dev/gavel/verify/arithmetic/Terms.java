package dev.gavel.verify.arithmetic;

import dev.gavel.verify.arithmetic.Term.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes, simplifies and shares {@link Term}s. Terms of two tables must not be mixed. */
public final class Terms {
  static final Comparator<Term> BY_AGE = Comparator.comparingInt(Term::id);

  /** Larger powers of two stay unevaluated rather than fill the memory. */
  private static final int MAX_EXPONENT = 1 << 16;

  /** Its methods are written out because the generated ones are slow in a cold JVM. */
  private record Key(Op op, List<Term> operands) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && op == that.op && operands.equals(that.operands);
    }

    @Override
    public int hashCode() {
      int hash = op.name().hashCode();
      for (Term operand : operands) {
        hash = hash * 0x9E3779B1 + operand.id();
      }
      return hash;
    }
  }

  private final Map<Key, Term> compound = new HashMap<>();
  private final Map<BigInteger, Term> numbers = new HashMap<>();
  private int count;
  private final Term always = create(Op.TRUE, List.of(), BigInteger.ZERO, "");
  private final Term never = create(Op.FALSE, List.of(), BigInteger.ZERO, "");

  public Term number(long value) {
    return number(BigInteger.valueOf(value));
  }

  public Term number(BigInteger value) {
    return numbers.computeIfAbsent(value, v -> create(Op.NUMBER, List.of(), v, ""));
  }

  public Term truth(boolean value) {
    return value ? always : never;
  }

  /** Returns a new integer variable, whatever its name. */
  public Term variable(String name) {
    return create(Op.VARIABLE, List.of(), BigInteger.ZERO, name);
  }

  /** Returns a new truth variable, whatever its name. */
  public Term flag(String name) {
    return create(Op.FLAG, List.of(), BigInteger.ZERO, name);
  }

  /** The {@link Term#id} that the next new term will have. */
  public int nextId() {
    return count;
  }

  public Term all(Collection<Term> conditions) {
    return connect(Op.AND, conditions, always, never);
  }

  public Term any(Collection<Term> conditions) {
    return connect(Op.OR, conditions, never, always);
  }

  /** Replaces parts and simplifies. With a constant for every variable, this evaluates. */
  public Term substitute(Term term, Map<Term, Term> replacements) {
    return replacements.isEmpty() ? term : replace(term, new HashMap<>(replacements));
  }

  /** Returns a substitution that remembers its work from one term to the next. */
  public UnaryOperator<Term> substitution(Map<Term, Term> replacements) {
    Map<Term, Term> done = new HashMap<>(replacements);
    return term -> replace(term, done);
  }

  private Term replace(Term term, Map<Term, Term> done) {
    Term result = done.get(term);
    if (result != null) {
      return result;
    }
    List<Term> operands = new ArrayList<>(term.operands().size());
    for (Term operand : term.operands()) {
      operands.add(replace(operand, done));
    }
    result = operands.equals(term.operands()) ? term : rebuild(term.op(), operands);
    done.put(term, result);
    return result;
  }

  private Term rebuild(Op op, List<Term> operands) {
    Term first = operands.get(0);
    return switch (op) {
      case SUM -> operands.stream().reduce(number(0), Term::plus);
      case PRODUCT -> operands.stream().reduce(number(1), Term::times);
      case DIVIDE -> divide(first, operands.get(1));
      case MODULO -> modulo(first, operands.get(1));
      case EXP2 -> exp2(first);
      case LOG2 -> log2(first);
      case CHOICE -> choice(first, operands.get(1), operands.get(2));
      case NOT_POSITIVE -> notPositive(first);
      case ZERO -> zero(first);
      case NOT -> not(first);
      case AND -> all(operands);
      case OR -> any(operands);
      case NUMBER, VARIABLE, TRUE, FALSE, FLAG -> throw new IllegalArgumentException(op.name());
    };
  }

  Term divide(Term dividend, Term divisor) {
    if (divisor.isNumber(0) || dividend.isNumber(0)) {
      return number(0);
    }
    if (divisor.isNumber()) {
      Polynomial exact = Polynomial.of(dividend).dividedBy(divisor.value());
      if (exact != null) {
        return exact.toTerm(this);
      }
    }
    return shared(Op.DIVIDE, List.of(dividend, divisor));
  }

  Term modulo(Term dividend, Term divisor) {
    Term quotient = divide(dividend, divisor);
    return (divisor.isNumber() && quotient.op() != Op.DIVIDE) || dividend.isNumber(0)
        ? dividend.minus(quotient.times(divisor))
        : shared(Op.MODULO, List.of(dividend, divisor));
  }

  Term exp2(Term power) {
    if (power.isNumber() && power.value().compareTo(BigInteger.valueOf(MAX_EXPONENT)) <= 0) {
      return number(BigInteger.ONE.shiftLeft(power.value().max(BigInteger.ZERO).intValue()));
    }
    return shared(Op.EXP2, List.of(power));
  }

  Term log2(Term term) {
    if (term.isNumber()) {
      return number(term.value().max(BigInteger.ONE).subtract(BigInteger.ONE).bitLength());
    }
    return shared(Op.LOG2, List.of(term));
  }

  Term choice(Term condition, Term whenTrue, Term whenFalse) {
    if (condition.isTrue() || whenTrue.equals(whenFalse)) {
      return whenTrue;
    }
    if (condition.isFalse()) {
      return whenFalse;
    }
    if (!whenTrue.isCondition()) {
      return shared(Op.CHOICE, List.of(condition, whenTrue, whenFalse));
    }
    if (whenTrue.isTrue()) {
      return condition.or(whenFalse);
    }
    return whenFalse.isTrue()
        ? condition.implies(whenTrue)
        : condition.and(whenTrue).or(condition.not().and(whenFalse));
  }

  Term notPositive(Term term) {
    return term.isNumber()
        ? truth(term.value().signum() <= 0)
        : shared(Op.NOT_POSITIVE, List.of(term));
  }

  Term zero(Term term) {
    if (term.isNumber()) {
      return truth(term.value().signum() == 0);
    }
    return shared(Op.ZERO, List.of(Polynomial.of(term).leadsNegative() ? term.negated() : term));
  }

  Term not(Term condition) {
    return switch (condition.op()) {
      case TRUE -> never;
      case FALSE -> always;
      case NOT -> condition.operand(0);
      case NOT_POSITIVE -> notPositive(condition.operand(0).negated().plus(1));
      default -> shared(Op.NOT, List.of(condition));
    };
  }

  private Term connect(Op op, Collection<Term> conditions, Term neutral, Term decisive) {
    SortedSet<Term> parts = new TreeSet<>(BY_AGE);
    for (Term condition : conditions) {
      if (condition.equals(decisive)) {
        return decisive;
      } else if (condition.op() == op) {
        parts.addAll(condition.operands());
      } else if (!condition.equals(neutral)) {
        parts.add(condition);
      }
    }
    if (parts.size() < 2) {
      return parts.isEmpty() ? neutral : parts.first();
    }
    for (Term part : parts) {
      if (part.op() == Op.NOT && parts.contains(part.operand(0))) {
        return decisive;
      }
    }
    return parts.size() == 2 && parts.first().not().equals(parts.last())
        ? decisive
        : shared(op, List.copyOf(parts));
  }

  Term shared(Op op, List<Term> operands) {
    return compound.computeIfAbsent(
        new Key(op, operands), key -> create(op, operands, BigInteger.ZERO, ""));
  }

  private Term create(Op op, List<Term> operands, BigInteger value, String name) {
    return new Term(this, count++, op, operands, value, name);
  }
}
