package dev.gavel.scheduler.compose;

import dev.gavel.ir.diag.ScheduleFault;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.InlinedState;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.SchedulePragma;
import dev.gavel.ir.source.Span;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Usage;
import dev.gavel.scheduler.model.Use;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns {@code compose}, {@code forward_writes} and {@code superscalar} into sequences. */
final class FindSequences {
  /** Logic grows with every copy, so more than this can only be a slip. */
  private static final int MOST_COPIES = 64;

  private final Design design;
  private final Usage usage;
  private final BitSet placed = new BitSet();
  private final List<Sequence> sequences = new ArrayList<>();

  /** The rules that are repeated with each superscalar rule, itself included. */
  private final Map<Integer, List<Integer>> repeated = new LinkedHashMap<>();

  private FindSequences(Design design, Usage usage) {
    this.design = design;
    this.usage = usage;
  }

  static List<Sequence> run(Design design, Usage usage, boolean forwardAll) {
    FindSequences finder = new FindSequences(design, usage);
    for (SchedulePragma pragma : design.module().pragmas()) {
      if (pragma.kind() == SchedulePragma.Kind.COMPOSE) {
        finder.addComposition(pragma);
      }
    }
    for (int activity = 0; activity < design.size(); activity++) {
      if (finder.copiesOf(activity) > 1 && !finder.placed.get(activity)) {
        finder.repeated.put(activity, finder.joinedByWires(activity));
      }
    }
    finder.addForwarding(forwardAll);
    for (Map.Entry<Integer, List<Integer>> group : finder.repeated.entrySet()) {
      Span span = design.activity(group.getKey()).span();
      finder.sequences.add(
          new Sequence(Sequence.Origin.SUPERSCALAR, finder.rounds(group.getValue()), span));
    }
    return finder.sequences;
  }

  private int copiesOf(int activity) {
    Rule rule = design.activity(activity).rule();
    if (rule != null && rule.copies() > MOST_COPIES) {
      throw ScheduleFault.CANNOT_REPEAT.error(
          rule.span(), design.activity(activity), "at most " + MOST_COPIES + " copies are allowed");
    }
    return rule == null ? 1 : rule.copies();
  }

  private void addComposition(SchedulePragma pragma) {
    Map<Integer, Integer> issued = new HashMap<>();
    List<List<Sequence.Issue>> positions = new ArrayList<>();
    for (List<SchedulePragma.Member> bracket : pragma.groups()) {
      int first = positions.size();
      for (int activity : activitiesOf(bracket)) {
        requireComposable(activity, issued.containsKey(activity), pragma);
        for (int position = first; position < first + copiesOf(activity); position++) {
          if (position == positions.size()) {
            positions.add(new ArrayList<>());
          }
          int copy = issued.merge(activity, 1, Integer::sum) - 1;
          positions.get(position).add(new Sequence.Issue(activity, copy, false));
        }
        placed.set(activity);
      }
    }
    sequences.add(new Sequence(Sequence.Origin.COMPOSE, positions, pragma.span()));
  }

  private void requireComposable(int activity, boolean isRepeat, SchedulePragma pragma) {
    Activity member = design.activity(activity);
    String problem = null;
    if (isRepeat && member.isMethod()) {
      problem = "a method has one set of ports, so list it once";
    } else if (!isRepeat && placed.get(activity)) {
      problem = "another `compose` lists it; join the two lists";
    } else if (domainOf(activity) != domainOf(activitiesOf(pragma.groups().get(0)).get(0))) {
      problem = "it is in another clock domain; give it a list of its own";
    }
    if (problem != null) {
      throw ScheduleFault.CANNOT_BE_LISTED.error(pragma.span(), member, problem);
    }
  }

