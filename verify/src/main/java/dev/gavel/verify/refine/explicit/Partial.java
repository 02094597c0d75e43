package dev.gavel.verify.refine.explicit;

import dev.gavel.ir.expr.BitVectors;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A value of which some bits have not been chosen, because nothing visible has depended on them.
 *
 * @param bits zero where it is open
 * @param open the mask of the bits that may be anything
 * @param source one of the reasons that it is open; no part of its identity
 */
record Partial(BigInteger bits, BigInteger open, @Nullable Source source) {
  static final Partial ZERO = known(BigInteger.ZERO);

  /** Where open bits come from: a choice, or the first value of a memory's cell. */
  record Source(Object place, int width) {
    /** The cheaper of the two to enumerate. */
    static @Nullable Source narrower(@Nullable Source one, @Nullable Source other) {
      return one == null || (other != null && other.width < one.width) ? other : one;
    }
  }

  static Partial known(BigInteger bits) {
    return new Partial(bits, BigInteger.ZERO, null);
  }

  static Partial open(int width, @Nullable Source source) {
    return new Partial(BigInteger.ZERO, BitVectors.ones(width), source);
  }

  static Partial of(BigInteger bits, BigInteger open, @Nullable Source source) {
    return open.signum() == 0 ? known(bits) : new Partial(bits.andNot(open), open, source);
  }

  boolean isKnown() {
    return open.signum() == 0;
  }

  /** The bits that may be one. */
  BigInteger mayBeSet() {
    return bits.or(open);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Partial that && bits.equals(that.bits) && open.equals(that.open);
  }

  @Override
  public int hashCode() {
    return bits.hashCode() * 0x9E3779B1 + open.hashCode();
  }
}
