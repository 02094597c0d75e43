package dev.gavel.verify.refine;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.RefinementFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.verify.refine.machine.Budget;
import dev.gavel.verify.refine.machine.Finding;
import dev.gavel.verify.refine.machine.LimitReached;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.refine.machine.Move;
import dev.gavel.verify.refine.machine.Names;
import dev.gavel.verify.refine.machine.Relation;
import dev.gavel.verify.refine.machine.RuleMap;
import dev.gavel.verify.refine.machine.Unsupported;
import dev.gavel.verify.refine.symbolic.BoundedSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The entry to a check. It substitutes what it can, and goes back to the whole design unless that
 * gives a proof. A proof that does not go through is followed by a search for a counterexample.
 */
public final class Refinement {
  /** The depth of that search, if the request has none. */
  public static final int DEFAULT_DEPTH = 10;

  /** The part of the time left that one try at a proof may take. */
  private static final double PROOF_SHARE = 0.75;

  /** The part that a search may take if the request did not ask for one. */
  private static final double SEARCH_SHARE = 0.5;

  private final Request request;
  private final Claim claim;
  private final Machines machines;
  private final Consumer<Diagnostic> diagnostics;
  private final Budget budget;
  private final List<String> notes = new ArrayList<>();

  private Refinement(Request request, Modules modules, Consumer<Diagnostic> diagnostics) {
    this.request = request;
    this.claim = request.claim();
    this.machines = new Machines(modules, request.directory());
    this.diagnostics = diagnostics;
    this.budget = Budget.of(request.time(), request.states());
  }

  /**
   * Recurses as deep as the design's expressions.
   *
   * @throws CompileError if the request does not fit the design
   */
  public static Report check(Request request, Modules modules, Consumer<Diagnostic> diagnostics) {
    Refinement check = new Refinement(request, modules, diagnostics);
    try {
      return check.decide().withNotes(check.notes);
    } catch (Unsupported unsupported) {
      diagnostics.accept(unsupported.diagnostic());
      return check.without(Verdict.UNSUPPORTED, unsupported.diagnostic().message());
    } catch (LimitReached limit) {
      return check.without(Verdict.UNKNOWN, limit.why());
    }
  }

  private Report without(Verdict verdict, String why) {
    return new Report(claim, verdict, 0, why, null, notes);
  }

  private Report decide() {
    Machine impl = machines.flat(claim.impl());
    Machine spec = machines.flat(claim.spec());
    Fitness.requireSameInterface(impl, spec);
    Fitness.requireWholeActions(spec, budget);
    Machine relation = claim.relation() == null ? null : machines.flat(claim.relation());
    Machine simpler =
        new Substitution(machines, budget, diagnostics, notes::add)
            .apply(impl, request.substitutions());
    if (simpler == null) {
      Fitness.requireWholeActions(impl, budget);
      return whole(question(impl, spec, relation), null);
    }
    Fitness.requireWholeActions(simpler, budget);
    Question substituted = question(simpler, spec, relation);
    Finding finding = substituted.prove(budget.share(PROOF_SHARE / 2));
    if (finding instanceof Finding.Proved proved) {
      warnOfIdle(proved.idle().stream().filter(move -> has(impl, move)).toList(), "");
      return new Findings(claim, simpler, spec).report(finding);
    }
    notes.add("There was no proof with the substitutions, so the whole design was checked.");
    Fitness.requireWholeActions(impl, budget);
    // The relation and the map speak of the substituted design.
    Question plain = new Question(impl, spec, null, new RuleMap(Map.of(), impl, spec));
    boolean isTelling = finding instanceof Finding.NotInductive;
    return whole(plain, isTelling ? new Findings(claim, simpler, spec).report(finding) : null);
  }

  private Question question(Machine impl, Machine spec, @Nullable Machine relation) {
    return new Question(
        impl,
        spec,
        relation == null ? null : Relation.bind(relation, impl, spec),
        new RuleMap(request.map(), impl, spec));
  }

  private static boolean has(Machine machine, Move move) {
    String name = Names.plain(move.toString());
    return machine.moves().stream().anyMatch(own -> Names.plain(own.toString()).equals(name));
  }

  /** {@code ifUndecided} is what to show if nothing is established; by default, why not. */
  private Report whole(Question question, @Nullable Report ifUndecided) {
    Findings findings = new Findings(claim, question.impl(), question.spec());
    if (claim.relation() == null && request.depth().isPresent()) {
      return conclude(findings, search(question));
    }
    Finding finding = question.prove(budget.share(PROOF_SHARE));
    if (!(finding instanceof Finding.Undecided || finding instanceof Finding.NotInductive)) {
      return conclude(findings, finding);
    }
    Finding searched = search(question);
    if (searched instanceof Finding.Refuted) {
      return conclude(findings, searched);
    }
    if (claim.relation() == null) {
      notes.add("A design that is too large to list can be proved by induction: see --relation.");
    }
    int depth =
        searched instanceof Finding.Bounded bounded
            ? bounded.depth()
            : ((Finding.Undecided) searched).depth();
    return noteDepth(
        (ifUndecided != null ? ifUndecided : findings.report(finding)).withDepth(depth));
  }

  private Finding search(Question question) {
    return BoundedSearch.check(
        question.impl(),
        question.spec(),
        question.map(),
        request.depth().orElse(DEFAULT_DEPTH),
        request.depth().isPresent() ? budget : budget.share(SEARCH_SHARE));
  }

  private Report conclude(Findings findings, Finding finding) {
    if (finding instanceof Finding.Proved proved) {
      warnOfIdle(proved.idle(), "");
    } else if (finding instanceof Finding.Bounded bounded) {
      warnOfIdle(bounded.idle(), " within " + Findings.steps(bounded.depth()));
    }
    return noteDepth(findings.report(finding));
  }

  private Report noteDepth(Report report) {
    if (report.verdict() == Verdict.UNKNOWN && report.depth() > 0) {
      notes.add("There is no counterexample of up to " + Findings.steps(report.depth()) + ".");
    }
    return report;
  }

  private void warnOfIdle(List<Move> moves, String when) {
    for (Move move : moves) {
      String able = move.isRule() ? "enabled" : "ready";
      diagnostics.accept(
          RefinementFault.NEVER_HAPPENS.at(
              Severity.WARNING, move.step().span(), move, claim.impl(), able, when));
    }
  }
}
