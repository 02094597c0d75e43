package dev.gavel.scheduler.order;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ScheduleFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.source.Span;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Analysis;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Obstacle;
import dev.gavel.scheduler.model.PortAssignment;
import dev.gavel.scheduler.model.Usage;
import dev.gavel.scheduler.model.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives each call a copy of its method's ports. Only a method that allows several calls in a cycle
 * needs this: the calls of any other are already kept apart, or the last one wins.
 */
public final class AllocatePorts {
  private final Analysis analysis;
  private final Design design;
  private final boolean reschedule;
  private final Diagnostics diagnostics;
  private final Map<Expr, Integer> reads = new HashMap<>();
  private final Map<PortAssignment.ActionSite, Integer> actions = new HashMap<>();
  private final List<List<PortAssignment.Site>> shared = new ArrayList<>();

  private AllocatePorts(Analysis analysis, boolean reschedule, Diagnostics diagnostics) {
    this.reschedule = reschedule;
    this.analysis = analysis;
    this.design = analysis.design();
    this.diagnostics = diagnostics;
  }

  /** With {@code reschedule}, adds conflicts to {@code analysis} rather than run out of ports. */
  public static PortAssignment run(Analysis analysis, boolean reschedule, Diagnostics diagnostics) {
    AllocatePorts allocator = new AllocatePorts(analysis, reschedule, diagnostics);
    Map<String, List<Use>> standing = new HashMap<>();
    for (Use read : analysis.usage().standingReads()) {
      standing.computeIfAbsent(read.method().instance(), name -> new ArrayList<>()).add(read);
    }
    for (Instance instance : analysis.design().module().instances()) {
      Set<MethodRef> methods = new LinkedHashSet<>(analysis.usage().usedMethods(instance));
      for (Use read : standing.getOrDefault(instance.name(), List.of())) {
        methods.add(read.method());
      }
      for (MethodRef method : methods) {
        MethodSignature callee = analysis.design().callee(method);
        if (!callee.acts() && !callee.arguments().isEmpty()) {
          allocator.allocateReads(method, standing.getOrDefault(instance.name(), List.of()));
        } else if (callee.acts()
            && callee.copies() > (callee.arguments().isEmpty() ? 1 : 0)
            && analysis.design().relation(method, method).allowsOneRule()) {
          allocator.allocateActions(method);
        }
      }
    }
    return new PortAssignment(allocator.reads, allocator.actions, allocator.shared);
  }

  private void allocateReads(MethodRef method, List<Use> standing) {
    Map<Expr, List<PortAssignment.Site>> sitesByCall = new LinkedHashMap<>();
    for (Use read : standing) {
      if (read.method().equals(method)) {
        sitesByCall.put(
            Objects.requireNonNull(read.value()),
            new ArrayList<>(List.of(new PortAssignment.Site(PortAssignment.NO_ACTIVITY, read))));
      }
    }
    for (Usage.Caller caller : analysis.usage().callers(method)) {
      for (Use use : caller.uses()) {
        sitesByCall
            .computeIfAbsent(Objects.requireNonNull(use.value()), call -> new ArrayList<>())
            .add(new PortAssignment.Site(caller.activity(), use));
      }
    }
    List<List<PortAssignment.Site>> copies = new ArrayList<>();
    int available = design.callee(method).copies();
    for (Map.Entry<Expr, List<PortAssignment.Site>> call : sitesByCall.entrySet()) {
      // A port of its own needs no multiplexer, so share only when there are too few.
      boolean mustShare = sitesByCall.size() > available;
      reads.put(call.getKey(), place(call.getValue(), copies, mustShare));
    }
    for (List<PortAssignment.Site> sites : copies) {
      if (!sites.get(0).use().arguments().equals(sites.get(sites.size() - 1).use().arguments())) {
        shared.add(sites);
      }
    }
    checkCount(method, copies);
  }

  private void allocateActions(MethodRef method) {
    List<List<PortAssignment.Site>> copies = new ArrayList<>();
    for (Usage.Caller caller : analysis.usage().callers(method)) {
      for (int i = 0; i < caller.uses().size(); i++) {
        PortAssignment.Site site = new PortAssignment.Site(caller.activity(), caller.uses().get(i));
        actions.put(
            new PortAssignment.ActionSite(caller.activity(), method, i),
            place(List.of(site), copies, true));
      }
    }
    checkCount(method, copies);
  }

