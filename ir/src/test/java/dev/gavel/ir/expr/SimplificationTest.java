package dev.gavel.ir.expr;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Simplifying while building never changes a value: plain long arithmetic is the reference. */
class SimplificationTest {
  private static final List<Op> SAME_WIDTH =
      List.of(Op.AND, Op.OR, Op.XOR, Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.REMAINDER);
  private static final List<Op> SHIFTS =
      List.of(Op.SHIFT_LEFT, Op.SHIFT_RIGHT, Op.SHIFT_RIGHT_SIGNED);

  private record Term(Expr expr, long value) {
    long signed() {
      return value << (Long.SIZE - expr.width()) >> (Long.SIZE - expr.width());
    }
  }

  @Property(seed = "1", tries = 3000)
  void builtExpressionsKeepTheirValue(@ForAll long seed) {
    Terms terms = new Terms(new Random(seed));
    Term term = terms.any(1 + (int) (seed & 7), 5);

    assertThat(terms.evaluate(term.expr()).longValueExact())
        .as(term.expr().toString())
        .isEqualTo(term.value());
  }

  @Test
  void anIndexWithAConstantTailReachesFewElements() {
    Exprs exprs = new Exprs();
    Expr row = exprs.input("row", 2);
    Expr base = exprs.binary(Op.SHIFT_LEFT, exprs.resize(row, 8), exprs.constant(8, 2));
    Expr index = exprs.binary(Op.ADD, base, exprs.constant(8, 3));
    List<Expr> elements = IntStream.range(0, 9).mapToObj(i -> exprs.input("e" + i, 8)).toList();

    assertThat(exprs.select(index, elements, exprs.zero(8)).operands())
        .containsExactly(row, elements.get(3), elements.get(7), exprs.zero(8));
    assertThat(exprs.hasValue(index, 6).isFalse()).isTrue();
    assertThat(exprs.hasValue(index, 7)).isEqualTo(exprs.hasValue(row, 1));
  }

  private static final class Terms {
    private final Random random;
    private final Exprs exprs = new Exprs();
    private final Map<Expr, BigInteger> values = new HashMap<>();
    private final List<Term> made = new ArrayList<>();

    Terms(Random random) {
      this.random = random;
    }

    BigInteger evaluate(Expr expr) {
      BigInteger value = values.get(expr);
      if (value == null) {
        value = BitVectors.evaluate(expr, this::evaluate);
        values.put(expr, value);
      }
      return value;
    }

    /** Reuses earlier terms often, since most rules need a repeated operand. */
    Term any(int width, int depth) {
      List<Term> fitting = made.stream().filter(term -> term.expr().width() == width).toList();
      if (!fitting.isEmpty() && random.nextInt(3) == 0) {
        return pick(fitting);
      }
      Term term = depth == 0 || random.nextInt(6) == 0 ? leaf(width) : operator(width, depth - 1);
      assertThat(term.expr().width()).isEqualTo(width);
      made.add(term);
      return term;
    }

    private Term leaf(int width) {
      long value = pick(List.of(0L, 1L, 2L, -1L, random.nextLong())) & ((1L << width) - 1);
      if (random.nextBoolean()) {
        return new Term(exprs.constant(width, value), value);
      }
      Expr input = exprs.input("in" + made.size(), width);
      values.put(input, BigInteger.valueOf(value));
      return new Term(input, value);
    }

    private Term operator(int width, int depth) {
      if (width == 1 && random.nextInt(4) > 0) {
        return condition(depth);
      }
      Term a = any(width, depth);
      return switch (random.nextInt(10)) {
        case 0 -> term(exprs.not(a.expr()), ~a.value());
        case 1 -> term(exprs.unary(Op.NEGATE, a.expr()), -a.value());
        case 2, 3 -> sameWidth(pick(SAME_WIDTH), a, any(width, depth));
        case 4 -> shift(pick(SHIFTS), a, any(1 + random.nextInt(4), depth));
        case 5 -> {
          Term condition = any(1, depth);
          Term b = any(width, depth);
          yield term(
              exprs.mux(condition.expr(), a.expr(), b.expr()),
              condition.value() == 1 ? a.value() : b.value());
        }
        case 6 -> select(a, depth);
        case 7 -> shift(Op.SHIFT_LEFT, a, new Term(exprs.constant(2, 1), 1));
        default -> rewired(a, depth);
      };
    }

