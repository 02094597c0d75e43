package dev.gavel.verify.parameters;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.verify.arithmetic.Answer;
import dev.gavel.verify.arithmetic.Prover;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the walk over one module gathers. */
final class Proof {
  final Terms terms = new Terms();
  final Domain domain = new Domain(terms);
  final Prover prover;
  final Conventions conventions;
  final List<Obligation> obligations = new ArrayList<>();
  final List<Branch> branches = new ArrayList<>();

  /** How many calls of constant functions are being run. */
  int callDepth;

  /** The statements that those have run. */
  int callSteps;

  /** The names of the parameters, by what is said of their values. */
  private final Map<String, List<String>> description = new LinkedHashMap<>();

  /**
   * An arm of a generate condition, which is taken if {@code condition} holds after {@code path}.
   */
  record Branch(Term path, Term condition, Diagnostic ifDead) {}

  Proof(Prover prover, Conventions conventions) {
    this.prover = prover;
    this.conventions = conventions;
  }

  /** Notes a part of the domain for the user. In {@code wording}, a list of names replaces %s. */
  void describe(String wording, String name) {
    description.computeIfAbsent(wording, unused -> new ArrayList<>()).add(name);
  }

  List<String> description() {
    List<String> parts = new ArrayList<>();
    description.forEach(
        (wording, names) -> parts.add(wording.replace("%s", String.join(", ", names))));
    return parts;
  }

  /** Whether the goal holds on a path, by what is known so far. */
  boolean isKnown(Term path, Term goal) {
    if (goal.isTrue() || goal.isFalse()) {
      return goal.isTrue();
    }
    return prover.satisfy(domain.restrict(path.and(goal.not()))) instanceof Answer.Never;
  }
}
