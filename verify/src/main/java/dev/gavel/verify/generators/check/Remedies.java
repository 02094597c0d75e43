package dev.gavel.verify.generators.check;

import dev.gavel.verify.arithmetic.Model;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Facts;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Suggests a proviso, or for Integer arguments a guard, that is proved to exclude a failure. */
final class Remedies {
  private static final int MAX_RAISE = 4;
  private static final int MAX_CANDIDATES = 40;
  private static final List<Integer> FACTORS = List.of(2, 4, 8);

  private final Knowledge knowledge;

  Remedies(Knowledge knowledge) {
    this.knowledge = knowledge;
  }

  /**
   * Returns nothing if no simple condition both excludes the failure and leaves the code in use.
   */
  String suggest(Goal goal, Model failure, Predicate<Term> excludesFailure) {
    for (Term condition : candidates(goal, failure).stream().limit(MAX_CANDIDATES).toList()) {
      String text = textOf(condition);
      if (text != null
          && failure.evaluate(condition).isFalse()
          && excludesFailure.test(condition)
          && knowledge.allows(condition.and(goal.holds().isFalse() ? condition : goal.reach()))) {
        return text;
      }
    }
    return "";
  }

  private Set<Term> candidates(Goal goal, Model failure) {
    Set<Term> sources = knowledge.sourcesOf(List.of(goal.violation()));
    List<Term> inputs =
        knowledge.inputs().stream().filter(v -> sources.contains(v) && !v.isCondition()).toList();
    Set<Term> candidates = new LinkedHashSet<>();
    for (Term input : inputs) {
      Term value = failure.evaluate(input);
      for (int raise = 1; raise <= MAX_RAISE; raise++) {
        candidates.add(input.atLeast(value.plus(raise)));
      }
      if (value.atLeast(2).isTrue()) {
        candidates.add(input.lessThan(value));
      }
    }
    for (Term input : inputs) {
      for (Term other : inputs) {
        candidates.add(input.atMost(other));
        candidates.add(input.lessThan(other));
      }
    }
    for (Term atom : goal.violation().parts(p -> p.op() == Term.Op.NOT_POSITIVE)) {
      if (inputs.containsAll(atom.variables())) {
        candidates.add(failure.evaluate(atom).isTrue() ? atom.not() : atom);
      }
    }
    for (Term input : inputs) {
      candidates.add(input.equalTo(input.log2().exp2()));
      FACTORS.forEach(
          f ->
              candidates.add(
                  input.modulo(knowledge.terms.number(f)).equalTo(knowledge.terms.number(0))));
      inputs.forEach(other -> candidates.add(input.atMost(other.exp2())));
    }
    return candidates;
  }

  private @Nullable String textOf(Term condition) {
    if (condition.variables().stream().anyMatch(v -> knowledge.facts.role(v) != Facts.Role.SIZE)) {
      return "if (" + condition.not() + ") error(...)";
    }
    if (condition.op() != Term.Op.NOT_POSITIVE && condition.op() != Term.Op.ZERO) {
      return null;
    }
    Term difference = condition.operand(0);
    if (difference.op() == Term.Op.MODULO && condition.op() == Term.Op.ZERO) {
      return proviso("Mul", typeOf(difference.operand(1)), "_", typeOf(difference.operand(0)));
    }
    Term left = knowledge.terms.number(0);
    for (Term part : difference.op() == Term.Op.SUM ? difference.operands() : List.of(difference)) {
      Term factor = part.op() == Term.Op.PRODUCT ? part.operand(0) : part;
      left = factor.isNumber() && factor.value().signum() < 0 ? left : left.plus(part);
    }
    String right = typeOf(left.minus(difference));
    return condition.op() == Term.Op.ZERO
        ? proviso("Add", typeOf(left), "0", right)
        : proviso("Add", typeOf(left), "_", right);
  }

  private static @Nullable String proviso(
      String name, @Nullable String left, String middle, @Nullable String right) {
    return left == null || right == null
        ? null
        : name + "#(" + left + ", " + middle + ", " + right + ")";
  }

  /** Returns null for a term that no numeric type spells. */
  private static @Nullable String typeOf(Term term) {
    if (term.isVariable() || term.isNumber()) {
      return term.value().signum() < 0 ? null : term.toString();
    }
    String function =
        switch (term.op()) {
          case SUM -> "TAdd";
          case PRODUCT -> "TMul";
          case EXP2 -> "TExp";
          case LOG2 -> "TLog";
          default -> null;
        };
    List<String> operands = new ArrayList<>();
    for (Term operand : term.operands()) {
      String text = typeOf(operand);
      if (text == null || function == null) {
        return null;
      }
      operands.add(text);
    }
    return operands.size() == 1
        ? function + "#(" + operands.get(0) + ")"
        : operands.stream().reduce((a, b) -> function + "#(" + a + ", " + b + ")").orElse(null);
  }
}
