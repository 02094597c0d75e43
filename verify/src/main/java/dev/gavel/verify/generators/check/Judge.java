package dev.gavel.verify.generators.check;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostic.Note;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Model;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.replay.Replayer;
import dev.gavel.verify.generators.symbolic.Elaboration;
import dev.gavel.verify.generators.symbolic.Induction;
import dev.gavel.verify.generators.symbolic.Origin;
import dev.gavel.verify.generators.symbolic.Requirement;
import dev.gavel.verify.generators.symbolic.Subject;
import dev.gavel.verify.generators.symbolic.Trace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives each obligation of one symbolic elaboration its verdict. */
final class Judge {
  /** Of one obligation's instances, no more than this many unproved ones are looked into. */
  private static final int MAX_OPEN_INSTANCES = 2;

  private final Subject subject;
  private final Elaboration elaboration;
  private final Knowledge knowledge;
  private final Invariants invariants;
  private final Termination termination;
  private final Examples examples;
  private final Refuter refuter;
  private final Preconditions preconditions;
  private final List<Trace.Occurrence> occurrences;
  private final Map<List<Object>, Goal> first = new LinkedHashMap<>();
  private final Map<List<Object>, List<Goal>> open = new LinkedHashMap<>();

  /** The unproved assertions, each with the number of assumptions that came before it. */
  private final IdentityHashMap<Goal, Integer> assertions = new IdentityHashMap<>();

  private final Set<Goal> forCallers = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Finding> warnings = new ArrayList<>();

  Judge(Subject subject, Elaboration elaboration, Knowledge knowledge, Replayer replayer) {
    this.subject = subject;
    this.elaboration = elaboration;
    this.knowledge = knowledge;
    this.invariants = new Invariants(knowledge);
    this.termination = new Termination(knowledge, invariants);
    this.examples = new Examples(elaboration, knowledge);
    this.refuter = new Refuter(subject, examples, knowledge, termination, replayer);
    this.occurrences = elaboration.trace().occurrences();
    this.preconditions = new Preconditions(subject, elaboration, knowledge);
  }

  /** Tries to prove each goal. Assertions come first, and what follows may rely on them. */
  void prove(int smallestSize) {
    warnings.addAll(DeadBranches.find(subject.name(), occurrences, knowledge));
    for (Term size : elaboration.declared().values()) {
      assumeIfPossible(size.atLeast(smallestSize));
    }
    List<Goal> goals = new ArrayList<>();
    for (Trace.Occurrence occurrence : occurrences) {
      Goal goal = Goal.of(occurrence);
      if (goal != null) {
        goals.add(goal);
      }
    }
    goals.sort(Comparator.comparing(goal -> !isAssertion(goal)));
    for (Goal goal : goals) {
      first.putIfAbsent(goal.key(), goal);
      List<Goal> unproved = open.getOrDefault(goal.key(), List.of());
      if (unproved.stream().filter(g -> !forCallers.contains(g)).count() < MAX_OPEN_INSTANCES
          && !proves(goal, knowledge.terms.truth(true))) {
        open.computeIfAbsent(goal.key(), key -> new ArrayList<>()).add(goal);
        if (preconditions.includes(goal)) {
          forCallers.add(goal);
        }
        if (isAssertion(goal) && knowledge.isAboutInputs(goal.violation())) {
          assertions.put(goal, knowledge.assumptions());
          assumeIfPossible(goal.violation().not());
        }
      }
    }
  }

  private static boolean isAssertion(Goal goal) {
    return goal.requirement() == Requirement.NO_ERROR
        || goal.requirement() == Requirement.TYPE_VALUE;
  }

  private void assumeIfPossible(Term condition) {
    if (knowledge.allows(condition)) {
      knowledge.assume(condition);
    }
  }

  private boolean proves(Goal goal, Term given) {
    Term violation = goal.violation().and(given);
    if (knowledge.excludesEasily(
            knowledge.simplePartsOf(goal.reach()).and(goal.holds().not()).and(given))
        || knowledge.excludes(violation)) {
      return true;
    }
    Induction induction = goal.induction();
    if (induction == null || !goal.needsMeasure()) {
      return !preconditions.isSupplied(goal)
          && invariants.establishFor(List.of(violation))
          && knowledge.excludes(violation);
    }
    List<Term> involved = new ArrayList<>(induction.parameters());
    involved.add(violation);
    invariants.establishFor(involved);
    return termination.ends(induction, violation);
  }

  /** Returns the arguments that some goal fails for unless they are constants. */
  Set<String> argumentsToBlame() {
    Set<String> arguments = new LinkedHashSet<>();
    for (List<Goal> goals : open.values()) {
      for (Goal goal : goals) {
        Origin origin = goal.origin();
        if (origin != null && origin.argument() != null) {
          arguments.add(origin.argument());
        }
      }
    }
    return arguments;
  }

