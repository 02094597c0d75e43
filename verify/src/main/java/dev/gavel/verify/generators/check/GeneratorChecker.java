package dev.gavel.verify.generators.check;

import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.verify.arithmetic.Prover;
import dev.gavel.verify.generators.symbolic.Subject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks every definition of a package, each by itself and for all its sizes. */
public final class GeneratorChecker {
  private GeneratorChecker() {}

  /** {@code packages} holds the one to check and all it imports. Needs a deep stack. */
  public static Report check(CompiledPackage compiled, Packages packages, CheckOptions options) {
    List<Finding> findings = new ArrayList<>();
    Map<String, List<String>> staticArguments = new LinkedHashMap<>();
    List<Subject> subjects = Subject.allIn(compiled, packages);
    GroundSolver solver = new GroundSolver(packages);
    try (Prover prover = new Prover(options.solverLimit())) {
      for (Subject subject : subjects) {
        DefinitionChecker checker =
            new DefinitionChecker(subject, packages, solver, prover, options);
        findings.addAll(checker.check());
        if (!checker.neededStatic().isEmpty()) {
          staticArguments.put(compiled.name() + "::" + subject.name(), checker.neededStatic());
        }
      }
    }
    return new Report(subjects.size(), withoutEchoes(findings), staticArguments);
  }

  /** Makes one report of those on several packages. */
  public static Report merge(List<Report> reports) {
    Map<String, List<String>> staticArguments = new LinkedHashMap<>();
    reports.forEach(report -> staticArguments.putAll(report.staticArguments()));
    return new Report(
        reports.stream().mapToInt(Report::definitions).sum(),
        withoutEchoes(reports.stream().flatMap(report -> report.findings().stream()).toList()),
        staticArguments);
  }

  /** A fault that a definition has by itself is not reported again at each call of it. */
  private static List<Finding> withoutEchoes(List<Finding> findings) {
    List<Finding> faults =
        findings.stream()
            .filter(found -> found.span().equals(found.site()))
            .filter(found -> found.verdict().compareTo(Verdict.UNKNOWN) >= 0)
            .toList();
    return findings.stream()
        .filter(found -> faults.stream().noneMatch(fault -> isEcho(found, fault)))
        .toList();
  }

  private static boolean isEcho(Finding found, Finding fault) {
    return found.verdict().compareTo(Verdict.UNKNOWN) >= 0
        && found.verdict().compareTo(fault.verdict()) <= 0
        && found.requirement() == fault.requirement()
        && found.site().equals(fault.site())
        && !found.span().equals(fault.span());
  }
}
