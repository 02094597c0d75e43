package dev.gavel.frontend.numeric;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A product of atoms, each named by its number in a {@link Normalizer}. */
final class Monomial implements Comparable<Monomial> {
  static final Monomial ONE = new Monomial(new int[0]);

  /** Sorted; a power repeats its atom. */
  private final int[] atoms;

  private Monomial(int[] atoms) {
    this.atoms = atoms;
  }

  static Monomial of(int atom) {
    return new Monomial(new int[] {atom});
  }

  int degree() {
    return atoms.length;
  }

  int atom(int position) {
    return atoms[position];
  }

  Monomial times(Monomial other) {
    int[] product = Arrays.copyOf(atoms, atoms.length + other.atoms.length);
    System.arraycopy(other.atoms, 0, product, atoms.length, other.atoms.length);
    Arrays.sort(product);
    return new Monomial(product);
  }

  /** Returns null unless {@code divisor} is a factor. */
  @Nullable Monomial dividedBy(Monomial divisor) {
    int[] rest = new int[atoms.length];
    int count = 0;
    int matched = 0;
    for (int atom : atoms) {
      if (matched < divisor.atoms.length && divisor.atoms[matched] == atom) {
        matched++;
      } else {
        rest[count++] = atom;
      }
    }
    return matched == divisor.atoms.length ? new Monomial(Arrays.copyOf(rest, count)) : null;
  }

  /** Orders by degree first. Multiplying both sides keeps the order, as long division needs. */
  @Override
  public int compareTo(Monomial other) {
    return atoms.length != other.atoms.length
        ? Integer.compare(atoms.length, other.atoms.length)
        : Arrays.compare(atoms, other.atoms);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that && Arrays.equals(atoms, that.atoms);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(atoms);
  }

  @Override
  public String toString() {
    return Arrays.toString(atoms);
  }
}