  List<Finding> findings() {
    knowledge.prover.restart(DefinitionChecker.HARD_QUESTIONS);
    List<Finding> findings = new ArrayList<>(warnings);
    first.forEach(
        (key, goal) -> {
          List<Goal> goals = open.getOrDefault(key, List.of());
          if (goal.requirement() == Requirement.RANGE_FILL) {
            goals.stream().flatMap(g -> padding(g).stream()).limit(1).forEach(findings::add);
          } else {
            findings.add(judge(goal, goals));
          }
        });
    findings.sort(
        Comparator.comparingInt((Finding found) -> found.span().line())
            .thenComparingInt(found -> found.span().column()));
    return findings;
  }

  private List<Finding> padding(Goal goal) {
    boolean isExact =
        knowledge.sourcesOf(List.of(goal.holds())).stream().noneMatch(knowledge::isForgotten);
    Model least =
        isExact && !forCallers.contains(goal) ? examples.smallest(goal.violation(), 1) : null;
    Model model = least == null ? null : examples.earliest(goal, examples.pointOf(least));
    return model == null
        ? List.of()
        : List.of(
            finding(goal, Verdict.PADDED, examples.valuesOf(model, goal, true), List.of(), ""));
  }

  private Finding judge(Goal sample, List<Goal> goals) {
    List<Goal> own = goals.stream().filter(goal -> !forCallers.contains(goal)).toList();
    if (own.isEmpty()) {
      return goals.isEmpty()
          ? finding(sample, Verdict.PROVED, Map.of(), List.of(), "")
          : finding(goals.get(0), Verdict.PRECONDITION, Map.of(), precondition(goals.get(0)), "");
    }
    List<Goal> rivals =
        open.values().stream()
            .flatMap(List::stream)
            .filter(g -> !g.key().equals(sample.key()))
            .toList();
    String reason = "";
    for (Goal goal : own) {
      knowledge.limitAssumptions(assertions.getOrDefault(goal, Integer.MAX_VALUE));
      Refuter.Result result = refuter.refute(goal, rivals);
      Model model = result.model();
      Diagnostic fault = result.fault();
      Finding refuted = model != null && fault != null ? refutation(goal, own, model, fault) : null;
      knowledge.limitAssumptions(Integer.MAX_VALUE);
      if (refuted != null) {
        return refuted;
      }
      reason = reason.isEmpty() ? result.reason() : reason;
    }
    if (refuter.elaboratesWhole()) {
      return finding(sample, Verdict.PROVED, Map.of(), List.of(), "");
    }
    List<Note> notes = chainOf(own.get(0));
    notes.add(new Note(Span.NONE, reason));
    return finding(own.get(0), Verdict.UNKNOWN, Map.of(), notes, "");
  }

  private Finding refutation(Goal goal, List<Goal> instances, Model model, Diagnostic fault) {
    List<Note> notes = chainOf(goal);
    Term path = knowledge.readable(goal.branches());
    if (!path.isTrue()) {
      notes.add(new Note(Span.NONE, "it is reached when " + path));
    }
    notes.add(
        new Note(
            Span.NONE,
            goal.induction() != null
                ? "it is proved to go on for ever there, and elaboration runs out of steps"
                : "elaboration stops there: " + fault.message()));
    String remedy =
        goal.origin() != null
            ? ""
            : new Remedies(knowledge)
                .suggest(goal, model, given -> instances.stream().allMatch(g -> proves(g, given)));
    return finding(goal, Verdict.REFUTED, examples.valuesOf(model, goal, true), notes, remedy);
  }

  private static List<Note> chainOf(Goal goal) {
    List<Note> notes = new ArrayList<>();
    Origin origin = goal.origin();
    if (origin != null) {
      origin.chain().forEach(link -> notes.add(new Note(link.span(), link.text())));
    }
    return notes;
  }

  private List<Note> precondition(Goal goal) {
    Term holds = goal.violation().not();
    return knowledge.isAboutInputs(holds) && !holds.isFalse()
        ? List.of(new Note(Span.NONE, "it needs " + knowledge.needed(goal.violation())))
        : List.of();
  }

  private Finding finding(
      Goal goal, Verdict verdict, Map<String, String> values, List<Note> notes, String remedy) {
    boolean isStaging =
        goal.requirement() == Requirement.TERMINATION
            && goal.origin() != null
            && verdict != Verdict.PROVED;
    return new Finding(
        subject.name(),
        isStaging ? Requirement.STATIC : goal.requirement(),
        verdict,
        goal.context().own(),
        goal.context().site(),
        isStaging ? goal.claim() + " on a test that is known during elaboration" : goal.claim(),
        values,
        notes,
        remedy);
  }
}
