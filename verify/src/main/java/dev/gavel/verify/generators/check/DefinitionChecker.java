package dev.gavel.verify.generators.check;

import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Prover;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verify.generators.replay.Replayer;
import dev.gavel.verify.generators.replay.Witness;
import dev.gavel.verify.generators.symbolic.Elaboration;
import dev.gavel.verify.generators.symbolic.Requirement;
import dev.gavel.verify.generators.symbolic.Settings;
import dev.gavel.verify.generators.symbolic.Subject;
import dev.gavel.verify.generators.symbolic.SymbolicElaborator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks one definition. Its arguments are first taken to be signals wherever their types allow.
 * One that turns out to be needed during elaboration is taken as a constant, and the check starts
 * again; it is then for the callers to pass one.
 */
final class DefinitionChecker {
  private static final int MAX_UNROLLING = 128;

  /** The solver works on a definition for as long as on this many questions that meet its limit. */
  static final int HARD_QUESTIONS = 10;

  private final Subject subject;
  private final Packages packages;
  private final GroundSolver solver;
  private final Prover prover;
  private final CheckOptions options;
  private final Set<String> neededStatic = new LinkedHashSet<>();

  DefinitionChecker(
      Subject subject,
      Packages packages,
      GroundSolver solver,
      Prover prover,
      CheckOptions options) {
    this.subject = subject;
    this.packages = packages;
    this.solver = solver;
    this.prover = prover;
    this.options = options;
  }

  List<String> neededStatic() {
    return List.copyOf(neededStatic);
  }

  List<Finding> check() {
    Replayer replayer = new Replayer(packages, solver);
    while (true) {
      Terms terms = new Terms();
      prover.restart(HARD_QUESTIONS);
      Settings settings =
          new Settings(false, MAX_UNROLLING, options.maxSteps(), Map.of(), neededStatic);
      Elaboration elaboration =
          SymbolicElaborator.elaborate(subject, packages, solver, settings, terms);
      if (elaboration == null) {
        return List.of(tooLarge(replayer));
      }
      Judge judge =
          new Judge(subject, elaboration, new Knowledge(elaboration, terms, prover), replayer);
      judge.prove(options.smallestSize());
      if (!neededStatic.addAll(judge.argumentsToBlame())) {
        return judge.findings();
      }
    }
  }

  private Finding tooLarge(Replayer replayer) {
    Replayer.Outcome outcome =
        subject.hasOneUse()
            ? replayer.replay(
                subject, new Witness(Map.of(), Map.of(), Set.of()), options.maxSteps())
            : null;
    boolean elaborates = outcome != null && outcome.isComplete() && outcome.errors().isEmpty();
    String reason =
        "checking it takes more than "
            + options.maxSteps()
            + " steps; `--check-steps` raises the limit";
    return new Finding(
        subject.name(),
        Requirement.TERMINATION,
        elaborates ? Verdict.PROVED : Verdict.UNKNOWN,
        subject.span(),
        subject.span(),
        "`" + subject.name() + "` must elaborate",
        Map.of(),
        elaborates ? List.of() : List.of(new Diagnostic.Note(Span.NONE, reason)),
        "");
  }
}
