package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.boundary.ClockValue;
import dev.gavel.frontend.boundary.WireFinder;
import dev.gavel.frontend.boundary.Wires;
import dev.gavel.frontend.eval.Effects;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Trail;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.Request;
import dev.gavel.ir.rules.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A rule on its way into the module. It is evaluated only after the whole hierarchy is built, since
 * under {@code moduleFix} it may use what is instantiated later.
 */
final class DraftRule {
  private static final int LARGEST_COUNT = 1 << 16;

  private final RulesValue.Single source;
  private final Level level;
  private final Trail owner;
  private final Set<Rule.Flag> flags = EnumSet.noneOf(Rule.Flag.class);
  private final List<String> comments = new ArrayList<>();
  private final List<Attribute> rates = new ArrayList<>();
  private boolean aggressiveConditions;
  private Action.Split split = Action.Split.DEFAULT;
  private boolean crossesClocks;
  private int shares = 1;
  private int copies = 1;
  private String name;

  DraftRule(RulesValue.Single source, Level level, Evaluator evaluator) {
    this.source = source;
    this.level = level;
    this.owner = evaluator.faults().instance();
    this.aggressiveConditions = evaluator.options().aggressiveConditions();
    this.name = source.name();
    if (source.isInLibrary()) {
      flags.add(Rule.Flag.LIBRARY);
    }
  }

  /** As the source spells it, until the rule is added and given its flattened name. */
  String name() {
    return name;
  }

  void rename(String flattened) {
    name = flattened;
  }

  /** Applies an attribute that names no other rule. Inner attributes come first. */
  void apply(Attribute attribute) {
    switch (attribute.key()) {
      case "fire_when_enabled" -> flags.add(Rule.Flag.FIRE_WHEN_ENABLED);
      case "no_implicit_conditions" -> flags.add(Rule.Flag.NO_IMPLICIT_CONDITIONS);
      case "can_schedule_first" -> flags.add(Rule.Flag.CAN_SCHEDULE_FIRST);
      case "clock_crossing_rule" -> {
        crossesClocks = true;
        flags.addAll(
            EnumSet.of(
                Rule.Flag.FIRE_WHEN_ENABLED,
                Rule.Flag.NO_IMPLICIT_CONDITIONS,
                Rule.Flag.CAN_SCHEDULE_FIRST));
      }
      case "no_warn" -> flags.add(Rule.Flag.NO_WARN);
      case "aggressive_implicit_conditions" -> aggressiveConditions = true;
      case "conservative_implicit_conditions" -> aggressiveConditions = false;
      case "split" -> split = Action.Split.ALWAYS;
      case "nosplit" -> split = Action.Split.NEVER;
      case "doc" -> comments.add(0, attribute.value());
      case "target_rate" -> rates.add(attribute);
      case "superscalar" -> copies = count(attribute);
      case "shares" -> shares = count(attribute);
      case "hide" -> {
        // This affects only tools that browse the hierarchy.
      }
      default ->
          throw ElaborationFault.UNSUPPORTED.error(
              attribute.span(), "the attribute `" + attribute.key() + "` on a rule");
    }
  }

  /** Its rates, as its module would have asked for them. */
  List<Request> requests() {
    List<Request> requests = new ArrayList<>();
    for (Attribute rate : rates) {
      requests.add(new Request(rate.key(), name + " = " + rate.value(), "", rate.span()));
    }
    return requests;
  }

  private static int count(Attribute attribute) {
    int count;
    try {
      count = Integer.parseInt(attribute.value());
    } catch (NumberFormatException notANumber) {
      count = 0;
    }
    if (count < 1 || count > LARGEST_COUNT) {
      throw ElaborationFault.BAD_ATTRIBUTE_VALUE.error(
          attribute.span(), attribute.key(), "a number from 1 to " + LARGEST_COUNT);
    }
    return count;
  }

  /** Adds the finished rule to {@code into}, or reports why it cannot. */
  void evaluate(Evaluator evaluator, WireFinder finder, List<Rule> into) {
    evaluator
        .faults()
        .attempt(description(), source.span(), owner, () -> into.add(build(evaluator, finder)));
  }

  private String description() {
    return "rule `" + name + "`";
  }

  private Rule build(Evaluator evaluator, WireFinder finder) {
    Effects effects = new Effects("RL_" + name).marking(split, true);
    Evaluator.Captured<Expr> guard =
        evaluator.capture(
            () -> {
              Expr condition = evaluator.condition(source.guard());
              evaluator.run(source.body(), effects);
              return condition;
            });
    Expr ready = evaluator.resolve(guard.readiness(), aggressiveConditions);

    if (ready.usesActionResult()) {
      throw ElaborationFault.READINESS_TOO_LATE.error(source.span(), description());
    }
    Action body = effects.toAction();
    Wires wires = finder.of(guard.value()).and(finder.of(ready)).and(finder.of(body));
    if (!crossesClocks) {
      wires.check(description(), source.span(), evaluator.diagnostics());
    }
    Clock clock = wires.clockOr(Clock.none(evaluator.exprs()));
    if (wires.clocks().isEmpty()) {
      clock = ClockValue.force(evaluator, level.clock()).clock();
      ready = clock.hasDomain() ? ready : evaluator.exprs().bool(false);
    }
    return new Rule(
        name,
        level.prefix(),
        source.span(),
        guard.value(),
        ready,
        body,
        clock,
        Collections.unmodifiableSet(flags),
        shares,
        copies,
        List.copyOf(comments));
  }
}
