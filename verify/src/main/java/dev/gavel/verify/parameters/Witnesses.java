package dev.gavel.verify.parameters;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.verify.arithmetic.Answer;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verilog.elaborate.Constant;
import dev.gavel.verilog.lint.Linter;
import dev.gavel.verilog.width.ValueType;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Finds the smallest parameters that break an obligation, and has lint confirm them. */
final class Witnesses {
  /** Most witnesses are small, and the solver is surer of powers of two there. */
  private static final int SMALL = 128;

  /** How often the solver is asked again when lint does not confirm its values. */
  private static final int MOST_ATTEMPTS = 3;

  /** Tried for one parameter at a time when the solver has no witness. */
  private static final List<Integer> GUESSES =
      List.of(0, 1, 2, 3, 4, 5, 7, 8, 9, 16, 17, 32, 33, 64, 65);

  /** Values that make lint run into a limit are slow to try, so only this many are. */
  private static final int MOST_RUNAWAYS = 3;

  private final String module;
  private final Proof proof;
  private final Linter linter;
  private final Map<Map<String, Constant>, List<Diagnostic>> linted = new HashMap<>();

  private int runaways;

  Witnesses(String module, Proof proof, Linter linter) {
    this.module = module;
    this.proof = proof;
    this.linter = linter;
  }

  /** Returns lint's finding with the values that give it, or null if none are found. */
  @Nullable Diagnostic refute(Obligation obligation) {
    Term query = proof.domain.restrict(obligation.failure());
    Term remaining = query;
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      Map<Domain.Parameter, Term> values = smallest(remaining, obligation.failure());
      if (values == null) {
        break;
      }
      Diagnostic finding =
          obligation.finding() != null && proof.domain.isExact(query)
              ? obligation.finding()
              : confirm(obligation, values);
      if (finding != null) {
        return noted(finding, "the smallest values that fail: ", values);
      }
      List<Term> same = new ArrayList<>();
      values.forEach((parameter, value) -> same.add(parameter.variable().equalTo(value)));
      remaining = remaining.and(proof.terms.all(same).not());
    }
    for (int guess : GUESSES) {
      for (Domain.Parameter parameter : proof.domain.involvedIn(obligation.failure())) {
        Map<Domain.Parameter, Term> values = Map.of(parameter, proof.terms.number(guess));
        Diagnostic finding =
            proof.domain.at(values, query).isFalse() ? null : confirm(obligation, values);
        if (finding != null) {
          return noted(finding, "it fails with ", values);
        }
      }
    }
    return null;
  }

  /** All that lint finds at the smallest parameters that meet a condition. */
  List<Diagnostic> visit(Term condition) {
    Map<Domain.Parameter, Term> values = smallest(proof.domain.restrict(condition), condition);
    return values == null
        ? List.of()
        : lint(values).stream()
            .map(finding -> noted(finding, "it is found with ", values))
            .toList();
  }

  /**
   * Makes the parameters of {@code cause} small, first in their sum and then in order. Strings, and
   * parameters that only an assumption brings into the query, keep their defaults if they can.
   */
  private @Nullable Map<Domain.Parameter, Term> smallest(Term query, Term cause) {
    Terms terms = proof.terms;
    List<Domain.Parameter> involved = proof.domain.involvedIn(cause);
    List<Term> sizes = new ArrayList<>();
    Term changes = terms.number(0);
    for (Domain.Parameter parameter : proof.domain.parametersOf(query)) {
      if (involved.contains(parameter) && !parameter.text()) {
        sizes.add(parameter.variable().abs());
      } else {
        changes =
            changes.plus(
                new Values(proof).bit(parameter.variable().equalTo(parameter.byDefault()).not()));
      }
    }
    Term total = sizes.stream().reduce(terms.number(0), Term::plus);
    List<Term> costs = new ArrayList<>(List.of(total, changes));
    costs.addAll(sizes);
    for (Term bounded : List.of(query.and(total.atMost(terms.number(SMALL))), query)) {
      if (proof.prover.smallest(bounded, costs) instanceof Answer.Example example) {
        Map<Domain.Parameter, Term> values = new LinkedHashMap<>();
        for (Domain.Parameter parameter : proof.domain.parametersOf(query)) {
          Term value = example.model().evaluate(parameter.variable());
          if (involved.contains(parameter) || !value.equals(parameter.byDefault())) {
            values.put(parameter, value);
          }
        }
        return values;
      }
    }
    return null;
  }

  private @Nullable Diagnostic confirm(Obligation obligation, Map<Domain.Parameter, Term> values) {
    return lint(values).stream().filter(obligation::isBrokenBy).findFirst().orElse(null);
  }

  private List<Diagnostic> lint(Map<Domain.Parameter, Term> values) {
    Map<String, Constant> settings = new LinkedHashMap<>();
    values.forEach(
        (parameter, value) ->
            settings.put(parameter.variable().name(), constant(parameter, value.value(), values)));
    if (!linted.containsKey(settings) && runaways < MOST_RUNAWAYS) {
      List<Diagnostic> findings = linter.run(module, settings);
      runaways +=
          findings.stream().anyMatch(finding -> finding.code().matches("GEN|LIMIT")) ? 1 : 0;
      linted.put(settings, findings);
    }
    return linted.getOrDefault(settings, List.of());
  }

  private Constant constant(
      Domain.Parameter parameter, BigInteger value, Map<Domain.Parameter, Term> values) {
    if (parameter.text()) {
      return Constant.of(text(value));
    }
    Term width = proof.domain.at(values, parameter.type().width());
    int bits =
        width.isNumber() && width.value().bitLength() < Short.SIZE
            ? width.value().intValue()
            : value.bitLength() + 1;
    return Constant.of(new ValueType(bits, parameter.type().signed(), false), value);
  }

  private static String text(BigInteger value) {
    return new String(value.toByteArray(), StandardCharsets.UTF_8).replace("\0", "");
  }

  private Diagnostic noted(Diagnostic finding, String lead, Map<Domain.Parameter, Term> values) {
    StringJoiner settings = new StringJoiner(", ", lead, " in `" + module + "`");
    values.forEach(
        (parameter, value) -> {
          String quoted = '"' + text(value.value()).replaceAll("\\p{Cntrl}", "?") + '"';
          settings.add(parameter.variable().name() + " = " + (parameter.text() ? quoted : value));
        });
    return values.isEmpty() ? finding : finding.withNote(settings.toString());
  }
}
