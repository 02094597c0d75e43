package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Guard;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Turns a block of rules into calls of the primitives that build {@code Rules}. */
final class RuleChecker {
  private final Inference inference;

  RuleChecker(Inference inference) {
    this.inference = inference;
  }

  Core check(Expr.Rules block) {
    List<Core> rules = new ArrayList<>();
    for (Expr.Rule rule : block.rules()) {
      rules.add(inference.recovery.part(() -> check(rule)));
    }
    return rules.isEmpty()
        ? call(PreludeCalls.EMPTY_RULES, block.span())
        : join(rules, block.span());
  }

  /** Joins by halves, so that thousands of rules nest only a few calls deep. */
  private static Core join(List<Core> rules, Span span) {
    int half = rules.size() / 2;
    if (half == 0) {
      return rules.get(0);
    }
    Core first = join(rules.subList(0, half), span);
    return call(
        PreludeCalls.JOIN_BLOCK, span, first, join(rules.subList(half, rules.size()), span));
  }

  private Core check(Expr.Rule rule) {
    Span span = rule.span();
    Core name = inference.expressions.check(rule.name(), PreludeTypes.STRING);
    Environment.Mark outer = inference.environment.mark();
    Steps steps = new Steps();
    Core guard = null;
    for (Guard link : rule.guards()) {
      Core holds = condition(link, steps);
      guard = guard == null ? holds : call(PreludeCalls.AND, span, guard, holds);
    }
    Core body = inference.expressions.check(rule.body(), PreludeTypes.ACTION);
    inference.environment.restore(outer);
    Core condition = guard == null ? inference.prelude.bool(true) : guard;
    Core result = call(PreludeCalls.RULE, span, new Core.Position(span), name, condition, body);
    for (Attribute attribute : rule.attributes()) {
      for (String value : attribute.values().isEmpty() ? List.of("") : attribute.values()) {
        Core key = new Core.StringLiteral(attribute.name());
        Core at = new Core.Position(attribute.span());
        result =
            call(
                PreludeCalls.RULES_ATTRIBUTE, span, at, key, new Core.StringLiteral(value), result);
      }
    }
    return steps.around(result);
  }

  /** The body runs only when the guards hold, so what they bind needs no test of its own. */
  private Core condition(Guard guard, Steps steps) {
    if (guard instanceof Guard.Matches matches) {
      Typed value = inference.expressions.infer(matches.value());
      Variable subject = inference.newVariable("$subject");
      steps.let(subject, value.core(), matches.value().span());
      return inference.patterns.bindLazily(
          matches.pattern(), new Typed(new Core.Local(subject), value.type()), steps);
    }
    return inference.expressions.check(((Guard.Test) guard).condition(), PreludeTypes.BOOL);
  }

  private static Core call(String name, Span span, Core... arguments) {
    return PreludeCalls.direct(name, List.of(), span, arguments);
  }
}
