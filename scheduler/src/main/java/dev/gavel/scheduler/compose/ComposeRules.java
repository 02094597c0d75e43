package dev.gavel.scheduler.compose;

import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.InlinedState;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.rules.SchedulePragma;
import dev.gavel.scheduler.analysis.FindUses;
import dev.gavel.scheduler.logic.Prover;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a module so that each rule of a sequence sees what the earlier ones did in the same
 * cycle. No product of rules is formed: each call goes to the version of its method at one of the
 * instance's {@link Stages}, and the ordinary scheduler does the rest. (After Rosenband and Arvind,
 * <i>Hardware Synthesis from Guarded Atomic Actions with Performance Specifications</i>.)
 *
 * <p>In the result each copy is a rule of its own, and each sequence is a pragma whose groups are
 * its positions: {@code COMPOSE} if no two of them may conflict, and otherwise {@code
 * FORWARD_WRITES}.
 */
public final class ComposeRules {
  private final RuleModule module;
  private final Design design;
  private final List<Sequence> sequences;
  private final AssignStages stages;
  private final Map<Integer, List<Rule>> copies = new HashMap<>();
  private final List<Method> methods;
  private final Map<String, Instance> wireCopies = new LinkedHashMap<>();

  private ComposeRules(RuleModule module, boolean forwardAll) {
    this.module = module;
    this.design = new Design(module, Activity.allOf(module));
    Usage usage = FindUses.run(design, new Prover(module.exprs(), Map.of()));
    this.sequences = FindSequences.run(design, usage, forwardAll);
    this.stages = new AssignStages(design, usage, sequences);
    this.methods = new ArrayList<>(module.methods());
  }

  /** Returns {@code module} itself if it asks for nothing. */
  public static RuleModule run(RuleModule module, boolean forwardAll) {
    boolean isAsked = forwardAll;
    for (SchedulePragma pragma : module.pragmas()) {
      isAsked |= isSequence(pragma);
    }
    for (Rule rule : module.rules()) {
      isAsked |= rule.copies() > 1;
    }
    return isAsked ? new ComposeRules(module, forwardAll).rewrite() : module;
  }

  private static boolean isSequence(SchedulePragma pragma) {
    return pragma.kind() == SchedulePragma.Kind.COMPOSE
        || pragma.kind() == SchedulePragma.Kind.FORWARD_WRITES;
  }

  private RuleModule rewrite() {
    List<SchedulePragma> pragmas = new ArrayList<>();
    for (int index = 0; index < sequences.size(); index++) {
      pragmas.add(issueAll(index));
    }
    for (SchedulePragma pragma : module.pragmas()) {
      if (!isSequence(pragma)) {
        pragmas.addAll(forCopies(pragma));
      }
    }
    List<Rule> rules = new ArrayList<>();
    for (int i = 0; i < module.rules().size(); i++) {
      rules.addAll(copies.getOrDefault(methods.size() + i, List.of(module.rules().get(i))));
    }
    List<Instance> instances = new ArrayList<>();
    for (Instance instance : module.instances()) {
      List<Integer> chains = stages.chainsOf(instance);
      instances.add(
          chains.isEmpty() ? instance : StagedSignature.apply(instance, chains, module.exprs()));
    }
    instances.addAll(wireCopies.values());
    return module.with(instances, rules, methods, pragmas);
  }

  private SchedulePragma issueAll(int index) {
    Sequence sequence = sequences.get(index);
    List<List<SchedulePragma.Member>> groups = new ArrayList<>();
    for (List<Sequence.Issue> position : sequence.positions()) {
      AssignStages.Place place = new AssignStages.Place(index, groups.size());
      groups.add(position.stream().map(issue -> issue(issue, place)).toList());
    }
    boolean isBinding = sequence.origin() == Sequence.Origin.COMPOSE;
    return new SchedulePragma(
        isBinding ? SchedulePragma.Kind.COMPOSE : SchedulePragma.Kind.FORWARD_WRITES,
        groups,
        sequence.span());
  }

  private SchedulePragma.Member issue(Sequence.Issue issue, AssignStages.Place place) {
    Retarget retarget =
        new Retarget(module.exprs(), method -> target(method, issue, place), issue.copy());
    int activity = issue.activity();
    if (activity < methods.size()) {
      methods.set(activity, retarget.rewrite(methods.get(activity)));
      return design.activity(activity).source();
    }
    Rule copy = retarget.rewrite(module.rules().get(activity - methods.size()));
    copies.computeIfAbsent(activity, unused -> new ArrayList<>()).add(copy);
    return new SchedulePragma.Member(copy.name(), false);
  }

  private MethodRef target(MethodRef method, Sequence.Issue issue, AssignStages.Place place) {
    Instance instance = design.instance(method.instance());
    if (!issue.ownWires() || InlinedState.of(instance.signature()) != InlinedState.WIRE) {
      return stages.versionOf(method, place);
    }
    String name = instance.name() + "$" + (issue.copy() + 1);
    wireCopies.putIfAbsent(
        name,
        new Instance(
            name,
            instance.span(),
            instance.signature(),
            instance.parameters(),
            instance.inputs(),
            instance.clocks(),
            instance.resets(),
            List.of()));
    return new MethodRef(name, method.method());
  }

  /**
   * What is said of a rule is said of all its copies. Rules that are repeated together have their
   * urgency and order round by round.
   */
  private List<SchedulePragma> forCopies(SchedulePragma pragma) {
    Set<Integer> named = new HashSet<>();
    for (List<SchedulePragma.Member> group : pragma.groups()) {
      group.forEach(member -> named.addAll(design.activitiesOf(member)));
    }
    List<SchedulePragma> perRound = new ArrayList<>();
    for (Sequence sequence : sequences) {
      for (List<Sequence.Issue> position : sequence.positions()) {
        if (position.size() > 1
            && position.stream().map(Sequence.Issue::activity).toList().containsAll(named)) {
          perRound.add(renamed(pragma, activity -> copyAt(position, activity)));
        }
      }
    }
    return perRound.isEmpty() ? List.of(renamed(pragma, copies::get)) : perRound;
  }

  private @Nullable List<Rule> copyAt(List<Sequence.Issue> position, int activity) {
    List<Rule> all = copies.get(activity);
    return all == null
        ? null
        : position.stream()
            .filter(issue -> issue.activity() == activity)
            .map(issue -> all.get(issue.copy()))
            .toList();
  }

  /** {@code rulesFor} gives null for an activity that stays as it is. */
  private SchedulePragma renamed(
      SchedulePragma pragma, IntFunction<@Nullable List<Rule>> rulesFor) {
    List<List<SchedulePragma.Member>> groups = new ArrayList<>();
    for (List<SchedulePragma.Member> group : pragma.groups()) {
      List<SchedulePragma.Member> members = new ArrayList<>();
      for (SchedulePragma.Member member : group) {
        for (int activity : design.activitiesOf(member)) {
          List<Rule> rules = rulesFor.apply(activity);
          if (rules == null) {
            members.add(member);
          } else {
            rules.forEach(rule -> members.add(new SchedulePragma.Member(rule.name(), false)));
          }
        }
      }
      groups.add(members);
    }
    return new SchedulePragma(pragma.kind(), groups, pragma.span());
  }
}
