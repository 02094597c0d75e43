package dev.gavel.frontend.solve;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import java.util.ArrayList;
import java.util.List;

/** What may be assumed at some place in a definition: the provisos of all that encloses it. */
public final class Givens {
  /** Assumes nothing. */
  public static final Givens NONE = new Givens(List.of(), List.of());

  /** A class proviso, or a superclass of one, and the code of its dictionary. */
  record Given(Predicate predicate, Core dictionary) {}

  private final List<Given> classes;
  private final List<Predicate> facts;
  private final boolean hasMetas;

  Givens(List<Given> classes, List<Predicate> facts) {
    this.classes = List.copyOf(classes);
    this.facts = List.copyOf(facts);
    boolean found = false;
    for (Given given : classes) {
      found |= !given.predicate().metas().isEmpty();
    }
    for (Predicate fact : facts) {
      found |= !fact.metas().isEmpty();
    }
    this.hasMetas = found;
  }

  /** Returns these givens without any that is exactly {@code proviso}. */
  public Givens without(Predicate proviso) {
    List<Given> rest = new ArrayList<>();
    for (Given given : classes) {
      if (!given.predicate().equals(proviso)) {
        rest.add(given);
      }
    }
    return new Givens(rest, facts);
  }

  /** The class provisos that mention {@code variable}. */
  public List<Predicate> mentioning(Type.Var variable) {
    return classes.stream()
        .map(Given::predicate)
        .filter(given -> Types.mentions(Types.tuple(given.arguments()), variable))
        .toList();
  }

  /** Innermost first. */
  List<Given> classes() {
    return classes;
  }

  /** The numeric provisos. */
  List<Predicate> facts() {
    return facts;
  }

  /** Whether these held inference variables when they were assumed, and so may yet change. */
  boolean hasMetas() {
    return hasMetas;
  }
}
