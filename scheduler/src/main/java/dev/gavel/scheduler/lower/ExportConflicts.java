package dev.gavel.scheduler.lower;

import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.ConflictTable;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.Relation;
import dev.gavel.scheduler.graph.Digraph;
import dev.gavel.scheduler.model.Analysis;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Obstacle;
import dev.gavel.scheduler.model.PairSet;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.model.Schedule;
import dev.gavel.scheduler.model.Usage;
import dev.gavel.scheduler.model.Use;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out the conflict matrix of the module's own methods, for its parents to schedule by. */
final class ExportConflicts {
  private final Plan plan;
  private final Analysis analysis;
  private final Design design;

  /** The pairs, both ways round, that make calls which are not conflict-free. */
  private final PairSet touching = new PairSet();

  /** Those among them whose calls may not come from one rule. */
  private final PairSet restricted = new PairSet();

  /** The activities that make two calls which a second caller could not follow. */
  private final BitSet selfConflicting = new BitSet();

  private final int[] place;

  private ExportConflicts(Plan plan) {
    this.plan = plan;
    this.analysis = plan.analysis();
    this.design = plan.design();
    this.place = Schedule.positions(plan.schedule().execution());
  }

  static ConflictTable run(Plan plan) {
    ExportConflicts exporter = new ExportConflicts(plan);
    for (Instance instance : plan.design().module().instances()) {
      exporter.compareCalls(instance);
    }
    return exporter.table();
  }

  private void compareCalls(Instance instance) {
    Map<MethodRef, List<Usage.Caller>> callers = new LinkedHashMap<>();
    for (MethodRef method : plan.usage().usedMethods(instance)) {
      for (Usage.Caller caller : plan.usage().callers(method)) {
        if (design.activity(caller.activity()).isMethod()) {
          callers.computeIfAbsent(method, unused -> new ArrayList<>()).add(caller);
        }
      }
    }
    for (Map.Entry<MethodRef, List<Usage.Caller>> first : callers.entrySet()) {
      for (Map.Entry<MethodRef, List<Usage.Caller>> second : callers.entrySet()) {
        Relation relation = design.relation(first.getKey(), second.getKey());
        if (relation != Relation.CONFLICT_FREE) {
          for (Usage.Caller one : first.getValue()) {
            for (Usage.Caller other : second.getValue()) {
              compare(one, other, relation);
            }
          }
        }
      }
    }
  }

  private void compare(Usage.Caller one, Usage.Caller other, Relation relation) {
    int first = one.activity();
    int second = other.activity();
    if (!analysis.canInterfere(one, other)) {
      return;
    }
    touching.add(first, second);
    if (!relation.allowsOneRule()) {
      restricted.add(first, second);
    }
    if (first == second && !relation.allowsFirstBeforeSecond()) {
      selfConflicting.set(first);
    }
  }

  private ConflictTable table() {
    Map<ConflictTable.Pair, Relation> relations = new LinkedHashMap<>();
    Set<ConflictTable.Pair> ruleBetween = new LinkedHashSet<>();
    List<Method> methods = design.module().methods();
    List<List<Integer>> pieces = new ArrayList<>();
    for (Method method : methods) {
      pieces.add(design.activitiesOf(method));
    }
    PairSet candidates = candidates(pieces);
    for (int i = 0; i < methods.size(); i++) {
      String name = methods.get(i).name();
      for (int j : candidates.after(i)) {
        String other = methods.get(j).name();
        Relation relation =
            i == j
                ? withItself(methods.get(i), pieces.get(i))
                : between(pieces.get(i), pieces.get(j));
        if (relation != Relation.CONFLICT_FREE) {
          relations.put(new ConflictTable.Pair(name, other), relation);
        }
        if (i != j && hasRuleBetween(pieces.get(i), pieces.get(j))) {
          ruleBetween.add(new ConflictTable.Pair(name, other));
        }
        if (i != j && hasRuleBetween(pieces.get(j), pieces.get(i))) {
          ruleBetween.add(new ConflictTable.Pair(other, name));
        }
      }
    }
    return new ConflictTable(relations, ruleBetween, afterRule());
  }

