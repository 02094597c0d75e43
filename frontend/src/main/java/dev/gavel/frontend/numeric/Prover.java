package dev.gavel.frontend.numeric;

import dev.gavel.frontend.types.TypeFunction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a contradiction among inequalities {@code p >= 0}. They are first solved as a linear
 * system, with bounds on each atom added. Where the solution gets a function or a product wrong, a
 * true statement "this or that" which rules it out is chosen, and both sides are tried.
 */
final class Prover {
  private static final int MAX_SPLITS = 300;
  private static final int MAX_DEPTH = 32;
  private static final int MAX_EXPONENT_BITS = 10;

  /** At least one of two inequalities holds. */
  private record Choice(Polynomial first, Polynomial second) {}

  private record Application(
      Polynomial value, TypeFunction function, Polynomial left, Polynomial right) {}

  private final Normalizer normalizer;
  private final List<Polynomial> inequalities = new ArrayList<>();
  private final List<Application> applications = new ArrayList<>();
  private final Set<Monomial> seen = new HashSet<>();
  private final List<Choice> choices = new ArrayList<>();
  private final boolean isThorough;
  private int splits;

  private Prover(Normalizer normalizer, boolean isThorough) {
    this.isThorough = isThorough;
    this.normalizer = normalizer;
  }

  /** Whether the inequalities certainly cannot all hold. */
  static boolean contradicts(Normalizer normalizer, List<Polynomial> inequalities) {
    // The finer facts about powers of two can lead a simple proof astray, so they come second.
    Prover plain = new Prover(normalizer, false);
    return plain.refutes(inequalities)
        || (plain.hasPowers() && new Prover(normalizer, true).refutes(inequalities));
  }

  private boolean refutes(List<Polynomial> assumed) {
    for (Polynomial inequality : assumed) {
      assume(inequality);
    }
    return refute(0);
  }

  private boolean hasPowers() {
    return applications.stream().anyMatch(each -> each.function() == TypeFunction.EXP);
  }

  private static Polynomial atMost(Polynomial small, Polynomial large) {
    return large.minus(small);
  }

  private static Polynomial below(Polynomial small, Polynomial large) {
    return large.minus(small).minus(Polynomial.ONE);
  }

  private void assume(Polynomial inequality) {
    inequalities.add(inequality);
    for (Monomial monomial : inequality.monomials()) {
      describe(monomial);
    }
  }

  private void describe(Monomial monomial) {
    if (monomial.degree() == 0 || !seen.add(monomial)) {
      return;
    }
    Polynomial value = Polynomial.of(monomial);
    if (monomial.degree() > 1) {
      for (int i = 0; i < monomial.degree(); i++) {
        Monomial factor = Monomial.of(monomial.atom(i));
        Monomial rest = Objects.requireNonNull(monomial.dividedBy(factor));
        describe(factor);
        describe(rest);
        Polynomial single = Polynomial.of(factor);
        choices.add(new Choice(single.negate(), atMost(Polynomial.of(rest), value)));
        choices.add(new Choice(below(Polynomial.ZERO, single), value.negate()));
      }
      return;
    }
    Normalizer.Atom atom = normalizer.atom(monomial.atom(0));
    if (atom.function() != null) {
      List<Polynomial> arguments = atom.arguments();
      describe(
          new Application(
              value, atom.function(), arguments.get(0), arguments.get(arguments.size() - 1)));
    }
  }

  private void describe(Application application) {
    Polynomial value = application.value();
    Polynomial left = application.left();
    Polynomial right = application.right();
    assume(left);
    assume(right);
    switch (application.function()) {
      case MAX -> {
        assume(atMost(left, value));
        assume(atMost(right, value));
        choices.add(new Choice(atMost(value, left), atMost(value, right)));
      }
      case MIN -> {
        assume(atMost(value, left));
        assume(atMost(value, right));
        choices.add(new Choice(atMost(left, value), atMost(right, value)));
      }
      case DIV -> {
        assume(atMost(left, value.times(right)));
        assume(below(value.times(right), left.plus(right)));
        assume(atMost(value, left));
      }
      case LOG -> {
        assume(atMost(left, power(value)));
        assume(atMost(value, left));
        choices.add(new Choice(value.negate(), below(power(value), left.plus(left))));
      }
      case EXP -> {
        assume(below(left, value));
        if (isThorough) {
          // Every power of two but the first is even.
          Polynomial half =
              normalizer.apply(TypeFunction.DIV, value, Polynomial.constant(BigInteger.TWO));
          assume(half);
          choices.add(new Choice(left.negate(), atMost(half.plus(half), value)));
        }
        Polynomial scaled = value.times(power(left.negate().positivePart()));
        assume(atMost(scaled, power(left.positivePart())));
        assume(atMost(power(left.positivePart()), scaled));
      }
      default -> {}
    }
    for (Application other : applications) {
      addMonotonicity(application, other);
      addMonotonicity(other, application);
    }
    applications.add(application);
  }

