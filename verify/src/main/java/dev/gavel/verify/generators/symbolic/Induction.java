package dev.gavel.verify.generators.symbolic;

import dev.gavel.verify.arithmetic.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A loop or recursion, as variables that stand for the numbers and flags of any one round. */
public final class Induction {
  /** A way from one round to the next, under a guard, with the parameters' next values. */
  public record Step(Term guard, List<Term> next) {
    public List<Term> terms() {
      List<Term> all = new ArrayList<>(next);
      all.add(guard);
      return all;
    }
  }

  final List<Term> parameters = new ArrayList<>();
  final List<Term> entries = new ArrayList<>();
  final List<Term> exits = new ArrayList<>();
  @Nullable Trace body;
  @Nullable Origin origin;
  @Nullable Term closedTest;
  int end;

  private final String name;
  private final Term path;
  private final int start;
  private @Nullable List<Step> steps;
  private @Nullable List<Trace.Occurrence> occurrences;

  Induction(String name, Term path) {
    this.name = name;
    this.path = path;
    this.start = path.terms().nextId();
  }

  /** The function that recurs, or nothing for a loop. */
  public String name() {
    return name;
  }

  public boolean isLoop() {
    return name.isEmpty();
  }

  /** Holds whenever it is entered. */
  public Term path() {
    return path;
  }

  public List<Term> parameters() {
    return parameters;
  }

  /** The parameters' values in the first round. */
  public List<Term> entries() {
    return entries;
  }

  /** For a loop, their values after the last round. A recursion has none. */
  public List<Term> exits() {
    return exits;
  }

  /** The events of one round. */
  public List<Trace.Occurrence> occurrences() {
    if (occurrences == null) {
      occurrences = body().occurrences();
    }
    return occurrences;
  }

  public List<Step> steps() {
    if (steps == null) {
      steps = new ArrayList<>();
      for (Trace.Occurrence occurrence : occurrences()) {
        if (occurrence.event() instanceof Event.Step step && step.induction().equals(this)) {
          steps.add(new Step(occurrence.reach().and(step.context().path()), step.next()));
        }
      }
    }
    return steps;
  }

  Trace body() {
    return Objects.requireNonNull(body);
  }

  /**
   * For a loop whose test depends on the number of the round alone, a condition that holds for all
   * values of the counter if the loop never ends.
   */
  public @Nullable Term closedTest() {
    return closedTest;
  }

  /** The source of a run-time value that has a say in whether it goes on. */
  public @Nullable Origin origin() {
    return origin;
  }

  /** Variables with ids below this belong to a round, or were there before. */
  public int end() {
    return end;
  }

  /** Whether a term is the same in every round. */
  public boolean isInvariant(Term term) {
    return term.id() < start || term.variables().stream().allMatch(v -> v.id() < start);
  }

  /** Whether the parameters decide a term. */
  public boolean determines(Term term) {
    return term.variables().stream().allMatch(v -> v.id() < start || parameters.contains(v));
  }

  Term addParameter(Term variable, Term entry) {
    parameters.add(variable);
    entries.add(entry);
    return variable;
  }
}
