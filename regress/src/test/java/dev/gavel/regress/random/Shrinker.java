package dev.gavel.regress.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Makes a failing design smaller for as long as it still fails. */
final class Shrinker {
  private final Predicate<Piece> fails;

  private Shrinker(Predicate<Piece> fails) {
    this.fails = fails;
  }

  /** No single step makes the result shorter and leaves it failing. */
  static RandomDesign shrink(RandomDesign design, Predicate<RandomDesign> fails) {
    Shrinker shrinker = new Shrinker(source -> fails.test(design.with(source)));
    Piece source = design.source();
    Piece before;
    do {
      before = source;
      source = shrinker.shrink(source, UnaryOperator.identity());
    } while (source.text().length() < before.text().length());
    return design.with(source);
  }

  /** {@code inWhole} puts a version of the piece back into the design. */
  private Piece shrink(Piece piece, UnaryOperator<Piece> inWhole) {
    int length = piece.text().length();
    for (Piece simpler : simplerThan(piece)) {
      if (simpler.text().length() < length && fails.test(inWhole.apply(simpler))) {
        return shrink(simpler, inWhole);
      }
    }
    // Last part first, so that a declaration's uses have gone by the time it is tried.
    Piece current = piece;
    for (int i = piece.parts().size() - 1; i >= 0; i--) {
      Piece around = current;
      int index = i;
      current =
          around.withPart(
              i,
              shrink(around.parts().get(i), part -> inWhole.apply(around.withPart(index, part))));
    }
    return current;
  }

  private static List<Piece> simplerThan(Piece piece) {
    List<Piece> candidates = new ArrayList<>();
    if (piece.simplest() != null) {
      candidates.add(Piece.of(piece.simplest()));
    }
    if (!piece.sort().isEmpty()) {
      addNearest(piece, piece.sort(), candidates);
    }
    return candidates;
  }

  private static void addNearest(Piece piece, String sort, List<Piece> found) {
    for (Piece part : piece.parts()) {
      if (part.sort().equals(sort)) {
        found.add(part);
      } else {
        addNearest(part, sort, found);
      }
    }
  }
}
