package dev.gavel.verify.generators.symbolic;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Value.Bits;
import dev.gavel.verify.generators.symbolic.Value.Partial;
import dev.gavel.verify.generators.symbolic.Value.Truth;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Bit vectors as numbers, and the wiring that cuts and joins them. */
final class Words {
  private final Machine machine;

  /** For each term that wraps a number into a width, that number. */
  private final Map<Term, Term> wrapped = new HashMap<>();

  Words(Machine machine) {
    this.machine = machine;
  }

  /** Makes a vector. Its value is worked out only if it can be a constant. */
  Bits make(Term known, Supplier<Term> value, Term width, @Nullable Origin origin) {
    Term number = known.isFalse() ? machine.terms.number(0) : value.get();
    boolean isOverlong =
        number.isNumber() && width.isNumber() && number.abs().atLeast(width.exp2()).isTrue();
    return new Bits(
        known,
        isOverlong ? number.modulo(width.exp2()) : number,
        width,
        known.isTrue() ? null : origin);
  }

  Bits constant(Term value, Term width) {
    return make(machine.terms.truth(true), () -> value, width, null);
  }

  /** Reads an operand, all of whose bits must be assigned. */
  Bits read(Value value, Term width) {
    Value plain = value instanceof Partial partial ? partial.value() : value;
    Bits bits = machine.views.bits(plain);
    Bits sized = new Bits(bits.known(), bits.value(), width, bits.origin());
    if (value instanceof Partial partial) {
      machine.views.assigned(new Partial(partial.unsetAt(), sized, partial.declaration()));
    }
    return sized;
  }

  Term isEmpty(Term width) {
    return machine.facts.emptyIsConstant.and(width.atMost(machine.terms.number(0)));
  }

  Term isConstant(Bits bits, Term width) {
    return bits.known().or(isEmpty(width));
  }

  Term unsigned(Term value, Term width) {
    Term limit = width.exp2();
    if (value.isNumber(0) || value.isNumber(-1)) {
      return value.isNumber(0) ? value : limit.plus(-1);
    }
    return wrap(
        value, value.atLeast(0).and(value.lessThan(limit)).choose(value, value.modulo(limit)));
  }

  Term signed(Term value, Term width) {
    if (value.isNumber(0)) {
      return value;
    }
    Term half = width.plus(-1).exp2();
    Term fits = value.atLeast(half.negated()).and(value.lessThan(half));
    Term reduced = fits.choose(value, value.plus(half).modulo(half.times(2)).minus(half));
    return wrap(value, width.atLeast(1).choose(reduced, machine.terms.number(0)));
  }

  private Term wrap(Term value, Term reduced) {
    if (reduced.op() == Term.Op.CHOICE && !reduced.equals(value)) {
      wrapped.put(reduced, value);
    }
    return reduced;
  }

  /** Returns what a term would be if no bit vector ever wrapped round. */
  Term unwrapped(Term term) {
    return machine.terms.substitute(term, wrapped);
  }

  /** Returns {@code count} bits from {@code low} up; those beyond the top are zero. */
  Value slice(Value value, Term width, Term low, Term count) {
    if (value instanceof Partial partial) {
      return new Partial(
          bit ->
              isInside(bit, count)
                  .and(bit.plus(low).lessThan(width))
                  .and(partial.unsetAt().apply(bit.plus(low))),
          slice(partial.value(), width, low, count),
          partial.declaration());
    }
    Bits bits = machine.views.bits(value);
    return make(
        isConstant(bits, width),
        () -> unsigned(bits.value(), width).divide(low.exp2()),
        count,
        bits.origin());
  }

  static Term isInside(Term index, Term count) {
    return index.atLeast(0).and(index.lessThan(count));
  }

  Bits concat(Bits high, Term highWidth, Bits low, Term lowWidth) {
    return make(
        isConstant(high, highWidth).and(isConstant(low, lowWidth)),
        () -> high.value().times(lowWidth.exp2()).plus(unsigned(low.value(), lowWidth)),
        highWidth.plus(lowWidth),
        Origin.of(high.origin(), low.origin()));
  }

  /** Returns whether a vector holds this number. */
  Truth holds(Bits bits, Term width, Term number) {
    Term known = machine.facts.ignoringEmpty(bits.known()).or(isEmpty(width));
    return Truth.of(known, unsigned(bits.value(), width).equalTo(number), bits.origin());
  }
}