  private int place(
      List<PortAssignment.Site> sites, List<List<PortAssignment.Site>> copies, boolean mayShare) {
    int copy = mayShare ? 0 : copies.size();
    while (copy < copies.size() && !canShare(sites, copies.get(copy))) {
      copy++;
    }
    int available = design.callee(sites.get(0).use().method()).copies();
    if ((reschedule || isRepeated(sites.get(0))) && copy >= Math.max(1, available)) {
      copy = makeRoom(sites, copies);
    }
    if (copy == copies.size()) {
      copies.add(new ArrayList<>());
    }
    copies.get(copy).addAll(sites);
    return copy;
  }

  /** Returns a copy whose users now conflict with those of {@code sites}, or else a new one. */
  private int makeRoom(List<PortAssignment.Site> sites, List<List<PortAssignment.Site>> copies) {
    for (int copy = 0; copy < copies.size(); copy++) {
      List<PortAssignment.Site> others = copies.get(copy);
      if (sites.stream()
          .allMatch(site -> others.stream().allMatch(other -> canBeKeptApart(site, other)))) {
        for (PortAssignment.Site site : sites) {
          for (PortAssignment.Site other : others) {
            if (!neverFireTogether(site.activity(), other.activity())) {
              analysis
                  .conflicts()
                  .forbid(site.activity(), other.activity(), Obstacle.Imposed.PORTS);
              analysis
                  .conflicts()
                  .forbid(other.activity(), site.activity(), Obstacle.Imposed.PORTS);
            }
          }
        }
        return copy;
      }
    }
    return copies.size();
  }

  /** The copies of a superscalar rule take turns on a port; the source asked for no more ports. */
  private boolean isRepeated(PortAssignment.Site site) {
    if (site.activity() == PortAssignment.NO_ACTIVITY) {
      return false;
    }
    Activity caller = design.activity(site.activity());
    if (caller.writtenName().equals(caller.source().name())) {
      return false;
    }
    return analysis.directives().sequences().stream()
        .anyMatch(
            sequence -> !sequence.isBinding() && sequence.members().contains(site.activity()));
  }

  private boolean canBeKeptApart(PortAssignment.Site one, PortAssignment.Site other) {
    return one.activity() != other.activity()
        && !one.use().inGuard()
        && !other.use().inGuard()
        && !(design.activity(one.activity()).isValueMethod()
            && design.activity(other.activity()).isValueMethod());
  }

  private boolean canShare(List<PortAssignment.Site> sites, List<PortAssignment.Site> others) {
    for (PortAssignment.Site site : sites) {
      for (PortAssignment.Site other : others) {
        if (site.use().inGuard()
            || other.use().inGuard()
            || !neverFireTogether(site.activity(), other.activity())) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean neverFireTogether(int one, int other) {
    if (one == other) {
      return false;
    }
    // Nothing tells which of two conflicting value methods the parent is calling.
    boolean bothValues =
        design.activity(one).isValueMethod() && design.activity(other).isValueMethod();
    return (!bothValues && analysis.conflicts().conflict(one, other))
        || analysis.areExclusive(one, other);
  }

  private void checkCount(MethodRef method, List<List<PortAssignment.Site>> copies) {
    int available = Math.max(1, design.callee(method).copies());
    if (copies.size() <= available) {
      return;
    }
    Span span = design.instance(method.instance()).span();
    Diagnostic error = ScheduleFault.TOO_FEW_PORTS.at(Severity.ERROR, span, method, available);
    for (List<PortAssignment.Site> copy : copies) {
      Use use = copy.get(0).use();
      Object call = use.value() == null ? method : use.value();
      int activity = copy.get(0).activity();
      Object caller =
          activity == PortAssignment.NO_ACTIVITY
              ? "an argument of a child"
              : design.activity(activity);
      Span place =
          activity == PortAssignment.NO_ACTIVITY
              ? use.span()
              : analysis.notes().places().of(activity, use);
      error = error.withNote(place, caller + " calls `" + call + "`");
    }
    diagnostics.report(error);
  }
}