  /** The pairs of methods, the lower index first, between which there is anything to find. */
  private PairSet candidates(List<List<Integer>> pieces) {
    Map<Integer, Integer> methodOf = new HashMap<>();
    for (int method = 0; method < pieces.size(); method++) {
      for (int piece : pieces.get(method)) {
        methodOf.put(piece, method);
      }
    }
    PairSet candidates = new PairSet();
    for (int method = 0; method < pieces.size(); method++) {
      candidates.add(method, method);
      for (int piece : pieces.get(method)) {
        BitSet related = analysis.conflicts().before(piece);
        analysis.conflicts().rivals(piece).forEach(related::set);
        for (PairSet pairs :
            List.of(touching, plan.schedule().ruleBetween(), analysis.reachesGuard())) {
          related.or(pairs.secondsOf(piece));
        }
        for (int activity : PairSet.listOf(related)) {
          Integer other = methodOf.get(activity);
          if (other != null) {
            candidates.add(Math.min(method, other), Math.max(method, other));
          }
        }
      }
    }
    return candidates;
  }

  private Set<String> afterRule() {
    Digraph orderings = new Digraph(design.size());
    BitSet ruleOrLater = new BitSet();
    for (int activity = 0; activity < design.size(); activity++) {
      for (int later :
          analysis.directives().directSuccessors(activity, analysis.conflicts()::after)) {
        orderings.addEdge(activity, later);
      }
      ruleOrLater.set(
          activity,
          !design.activity(activity).isMethod() || !analysis.callsAfterRule(activity).isEmpty());
    }
    ruleOrLater.or(plan.paths().methodsDrivenByRules(plan.usage()));
    ruleOrLater.or(orderings.reachableFrom(ruleOrLater));
    Set<String> methods = new LinkedHashSet<>();
    for (int activity = 0;
        activity < design.size() && design.activity(activity).isMethod();
        activity++) {
      if (ruleOrLater.get(activity)) {
        methods.add(design.activity(activity).source().name());
      }
    }
    return methods;
  }

  private Relation withItself(Method method, List<Integer> pieces) {
    if (pieces.size() != 1) {
      return Relation.CONFLICT;
    }
    int activity = pieces.get(0);
    if (selfConflicting.get(activity) || argumentsSteer(method, activity)) {
      return Relation.CONFLICT;
    }
    if (!touching.contains(activity, activity)) {
      return Relation.CONFLICT_FREE;
    }
    return restricted.contains(activity, activity) ? Relation.EITHER_RESTRICTED : Relation.EITHER;
  }

  /** Whether a later call's arguments would fail to override all that an earlier call does. */
  private boolean argumentsSteer(Method method, int activity) {
    if (!method.signature().acts()) {
      return false;
    }
    for (Use use : plan.usage().effects(activity).actions()) {
      if (use.condition().usesArgument()) {
        return true;
      }
    }
    return method.result() != null && method.result().usesArgument();
  }

  private Relation between(List<Integer> firsts, List<Integer> seconds) {
    boolean mustPrecede = false;
    boolean mustFollow = false;
    boolean isRestricted = false;
    for (int first : firsts) {
      for (int second : seconds) {
        boolean before = analysis.conflicts().forbids(second, first);
        boolean after = analysis.conflicts().forbids(first, second);
        if (!before && !after && touching.contains(first, second)) {
          before = place[first] < place[second];
          after = !before;
        }
        boolean comesFirst = isSeparated(first, second);
        boolean comesSecond = isSeparated(second, first);
        before |= comesFirst;
        after |= comesSecond;
        isRestricted |= comesFirst || comesSecond;
        mustPrecede |= before;
        mustFollow |= after;
        isRestricted |= restricted.contains(first, second);
      }
    }
    if (mustPrecede == mustFollow) {
      return mustPrecede ? Relation.CONFLICT : Relation.CONFLICT_FREE;
    }
    Relation forwards = isRestricted ? Relation.BEFORE_RESTRICTED : Relation.BEFORE;
    return mustPrecede ? forwards : forwards.flipped();
  }

  /** Whether one action could not call both, even if the two are never ready together. */
  private boolean isSeparated(int earlier, int later) {
    return plan.schedule().ruleBetween().contains(earlier, later)
        || analysis.reachesGuard().contains(earlier, later)
        || Obstacle.Imposed.SEQUENCE.equals(analysis.conflicts().obstacle(later, earlier));
  }

  private boolean hasRuleBetween(List<Integer> firsts, List<Integer> seconds) {
    for (int first : firsts) {
      for (int second : seconds) {
        if (plan.schedule().ruleBetween().contains(first, second)) {
          return true;
        }
      }
    }
    return false;
  }
}
