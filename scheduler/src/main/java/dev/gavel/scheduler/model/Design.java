package dev.gavel.scheduler.model;

import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.ConflictTable;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.Relation;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.rules.SchedulePragma;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A module with its final list of activities: methods first, then rules in elaboration order. */
public final class Design {
  private final RuleModule module;
  private final List<Activity> activities;
  private final Map<String, Instance> instances = new HashMap<>();
  private final Map<MethodRef, MethodSignature> callees = new HashMap<>();
  private final Map<SchedulePragma.Member, List<Integer>> pieces = new HashMap<>();

  public Design(RuleModule module, List<Activity> activities) {
    this.module = module;
    this.activities = List.copyOf(activities);
    for (Instance instance : module.instances()) {
      instances.put(instance.name(), instance);
      for (MethodSignature method : instance.signature().methods()) {
        callees.put(new MethodRef(instance.name(), method.name()), method);
      }
    }
    for (int i = 0; i < activities.size(); i++) {
      pieces.computeIfAbsent(activities.get(i).source(), source -> new ArrayList<>()).add(i);
    }
  }

  public RuleModule module() {
    return module;
  }

  public Exprs exprs() {
    return module.exprs();
  }

  public List<Activity> activities() {
    return activities;
  }

  public int size() {
    return activities.size();
  }

  public Activity activity(int index) {
    return activities.get(index);
  }

  /** What a rule or method has become: nothing if it was removed, several if it was split. */
  public List<Integer> activitiesOf(SchedulePragma.Member source) {
    return pieces.getOrDefault(source, List.of());
  }

  public List<Integer> activitiesOf(Method method) {
    return activitiesOf(new SchedulePragma.Member(method.name(), true));
  }

  public Instance instance(String name) {
    return Objects.requireNonNull(instances.get(name), name);
  }

  public MethodSignature callee(MethodRef method) {
    return Objects.requireNonNull(callees.get(method), method.method());
  }

  /** How two methods of one instance relate. */
  public Relation relation(MethodRef first, MethodRef second) {
    ConflictTable table = instance(first.instance()).signature().conflicts();
    return table.relation(first.method(), second.method());
  }

  /** Names some activities for a message. */
  public String describe(List<Integer> indices) {
    List<String> names = new ArrayList<>();
    for (int index : indices) {
      names.add(activity(index).toString());
    }
    return String.join(", ", names);
  }
}
