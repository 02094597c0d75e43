package dev.gavel.scheduler.logic;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Guesses values of the free variables that make some conditions true, by pushing the wanted result
 * down to the leaves. Each guess is then checked by evaluation, so only a success means anything.
 */
final class WitnessSearch {
  private static final int GUESSES = 4;

  /** The bits of {@code expr} under {@code mask} should be those of {@code value}. */
  private record Wish(Expr expr, BigInteger mask, BigInteger value) {}

  private final Random random;
  private final Deque<Wish> wishes = new ArrayDeque<>();
  private final Set<Expr> wished = new HashSet<>();
  private final Map<Expr, Wish> granted = new HashMap<>();
  private final Map<Expr, BigInteger> values = new HashMap<>();
  private final Map<Expr, BigInteger> witness = new HashMap<>();

  private WitnessSearch(Random random) {
    this.random = random;
  }

  /** The values of the free variables that the conditions then read; null if no guess succeeds. */
  static @Nullable Map<Expr, BigInteger> find(List<Expr> conditions) {
    Random random = new Random(0);
    for (int guess = 0; guess < GUESSES; guess++) {
      WitnessSearch search = new WitnessSearch(random);
      if (search.satisfies(conditions)) {
        return search.witness;
      }
    }
    return null;
  }

  private boolean satisfies(List<Expr> conditions) {
    for (Expr condition : conditions) {
      wishes.add(whole(condition, BigInteger.ONE));
    }
    while (!wishes.isEmpty()) {
      Wish wish = wishes.removeFirst();
      if (Variables.isFree(wish.expr())) {
        grant(wish);
      } else if (wish.mask().signum() != 0 && wished.add(wish.expr())) {
        pushDown(wish);
      }
    }
    for (Expr condition : conditions) {
      if (valueOf(condition).signum() == 0) {
        return false;
      }
    }
    return true;
  }

  /** Earlier wishes keep their bits. */
  private void grant(Wish wish) {
    Wish before = granted.getOrDefault(wish.expr(), wish);
    granted.put(
        wish.expr(),
        new Wish(wish.expr(), before.mask().or(wish.mask()), overlay(before, wish.value())));
  }

  /** What must hold goes to the front of the queue, and what is only one way to the back. */
  private void pushDown(Wish wish) {
    Expr expr = wish.expr();
    BigInteger value = wish.value();
    boolean holds = value.testBit(0);
    switch (expr.op()) {
      case NOT -> wishes.addFirst(new Wish(expr.operand(0), wish.mask(), value.not()));
      case LOGICAL_AND, AND, LOGICAL_OR, OR -> {
        boolean isAnd = expr.op() == Op.LOGICAL_AND || expr.op() == Op.AND;
        if (isAnd == holds || expr.width() > 1) {
          wishes.addFirst(new Wish(expr.operand(0), wish.mask(), value));
          wishes.addFirst(new Wish(expr.operand(1), wish.mask(), value));
        } else {
          wishes.addLast(whole(expr.operand(random.nextInt(2)), value));
        }
      }
      case EQUAL, IDENTICAL -> {
        Expr right = expr.operand(1);
        BigInteger target = right.isConstant() ? right.value() : BigInteger.ZERO;
        if (holds) {
          wishes.addFirst(whole(expr.operand(0), target));
          wishes.addFirst(whole(right, target));
        } else {
          wishes.addLast(whole(expr.operand(0), target.flipBit(random.nextInt(right.width()))));
        }
      }
      case LESS -> {
        BigInteger high = BitVectors.ones(expr.operand(0).width());
        wishes.addLast(whole(expr.operand(0), holds ? BigInteger.ZERO : high));
        wishes.addLast(whole(expr.operand(1), holds ? high : BigInteger.ZERO));
      }
      case MUX, SELECT -> {
        int arm = random.nextInt(expr.operands().size() - 1);
        int selector = expr.op() == Op.MUX ? 1 - arm : arm;
        wishes.addLast(whole(expr.operand(0), BigInteger.valueOf(selector)));
        wishes.addLast(new Wish(expr.operand(1 + arm), wish.mask(), value));
      }
      case EXTRACT ->
          wishes.addFirst(
              new Wish(
                  expr.operand(0), wish.mask().shiftLeft(expr.low()), value.shiftLeft(expr.low())));
      case CONCAT -> {
        int low = expr.width();
        for (Expr part : expr.operands()) {
          low -= part.width();
          BigInteger mask = BitVectors.truncate(wish.mask().shiftRight(low), part.width());
          wishes.addFirst(new Wish(part, mask, value.shiftRight(low)));
        }
      }
      default -> {}
    }
  }

  private BigInteger valueOf(Expr expr) {
    BigInteger value = values.get(expr);
    if (value == null) {
      value = Variables.isFree(expr) ? choose(expr) : BitVectors.evaluate(expr, this::valueOf);
      values.put(expr, value);
    }
    return value;
  }

  private BigInteger choose(Expr variable) {
    BigInteger noise = new BigInteger(variable.width(), random);
    Wish wish = granted.get(variable);
    BigInteger value = wish == null ? noise : overlay(wish, noise);
    witness.put(variable, value);
    return value;
  }

  private static BigInteger overlay(Wish wish, BigInteger background) {
    return wish.value().and(wish.mask()).or(background.andNot(wish.mask()));
  }

  private static Wish whole(Expr expr, BigInteger value) {
    return new Wish(expr, BitVectors.ones(expr.width()), value);
  }
}
