package dev.gavel.scheduler.order;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.ScheduleFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.ConflictTable;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Relation;
import dev.gavel.scheduler.graph.Digraph;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Analysis;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Directives;
import dev.gavel.scheduler.model.PairSet;
import dev.gavel.scheduler.model.Schedule;
import dev.gavel.scheduler.model.Usage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Chooses urgency and execution order with one topological sort. Each activity has two events: it
 * is decided whether it fires, and later it executes.
 */
public final class ChooseOrder {
  private final Analysis analysis;
  private final Design design;
  private final List<Integer> ranked;
  private final int[] rank;
  private final Digraph events;

  /** The pairs that call two methods of a child, with one of its rules between them. */
  private final PairSet childRuleBetween = new PairSet();

  private ChooseOrder(Analysis analysis) {
    this.analysis = analysis;
    this.design = analysis.design();
    this.ranked = Rank.of(design, analysis.directives().exclusionChecks().size());
    this.rank = Schedule.positions(ranked);
    this.events = new Digraph(2 * ranked.size());
  }

  public static Schedule run(Analysis analysis) {
    ChooseOrder chooser = new ChooseOrder(analysis);
    chooser.addUrgency();
    chooser.addExecution();
    chooser.addRulesInChildren();
    chooser.addSequences();
    return chooser.schedule();
  }

  private int decide(int activity) {
    return 2 * rank[activity];
  }

  private int execute(int activity) {
    return 2 * rank[activity] + 1;
  }

  private void addUrgency() {
    Digraph urgency = new Digraph(design.size());
    for (int first = 0; first < design.size(); first++) {
      for (int second : analysis.conflicts().rivals(first)) {
        if (analysis.directives().moreUrgent().contains(first, second)) {
          urgency.addEdge(first, second);
          events.addEdge(decide(first), decide(second));
        }
      }
      for (int second :
          analysis.directives().directSuccessors(first, analysis.reachesGuard()::secondsOf)) {
        urgency.addEdge(first, second);
        // The tie-break counts a combinational constraint twice.
        events.addEdge(execute(first), decide(second));
        events.addEdge(execute(first), decide(second));
      }
    }
    List<List<Integer>> cycles = urgency.cycles();
    if (!cycles.isEmpty()) {
      throw cycleError(ScheduleFault.URGENCY_CYCLE, cycles.get(0));
    }
  }

  private void addExecution() {
    for (int activity : ranked) {
      events.addEdge(decide(activity), execute(activity));
    }
    for (int first = 0; first < design.size(); first++) {
      for (int second :
          analysis.directives().directSuccessors(first, analysis.conflicts()::after)) {
        events.addEdge(execute(first), execute(second));
      }
    }
    int checker = design.size();
    for (Directives.ExclusionCheck check : analysis.directives().exclusionChecks()) {
      for (int other : check.others()) {
        events.addEdge(execute(check.head()), execute(checker));
        events.addEdge(execute(other), execute(checker));
      }
      checker++;
    }
    List<List<Integer>> cycles = events.cycles();
    if (!cycles.isEmpty()) {
      Set<Integer> involved = new LinkedHashSet<>();
      for (int event : cycles.get(0)) {
        involved.add(ranked.get(event / 2));
      }
      throw cycleError(ScheduleFault.SCHEDULE_CYCLE, List.copyOf(involved));
    }
  }

  /**
   * Exclusive activities have no ordering of their own, but one order must suit all cycles of the
   * child. Hardware does not need that, so a constraint that would close a cycle is left out.
   */
  private void addRulesInChildren() {
    Usage usage = analysis.usage();
    for (Instance instance : design.module().instances()) {
      Set<ConflictTable.Pair> between = instance.signature().conflicts().ruleBetween();
      List<MethodRef> methods = between.isEmpty() ? List.of() : usage.usedMethods(instance);
      for (MethodRef first : methods) {
        for (MethodRef second : methods) {
          if (between.contains(new ConflictTable.Pair(first.method(), second.method()))) {
            for (Usage.Caller earlier : usage.callers(first)) {
              for (Usage.Caller later : usage.callers(second)) {
                orderAroundChildRule(earlier.activity(), later.activity());
              }
            }
          }
        }
      }
    }
  }

  private void orderAroundChildRule(int earlier, int later) {
    if (earlier == later || childRuleBetween.contains(earlier, later)) {
      return;
    }
    childRuleBetween.add(earlier, later);
    if (!analysis.conflicts().forbids(later, earlier)
        && analysis.areExclusive(earlier, later)
        && !events.reachableFrom(execute(later)).get(execute(earlier))) {
      events.addEdge(execute(earlier), execute(later));
    }
  }

  /**
   * Calls already order the rules of a sequence wherever that changes a value. This orders the
   * rest, for the sake of what they print, unless some other rule forces a different order.
   */
  private void addSequences() {
    if (analysis.directives().sequences().isEmpty()) {
      return;
    }
    Digraph wishes = new Digraph(events.size());
    for (Directives.Sequence sequence : analysis.directives().sequences()) {
      for (int i = 1; i < sequence.positions().size(); i++) {
        for (int earlier : sequence.positions().get(i - 1)) {
          for (int later : sequence.positions().get(i)) {
            wishes.addEdge(execute(earlier), execute(later));
          }
        }
      }
    }
    events.addUnlessCyclic(wishes);
  }

