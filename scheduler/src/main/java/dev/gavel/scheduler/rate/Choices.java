package dev.gavel.scheduler.rate;

import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.rules.SchedulePragma;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the search has added to the structure of a design. Rules and units go by name.
 *
 * @param arbiters the members of each
 * @param copies how many times a rule is issued, where that is more than the source says
 * @param copiedUnits the pipelined units that get a copy wherever that removes a conflict
 */
record Choices(List<List<String>> arbiters, Map<String, Integer> copies, List<String> copiedUnits) {
  static final Choices NONE = new Choices(List.of(), Map.of(), List.of());

  Choices withArbiter(List<String> members) {
    return new Choices(append(arbiters, members), copies, copiedUnits);
  }

  Choices withCopies(String rule, int count) {
    Map<String, Integer> changed = new TreeMap<>(copies);
    changed.put(rule, count);
    return new Choices(arbiters, changed, copiedUnits);
  }

  Choices withCopiedUnit(String unit) {
    return new Choices(arbiters, copies, append(copiedUnits, unit));
  }

  private static <T> List<T> append(List<T> list, T element) {
    List<T> longer = new ArrayList<>(list);
    longer.add(element);
    return longer;
  }

  /** Returns the module as if its source had these choices, and these shares, as attributes. */
  RuleModule applyTo(RuleModule module, Map<String, Integer> shares, Span span) {
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : module.rules()) {
      rules.add(
          new Rule(
              rule.name(),
              rule.scope(),
              rule.span(),
              rule.guard(),
              rule.implicitCondition(),
              rule.body(),
              rule.clock(),
              rule.flags(),
              shares.getOrDefault(rule.name(), rule.shares()),
              copies.getOrDefault(rule.name(), rule.copies()),
              rule.comments()));
    }
    List<SchedulePragma> pragmas = new ArrayList<>(module.pragmas());
    for (List<String> members : arbiters) {
      List<List<SchedulePragma.Member>> groups =
          members.stream().map(name -> List.of(new SchedulePragma.Member(name, false))).toList();
      pragmas.add(new SchedulePragma(SchedulePragma.Kind.ARBITRATE, groups, span));
    }
    return module.with(module.instances(), rules, module.methods(), pragmas);
  }
}