    private Term condition(int depth) {
      int width = random.nextBoolean() ? 1 : 1 + random.nextInt(6);
      Term a = any(width, depth);
      Term b = any(width, depth);
      return switch (random.nextInt(width == 1 ? 9 : 4)) {
        case 0 -> bit(exprs.equal(a.expr(), b.expr()), a.value() == b.value());
        case 1 -> bit(exprs.binary(Op.LESS, a.expr(), b.expr()), a.value() < b.value());
        case 2 -> bit(exprs.binary(Op.LESS_SIGNED, a.expr(), b.expr()), a.signed() < b.signed());
        case 3 -> term(exprs.unary(Op.REDUCE_XOR, a.expr()), Long.bitCount(a.value()));
        case 4, 5 -> term(exprs.and(a.expr(), b.expr()), a.value() & b.value());
        case 6, 7 -> term(exprs.or(a.expr(), b.expr()), a.value() | b.value());
        default -> term(exprs.not(a.expr()), ~a.value());
      };
    }

    private Term sameWidth(Op op, Term a, Term b) {
      if (b.value() == 0 && (op == Op.DIVIDE || op == Op.REMAINDER)) {
        return a;
      }
      long value =
          switch (op) {
            case AND -> a.value() & b.value();
            case OR -> a.value() | b.value();
            case XOR -> a.value() ^ b.value();
            case ADD -> a.value() + b.value();
            case SUBTRACT -> a.value() - b.value();
            case MULTIPLY -> a.value() * b.value();
            case DIVIDE -> a.value() / b.value();
            default -> a.value() % b.value();
          };
      return term(exprs.binary(op, a.expr(), b.expr()), value);
    }

    private Term shift(Op op, Term a, Term amount) {
      long source = op == Op.SHIFT_RIGHT_SIGNED ? a.signed() : a.value();
      long value = op == Op.SHIFT_LEFT ? source << amount.value() : source >> amount.value();
      return term(exprs.binary(op, a.expr(), amount.expr()), value);
    }

    private Term select(Term outOfRange, int depth) {
      Term index = any(1 + random.nextInt(3), depth);
      List<Term> elements = new ArrayList<>();
      for (int i = random.nextInt(5); i > 0; i--) {
        elements.add(any(outOfRange.expr().width(), depth / 2));
      }
      Term chosen =
          index.value() < elements.size() ? elements.get((int) index.value()) : outOfRange;
      List<Expr> operands = elements.stream().map(Term::expr).toList();
      return term(exprs.select(index.expr(), operands, outOfRange.expr()), chosen.value());
    }

    /** Some bits of a sign-extended concatenation. */
    private Term rewired(Term low, int depth) {
      int width = low.expr().width();
      Term high = any(1 + random.nextInt(4), depth);
      Term joined =
          term(exprs.concat(high.expr(), low.expr()), high.value() << width | low.value());
      Term wide =
          term(
              exprs.signExtend(joined.expr(), joined.expr().width() + random.nextInt(4)),
              joined.signed());
      int from = random.nextInt(wide.expr().width() - width + 1);
      return term(exprs.extract(wide.expr(), from + width - 1, from), wide.value() >> from);
    }

    private static Term term(Expr expr, long value) {
      return new Term(expr, value & ((1L << expr.width()) - 1));
    }

    private static Term bit(Expr expr, boolean value) {
      return new Term(expr, value ? 1 : 0);
    }

    private <T> T pick(List<T> choices) {
      return choices.get(random.nextInt(choices.size()));
    }
  }
}