  private Schedule schedule() {
    List<Integer> urgency = new ArrayList<>();
    List<Integer> execution = new ArrayList<>();
    for (int event : events.sort()) {
      int activity = ranked.get(event / 2);
      if (event == execute(activity)) {
        execution.add(activity);
      } else if (activity < design.size()) {
        urgency.add(activity);
      }
    }
    int[] place = Schedule.positions(urgency);
    List<List<Integer>> blockers = new ArrayList<>();
    for (int activity = 0; activity < design.size(); activity++) {
      List<Integer> mine = new ArrayList<>();
      for (int rival : analysis.conflicts().rivals(activity)) {
        boolean bothMethods =
            design.activity(activity).isMethod() && design.activity(rival).isMethod();
        if (place[rival] < place[activity] && !bothMethods) {
          mine.add(rival);
          events.addEdge(decide(rival), decide(activity));
        }
      }
      mine.sort(Comparator.comparingInt(rival -> place[rival]));
      blockers.add(List.copyOf(mine));
    }
    if (!design.module().methods().isEmpty()) {
      addChosenOrderings(Schedule.positions(execution));
    }
    requireAtomicMethods();
    return new Schedule(urgency, execution, blockers, rulesBetweenMethods());
  }

  /** Two writes could go in either order, but the chosen one shows, so parents must keep to it. */
  private void addChosenOrderings(int[] place) {
    Usage usage = analysis.usage();
    for (Instance instance : design.module().instances()) {
      for (Usage.Related pair : usage.relatedMethods(instance)) {
        if (pair.relation() != Relation.EITHER && pair.relation() != Relation.EITHER_RESTRICTED) {
          continue;
        }
        for (Usage.Caller earlier : usage.callers(pair.first())) {
          for (Usage.Caller later : usage.callers(pair.second())) {
            if (place[earlier.activity()] < place[later.activity()]
                && analysis.canInterfere(earlier, later)) {
              events.addEdge(execute(earlier.activity()), execute(later.activity()));
            }
          }
        }
      }
    }
  }

  /** A parent's rule decides on a call and makes it in one step, so nothing can come between. */
  private void requireAtomicMethods() {
    for (int method = 0; method < design.size() && design.activity(method).isMethod(); method++) {
      BitSet waiting = new BitSet();
      for (int event : events.successors(decide(method)).toArray()) {
        waiting.set(event, event != execute(method));
      }
      if (!events.reachableFrom(waiting).get(execute(method))) {
        continue;
      }
      Set<Integer> between = new LinkedHashSet<>();
      for (int start : PairSet.listOf(waiting)) {
        for (int event : events.shortestPath(start, execute(method))) {
          between.add(ranked.get(event / 2));
        }
      }
      Activity split = design.activity(method);
      throw ScheduleFault.RULE_INSIDE_METHOD.error(
          split.span(), split, design.describe(List.copyOf(between)));
    }
  }

  private PairSet rulesBetweenMethods() {
    int methods = 0;
    while (methods < design.size() && design.activity(methods).isMethod()) {
      methods++;
    }
    PairSet between = new PairSet();
    for (int first = 0; first < methods; first++) {
      // Methods rank first, so the events of rules are those above theirs. A way through another
      // method does not count: it binds only a parent that calls that method, and shows there.
      BitSet ruleEvents = events.reachableFrom(eventsOf(first), 2 * methods);
      ruleEvents.clear(0, 2 * methods);
      BitSet beyond = events.reachableFrom(ruleEvents, 2 * methods);
      for (int event : PairSet.listOf(beyond.get(0, 2 * methods))) {
        if (event == execute(event / 2)) {
          between.add(first, event / 2);
        }
      }
      between.addAll(first, childRuleBetween.secondsOf(first).get(0, methods));
    }
    return between;
  }

  private BitSet eventsOf(int activity) {
    BitSet both = new BitSet();
    both.set(decide(activity));
    both.set(execute(activity));
    return both;
  }

  private CompileError cycleError(ScheduleFault fault, List<Integer> cycle) {
    Diagnostic error = fault.at(Severity.ERROR, design.module().span(), design.describe(cycle));
    for (int i = 0; i < cycle.size(); i++) {
      int earlier = cycle.get(i);
      int later = cycle.get((i + 1) % cycle.size());
      Activity one = design.activity(earlier);
      Activity next = design.activity(later);
      if (analysis.reachesGuard().contains(earlier, later)) {
        error =
            error.withNote(
                one.span(), "the firing of " + one + " affects the condition of " + next);
      } else if (analysis.conflicts().after(earlier).get(later)) {
        error = analysis.notes().whyNotBefore(error, later, earlier);
      } else {
        error = error.withNote(one.span(), one + " is declared more urgent than " + next);
      }
    }
    return new CompileError(error);
  }
}
