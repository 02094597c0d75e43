package dev.gavel.frontend.solve;

import dev.gavel.frontend.core.Core;
import java.util.List;
import dev.gavel.frontend.types.Predicate;
/** What may be assumed at some place in a definition: the provisos of all that encloses it. */
public final class Givens {
  /** Assumes nothing. */
  public static final Givens NONE = new Givens(List.of(), List.of(), 0);

  /** A class proviso, or a superclass of one, and the code of its dictionary. */
  record Given(Predicate predicate, Core dictionary) {}

  private final List<Given> classes;
  private final List<Predicate> facts;
  private final int level;

  Givens(List<Given> classes, List<Predicate> facts, int level) {
    this.classes = List.copyOf(classes);
    this.facts = List.copyOf(facts);
    this.level = level;
  }

  /** Innermost first. */
  List<Given> classes() {
    return classes;
  }

  /** The numeric provisos. */
  List<Predicate> facts() {
    return facts;
  }

  /** The unifier's level where these were assumed. */
  int level() {
    return level;
  }
}
