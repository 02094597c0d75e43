package dev.gavel.verify.run;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.RunFault;
import dev.gavel.ir.diag.Suggestions;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.interpret.Machine;
import dev.gavel.verify.interpret.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Offers rules in an order of the user's, and lets the machine refuse those that conflict. */
public final class GivenOrder implements Ordering {

  private final Machine machine;
  private final List<Step> rules;
  private final @Nullable Random random;

  private GivenOrder(Machine machine, List<Step> rules, @Nullable Random random) {
    this.machine = machine;
    this.rules = new ArrayList<>(rules);
    this.random = random;
  }

  /** A rule may be named several times, or not at all. A dot in a name counts as an underscore. */
  public static GivenOrder named(Machine machine, List<String> names) {
    Map<String, Step> byName = new LinkedHashMap<>();
    machine.design().rules().forEach(rule -> byName.put(rule.name().replace('.', '_'), rule));
    List<Step> rules = new ArrayList<>();
    for (String name : names) {
      Step rule = byName.get(name.strip().replace('.', '_'));
      if (rule == null) {
        throw unknown(machine.design(), name, List.copyOf(byName.keySet()));
      }
      rules.add(rule);
    }
    return new GivenOrder(machine, rules, null);
  }

  /** Every rule once, in a new order in each cycle. */
  public static GivenOrder random(Machine machine, long seed) {
    return new GivenOrder(machine, machine.design().rules(), new Random(seed));
  }

  private static CompileError unknown(FlatDesign design, String name, List<String> known) {
    CompileError error = RunFault.UNKNOWN_RULE.error(design.span(), design.name(), name);
    return known.isEmpty() ? error : error.withNote(Suggestions.insteadOf(name, known));
  }

  @Override
  public List<Outcome> runCycle(boolean explains) {
    if (random != null) {
      Collections.shuffle(rules, random);
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (Step rule : rules) {
      Outcome outcome =
          explains ? machine.attempt(rule, List.of()) : machine.tryFire(rule, List.of());
      if (outcome != null) {
        outcomes.add(outcome);
      }
    }
    return outcomes;
  }

  @Override
  public boolean isMemoryless() {
    return random == null;
  }
}
