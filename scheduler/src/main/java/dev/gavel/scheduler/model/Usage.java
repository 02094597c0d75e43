package dev.gavel.scheduler.model;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.ConflictTable;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Who uses what: by activity, and by instance so that unrelated activities are never compared. */
public final class Usage {
  /**
   * An activity that calls a method.
   *
   * @param active its guard, and the condition of any of those calls
   */
  public record Caller(int activity, List<Use> uses, Expr active) {}

  /** Two methods of one instance, and how the first relates to the second. */
  public record Related(MethodRef first, MethodRef second, Relation relation) {}

  /** For more methods than this, reading the table is quicker than trying every pair. */
  private static final int FEW_METHODS = 16;

  private final List<Effects> effects;
  private final List<Use> standingReads;
  private final Map<MethodRef, List<Caller>> callers = new HashMap<>();
  private final Map<String, List<MethodRef>> usedMethods = new HashMap<>();

  public Usage(Design design, List<Effects> effects, List<Use> standingReads) {
    this.standingReads = List.copyOf(standingReads);
    this.effects = List.copyOf(effects);
    Exprs exprs = design.exprs();
    for (int activity = 0; activity < effects.size(); activity++) {
      Map<MethodRef, List<Use>> byMethod = new LinkedHashMap<>();
      for (Use use : effects.get(activity).uses()) {
        byMethod.computeIfAbsent(use.method(), method -> new ArrayList<>()).add(use);
      }
      for (List<Use> uses : byMethod.values()) {
        Expr any = exprs.bool(false);
        for (Use use : uses) {
          any = exprs.or(any, use.condition());
        }
        Expr active = exprs.and(design.activity(activity).guard(), any);
        register(uses.get(0).method()).add(new Caller(activity, uses, active));
      }
    }
  }

  private List<Caller> register(MethodRef method) {
    List<Caller> known = callers.get(method);
    if (known == null) {
      known = new ArrayList<>();
      callers.put(method, known);
      usedMethods.computeIfAbsent(method.instance(), name -> new ArrayList<>()).add(method);
    }
    return known;
  }

  /**
   * The calls with arguments that are made outside any activity, such as for a child's argument.
   */
  public List<Use> standingReads() {
    return standingReads;
  }

  public Effects effects(int activity) {
    return effects.get(activity);
  }

  /** In the order of the activities. */
  public List<Caller> callers(MethodRef method) {
    return callers.getOrDefault(method, List.of());
  }

  /** The pairs of used methods that are not conflict-free, both ways round, in order of use. */
  public List<Related> relatedMethods(Instance instance) {
    List<MethodRef> methods = usedMethods(instance);
    ConflictTable table = instance.signature().conflicts();
    PairSet stated = methods.size() > FEW_METHODS ? statedPairs(methods, table) : null;
    List<Related> related = new ArrayList<>();
    for (int i = 0; i < methods.size(); i++) {
      MethodRef first = methods.get(i);
      for (MethodRef second :
          stated == null ? methods : stated.after(i).stream().map(methods::get).toList()) {
        Relation relation = table.relation(first.method(), second.method());
        if (relation != Relation.CONFLICT_FREE) {
          related.add(new Related(first, second, relation));
        }
      }
    }
    return related;
  }

  private static PairSet statedPairs(List<MethodRef> methods, ConflictTable table) {
    Map<String, Integer> indices = new HashMap<>();
    for (MethodRef method : methods) {
      indices.put(method.method(), indices.size());
    }
    PairSet stated = new PairSet();
    for (ConflictTable.Pair pair : table.relations().keySet()) {
      Integer first = indices.get(pair.first());
      Integer second = indices.get(pair.second());
      if (first != null && second != null) {
        stated.add(first, second);
        stated.add(second, first);
      }
    }
    return stated;
  }

  public List<MethodRef> usedMethods(Instance instance) {
    return usedMethods.getOrDefault(instance.name(), List.of());
  }
}
