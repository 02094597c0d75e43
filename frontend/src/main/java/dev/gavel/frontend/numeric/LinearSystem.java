package dev.gavel.frontend.numeric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides, by Fourier-Motzkin elimination with integer rounding, whether inequalities {@code p >=
 * 0} can hold together. Each monomial is a variable over the natural numbers.
 */
final class LinearSystem {
  /** Elimination can square the system at each step; past this it is abandoned. */
  private static final int MAX_INEQUALITIES = 2000;

  private record Step(Monomial variable, List<Polynomial> lowerBounds) {}

  private Set<Polynomial> inequalities = new LinkedHashSet<>();
  private final List<Step> steps = new ArrayList<>();
  private boolean contradictory;

  private LinearSystem() {}

  /**
   * Returns null if there is certainly no solution. Otherwise returns small values for the
   * variables, which nearly always are a solution.
   */
  static @Nullable Map<Monomial, BigInteger> solve(Collection<Polynomial> inequalities) {
    LinearSystem system = new LinearSystem();
    for (Polynomial inequality : inequalities) {
      system.add(inequality);
    }
    while (!system.contradictory
        && !system.inequalities.isEmpty()
        && system.inequalities.size() <= MAX_INEQUALITIES) {
      system.eliminate(system.cheapestVariable());
    }
    return system.contradictory ? null : system.model();
  }

  private void add(Polynomial inequality) {
    if (inequality.isPlainlyNatural()) {
      return;
    }
    if (inequality.constantTerm().signum() < 0 && inequality.negate().isPlainlyNatural()) {
      contradictory = true;
    } else {
      inequalities.add(inequality.floorDivide(inequality.content()));
    }
  }

  /** How the inequalities bound one variable. */
  private static final class Bounds {
    private long lower = 1;
    private long upper;
    private boolean hasScaledLower;
    private boolean hasScaledUpper;

    void add(BigInteger coefficient) {
      boolean isScaled = !coefficient.abs().equals(BigInteger.ONE);
      if (coefficient.signum() > 0) {
        lower++;
        hasScaledLower |= isScaled;
      } else {
        upper++;
        hasScaledUpper |= isScaled;
      }
    }

    /** Eliminating a variable that is scaled on both sides forgets that it is whole. */
    long cost() {
      return lower * upper + (hasScaledLower && hasScaledUpper ? MAX_INEQUALITIES : 0);
    }
  }

  private Monomial cheapestVariable() {
    Map<Monomial, Bounds> bounds = new LinkedHashMap<>();
    for (Polynomial inequality : inequalities) {
      for (Monomial variable : inequality.monomials()) {
        if (variable.degree() > 0) {
          bounds
              .computeIfAbsent(variable, unused -> new Bounds())
              .add(inequality.coefficient(variable));
        }
      }
    }
    Monomial cheapest = Monomial.ONE;
    long lowest = Long.MAX_VALUE;
    for (Map.Entry<Monomial, Bounds> entry : bounds.entrySet()) {
      if (entry.getValue().cost() < lowest) {
        lowest = entry.getValue().cost();
        cheapest = entry.getKey();
      }
    }
    return cheapest;
  }

  private void eliminate(Monomial variable) {
    List<Polynomial> lower = new ArrayList<>(List.of(Polynomial.of(variable)));
    List<Polynomial> upper = new ArrayList<>();
    Set<Polynomial> unaffected = new LinkedHashSet<>();
    for (Polynomial inequality : inequalities) {
      int sign = inequality.coefficient(variable).signum();
      (sign > 0 ? lower : sign < 0 ? upper : unaffected).add(inequality);
    }
    inequalities = unaffected;
    steps.add(new Step(variable, lower));
    for (Polynomial below : lower) {
      for (Polynomial above : upper) {
        if (inequalities.size() <= MAX_INEQUALITIES) {
          add(
              below
                  .times(above.coefficient(variable).negate())
                  .plus(above.times(below.coefficient(variable))));
        }
      }
    }
  }

  private Map<Monomial, BigInteger> model() {
    Map<Monomial, BigInteger> model = new HashMap<>();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Monomial variable = steps.get(i).variable();
      BigInteger least = BigInteger.ZERO;
      for (Polynomial bound : steps.get(i).lowerBounds()) {
        BigInteger step = bound.coefficient(variable);
        BigInteger shortfall = bound.valueIn(model).negate();
        least = least.max(shortfall.add(step).subtract(BigInteger.ONE).divide(step));
      }
      model.put(variable, least);
    }
    return model;
  }
}
