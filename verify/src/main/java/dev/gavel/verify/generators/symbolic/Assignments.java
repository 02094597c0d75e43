package dev.gavel.verify.generators.symbolic;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verify.generators.symbolic.Observer.Unset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Follows which elements and bits of a variable a loop has assigned. One pass finds out which
 * position a round assigns. From that comes a guess at what is unassigned after any number of
 * rounds, and the next pass makes it an obligation that each round keeps the guess true.
 */
final class Assignments {
  private static final int MAX_WRITERS = 4;

  /** One position in a variable, which is unassigned if the flag holds. */
  private record Probe(Term flag, List<Term> position) {}

  /** The position of the probe is assigned in round {@code writer} if {@code condition} holds. */
  private record Write(Term writer, Term condition) {}

  private final Machine machine;
  private final Terms terms;
  private final Map<Shape, Probe> probes = new HashMap<>();
  private final Map<Shape, List<Write>> writes = new HashMap<>();
  private boolean hasGuessed;

  Assignments(Machine machine) {
    this.machine = machine;
    this.terms = machine.terms;
  }

  /** Returns when a position of a part is unassigned after so many rounds. */
  BiFunction<Shape, List<Term>, Term> after(Term rounds, Map<Shape, Unset> atEntry) {
    boolean isProbing = !hasGuessed;
    return (part, position) -> {
      Unset initial = atEntry.get(part);
      if (initial == null) {
        return terms.truth(false);
      }
      Probe probe = probeOf(part, position.size());
      if (isProbing) {
        Term isProbed = probe.flag();
        for (int i = 0; i < position.size(); i++) {
          isProbed = isProbed.and(position.get(i).equalTo(probe.position().get(i)));
        }
        return isProbed;
      }
      Term isUnset = moved(initial.condition(), initial.indices(), position);
      for (Write write : writes.getOrDefault(part, List.of())) {
        Term isPast = write.writer().atLeast(0).and(write.writer().lessThan(rounds));
        Term isWritten = moved(isPast.and(write.condition()), probe.position(), position);
        isUnset = isUnset.and(isWritten.not());
      }
      return isUnset;
    };
  }

  private Probe probeOf(Shape part, int dimensions) {
    return probes.computeIfAbsent(
        part,
        unused -> {
          List<Term> position = new ArrayList<>();
          while (position.size() < dimensions) {
            position.add(terms.variable("position"));
          }
          return new Probe(terms.flag("unassigned"), position);
        });
  }

  private Term moved(Term term, List<Term> from, List<Term> to) {
    Map<Term, Term> replacements = new HashMap<>();
    for (int i = 0; i < from.size(); i++) {
      replacements.put(from.get(i), to.get(i));
    }
    return terms.substitute(term, replacements);
  }

  /** Requires that a round leaves no more unassigned than the guess allows. */
  void requireKept(Term rounds, Map<Shape, Unset> atEntry, Map<Shape, Unset> afterRound) {
    BiFunction<Shape, List<Term>, Term> allowed = after(rounds, atEntry);
    afterRound.forEach(
        (part, unset) -> {
          Term isUnset = unset.exists().and(unset.condition());
          machine.views.requireAssigned(
              unset.variable(), isUnset.and(allowed.apply(part, unset.indices()).not()));
        });
  }

  /** Makes the guess, if that is still to do, and returns whether it was. */
  boolean learn(
      Counter counter,
      Induction induction,
      Map<Shape, Unset> atEntry,
      Map<Shape, Unset> afterRound) {
    if (hasGuessed || atEntry.isEmpty()) {
      return false;
    }
    hasGuessed = true;
    atEntry.forEach(
        (part, initial) -> {
          Probe probe = probeOf(part, initial.indices().size());
          Term isWritten = isWritten(probe, afterRound.get(part));
          List<Term> zeros = probe.position().stream().map(index -> terms.number(0)).toList();
          Term rest = counter.in(terms.number(0), moved(isWritten, probe.position(), zeros));
          if (induction.isInvariant(rest)) {
            writes.put(part, writersOf(counter, isWritten));
          }
        });
    return true;
  }

  private Term isWritten(Probe probe, @Nullable Unset left) {
    if (left == null) {
      return terms.truth(true);
    }
    Map<Term, Term> flags = new HashMap<>();
    probes.values().forEach(other -> flags.put(other.flag(), terms.truth(other.equals(probe))));
    return terms.substitute(moved(left.condition(), left.indices(), probe.position()), flags).not();
  }

  /** Solves each comparison in the condition for the round. */
  private List<Write> writersOf(Counter counter, Term isWritten) {
    Set<Term> rounds = new LinkedHashSet<>();
    for (Term.Op kind : List.of(Term.Op.ZERO, Term.Op.NOT_POSITIVE)) {
      for (Term comparison : isWritten.parts(part -> part.op() == kind)) {
        Counter.Line line = counter.lineOf(comparison.operand(0));
        if (line != null && rounds.size() < MAX_WRITERS) {
          rounds.add(line.offset().negated().divide(line.slope()));
        }
      }
    }
    rounds.add(terms.number(0));
    return rounds.stream().map(round -> new Write(round, counter.in(round, isWritten))).toList();
  }
}