  private Polynomial power(Polynomial exponent) {
    return normalizer.apply(TypeFunction.EXP, exponent, exponent);
  }

  private void addMonotonicity(Application low, Application high) {
    TypeFunction function = low.function();
    boolean comparable =
        function.arity() == 1 || (function == TypeFunction.DIV && low.right().equals(high.right()));
    if (function != high.function() || !comparable) {
      return;
    }
    choices.add(new Choice(below(high.left(), low.left()), atMost(low.value(), high.value())));
    if (function == TypeFunction.EXP) {
      Polynomial doubled = low.value().times(BigInteger.TWO);
      Polynomial next = low.left().plus(Polynomial.ONE);
      choices.add(new Choice(atMost(high.left(), low.left()), atMost(doubled, high.value())));
      if (isThorough) {
        choices.add(new Choice(below(next, high.left()), atMost(high.value(), doubled)));
        choices.add(
            new Choice(atMost(high.left(), next), atMost(doubled.plus(doubled), high.value())));
      }
    }
  }

  private boolean refute(int depth) {
    Map<Monomial, BigInteger> model = LinearSystem.solve(inequalities);
    if (model == null) {
      return true;
    }
    Choice choice = violated(model);
    if (choice == null || depth >= MAX_DEPTH || ++splits > MAX_SPLITS) {
      return false;
    }
    return refuteWith(choice.first(), depth + 1) && refuteWith(choice.second(), depth + 1);
  }

  private boolean refuteWith(Polynomial inequality, int depth) {

    inequalities.add(inequality);
    boolean refuted = refute(depth);
    inequalities.remove(inequalities.size() - 1);
    return refuted;
  }

  private @Nullable Choice violated(Map<Monomial, BigInteger> model) {
    for (Choice choice : choices) {
      if (choice.first().valueIn(model).signum() < 0
          && choice.second().valueIn(model).signum() < 0
          && isOpen(choice)) {
        return choice;
      }
    }
    for (Application application : applications) {
      Choice choice = application.function().arity() == 1 ? correction(application, model) : null;
      if (choice != null && isOpen(choice)) {
        return choice;
      }
    }
    return null;
  }

  /** A model that rounding has spoilt can break a choice that has been made already. */
  private boolean isOpen(Choice choice) {
    return !inequalities.contains(choice.first()) && !inequalities.contains(choice.second());
  }

  /** Pins a logarithm or power that the model gets wrong to its value at the model's argument. */
  private static @Nullable Choice correction(
      Application application, Map<Monomial, BigInteger> model) {
    BigInteger argument = application.left().valueIn(model);
    boolean isPower = application.function() == TypeFunction.EXP;
    if (argument.signum() < 0 || (isPower && argument.bitLength() > MAX_EXPONENT_BITS)) {
      return null;
    }
    BigInteger correct = application.function().evaluate(argument, argument);
    if (correct == null || correct.equals(application.value().valueIn(model))) {
      return null;
    }
    Polynomial exact = Polynomial.constant(correct);
    // The least and the greatest argument at which the function has this value.
    BigInteger greatest = isPower ? argument : BigInteger.ONE.shiftLeft(correct.intValue());
    BigInteger least = isPower ? argument : greatest.shiftRight(1).add(BigInteger.ONE);
    return application.value().valueIn(model).compareTo(correct) < 0
        ? new Choice(
            below(application.left(), Polynomial.constant(least)),
            atMost(exact, application.value()))
        : new Choice(
            below(Polynomial.constant(greatest), application.left()),
            atMost(application.value(), exact));
  }
}