  private List<Integer> joinedByWires(int start) {
    List<Integer> group = new ArrayList<>(List.of(start));
    Activity superscalar = design.activity(start);
    placed.set(start);
    for (int next = 0; next < group.size(); next++) {
      for (Use use : usage.effects(group.get(next)).uses()) {
        Instance wire = design.instance(use.method().instance());
        if (InlinedState.of(wire.signature()) != InlinedState.WIRE) {
          continue;
        }
        for (MethodRef method : usage.usedMethods(wire)) {
          for (Usage.Caller caller : usage.callers(method)) {
            int other = caller.activity();
            if (group.contains(other)) {
              continue;
            }
            if (design.activity(other).isMethod() || placed.get(other)) {
              String problem =
                  "wire `%s` joins it to %s, which cannot be repeated with it; use a register or FIFO"
                      .formatted(wire.name(), design.activity(other));
              throw ScheduleFault.CANNOT_REPEAT.error(superscalar.span(), superscalar, problem);
            }
            placed.set(other);
            group.add(other);
          }
        }
      }
    }
    Collections.sort(group);
    return group;
  }

  private List<List<Sequence.Issue>> rounds(List<Integer> group) {
    int count = 1;
    for (int activity : group) {
      count = Math.max(count, copiesOf(activity));
    }
    List<List<Sequence.Issue>> rounds = new ArrayList<>();
    for (int copy = 0; copy < count; copy++) {
      List<Sequence.Issue> round = new ArrayList<>();
      for (int activity : group) {
        round.add(new Sequence.Issue(activity, copy, copy > 0));
      }
      rounds.add(round);
    }
    return rounds;
  }

  /** Makes one sequence of each clock domain's rules in each region that forwards its writes. */
  private void addForwarding(boolean forwardAll) {
    List<BitSet> regions = regions(forwardAll);
    if (regions.isEmpty()) {
      return;
    }
    List<Integer> order = ForwardingOrder.of(design, usage);
    BitSet exempt = libraryRules();
    for (BitSet region : regions) {
      Map<Integer, List<List<Sequence.Issue>>> byDomain = new LinkedHashMap<>();
      for (int activity : order) {
        boolean leadsGroup = repeated.containsKey(activity);
        if (region.get(activity)
            && (leadsGroup || !(placed.get(activity) || exempt.get(activity)))) {
          List<Integer> group = leadsGroup ? repeated.remove(activity) : List.of(activity);
          byDomain
              .computeIfAbsent(domainOf(activity), domain -> new ArrayList<>())
              .addAll(rounds(group));
        }
      }
      for (List<List<Sequence.Issue>> positions : byDomain.values()) {
        sequences.add(
            new Sequence(Sequence.Origin.FORWARD_WRITES, positions, design.module().span()));
      }
    }
  }

  /** A module that forwards its writes takes in any such module inside it. */
  private List<BitSet> regions(boolean forwardAll) {
    List<BitSet> regions = new ArrayList<>();
    if (forwardAll) {
      BitSet rules = new BitSet();
      rules.set(design.module().methods().size(), design.size());
      return List.of(rules);
    }
    for (SchedulePragma pragma : design.module().pragmas()) {
      if (pragma.kind() == SchedulePragma.Kind.FORWARD_WRITES) {
        BitSet region = new BitSet();
        activitiesOf(pragma.groups().get(0)).forEach(region::set);
        List<BitSet> overlapping = regions.stream().filter(region::intersects).toList();
        regions.removeAll(overlapping);
        overlapping.forEach(region::or);
        regions.add(region);
      }
    }
    return regions;
  }

  /** The library's modules and state machines count on registers changing between cycles. */
  private BitSet libraryRules() {
    BitSet rules = new BitSet();
    for (int activity = 0; activity < design.size(); activity++) {
      rules.set(activity, design.activity(activity).has(Rule.Flag.LIBRARY));
    }
    for (SchedulePragma pragma : design.module().pragmas()) {
      if (pragma.kind() == SchedulePragma.Kind.TRUSTED_EXCLUSIVE) {
        for (List<SchedulePragma.Member> steps : pragma.groups()) {
          activitiesOf(steps).forEach(rules::set);
        }
      }
    }
    return rules;
  }

  private List<Integer> activitiesOf(List<SchedulePragma.Member> members) {
    List<Integer> activities = new ArrayList<>();
    for (SchedulePragma.Member member : members) {
      activities.addAll(design.activitiesOf(member));
    }
    return activities;
  }

  private int domainOf(int activity) {
    return design.activity(activity).clock().domain();
  }
}
