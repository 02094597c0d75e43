package dev.gavel.verify.parameters;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verify.arithmetic.Answer;
import dev.gavel.verify.arithmetic.Prover;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verilog.elaborate.Design;
import dev.gavel.verilog.lint.Linter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Proves a module's widths, indices and generate blocks for all values of its parameters. One walk
 * states the obligations as integer terms, and the solver proves each or gives values against it.
 * An obligation counts as refuted only once lint finds the fault at those values.
 */
public final class ParameterProver {
  private final Linter linter;
  private final Conventions conventions;
  private final Duration limit;

  /**
   * The outcome for one module.
   *
   * @param domain the parameter values that the proofs are for
   * @param elsewhere all that lint finds at values that lead into each generate branch
   */
  public record Verdict(
      String module,
      int proved,
      int refuted,
      int unproved,
      int waived,
      List<String> domain,
      List<Diagnostic> findings,
      List<Diagnostic> elsewhere) {
    /** One line for a user. */
    public String summary() {
      StringBuilder line = new StringBuilder(module + ": " + proved + " proved");
      line.append(refuted > 0 ? ", " + refuted + " refuted" : "");
      line.append(unproved > 0 ? ", " + unproved + " unproved" : "");
      line.append(waived > 0 ? ", " + waived + " waived" : "");
      return line.append(domain.isEmpty() ? "" : ", for " + String.join("; ", domain)).toString();
    }
  }

  /** {@code limit} is for each question to the solver. */
  public ParameterProver(Linter linter, Duration limit) {
    this.linter = linter;
    this.limit = limit;
    conventions = new Conventions(linter);
  }

  /** For one of the linter's modules. */
  public Verdict prove(String module) {
    Design.Definition definition = Objects.requireNonNull(conventions.definition(module));
    try (Prover prover = new Prover(limit)) {
      Proof proof = new Proof(prover, conventions);
      Scope top = Scope.root(proof, definition.file(), proof.terms.truth(true), false);
      ModuleWalker walker = new ModuleWalker(definition.module(), top, null, List.of());
      walker.run();
      List<Diagnostic> findings = new ArrayList<>();
      for (ModuleWalker.Requirement requirement : walker.requirements()) {
        proof.describe("given %s", requirement.text());
        // This also shows that the requirements can be met, so that no proof is empty.
        if (proof.domain.at(Map.of(), requirement.condition()).isFalse()) {
          findings.add(
              VerilogTrap.ASSUMPTION
                  .at(Severity.WARNING, requirement.span(), module, requirement.text())
                  .withNote("its defaults break it"));
        }
      }
      return judge(module, proof, findings);
    } catch (CompileError e) {
      return new Verdict(module, 0, 0, 1, 0, List.of(), List.of(e.diagnostic()), List.of());
    }
  }

  private Verdict judge(String module, Proof proof, List<Diagnostic> findings) {
    Witnesses witnesses = new Witnesses(module, proof, linter);
    int proved = 0;
    int refuted = 0;
    int unproved = 0;
    int waived = 0;
    for (Obligation obligation : new LinkedHashSet<>(proof.obligations)) {
      Term query = proof.domain.restrict(obligation.failure());
      Answer answer = proof.prover.satisfy(query);
      if (answer instanceof Answer.Never) {
        proved++;
        continue;
      } else if (linter.isWaived(obligation.code(), obligation.span())) {
        waived++;
        continue;
      }
      Diagnostic finding = witnesses.refute(obligation);
      refuted += finding == null ? 0 : 1;
      unproved += finding == null ? 1 : 0;
      findings.add(
          finding != null
              ? finding
              : VerilogTrap.UNPROVED.at(
                  Severity.WARNING,
                  obligation.span(),
                  obligation.claim(),
                  reason(obligation, answer)));
    }
    List<Diagnostic> elsewhere = new ArrayList<>();
    for (Proof.Branch branch : proof.branches) {
      // Not even values outside the domain may lead there.
      Term reached = branch.path().and(branch.condition());
      if (!(proof.prover.satisfy(reached) instanceof Answer.Never)) {
        elsewhere.addAll(witnesses.visit(reached));
      } else if (!mayOverflow(reached)
          && proof.prover.satisfy(branch.path()) instanceof Answer.Example) {
        findings.add(branch.ifDead());
      }
    }
    return new Verdict(
        module, proved, refuted, unproved, waived, proof.description(), findings, elsewhere);
  }

  /** The proof ignores overflow, which may be just what a condition on large numbers tests for. */
  private static boolean mayOverflow(Term condition) {
    return !condition
        .parts(
            part ->
                part.op() == Term.Op.EXP2
                    || (part.isNumber() && part.value().bitLength() > Short.SIZE))
        .isEmpty();
  }

  private static String reason(Obligation obligation, Answer answer) {
    if (obligation.code().equals(Obligation.ANY)) {
      return "the proof does not follow this construct, so lint it at the sizes that you use";
    }
    return answer instanceof Answer.Unknown
        ? "the solver gave up, so state a bound with `gavel assume`, or raise --solver-limit"
        : "it depends on a value that the proof does not model, so state it with `gavel assume`";
  }
}
