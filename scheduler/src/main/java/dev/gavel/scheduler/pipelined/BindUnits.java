package dev.gavel.scheduler.pipelined;

import dev.gavel.ir.diag.ResourceFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Request;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.scheduler.model.Analysis;
import dev.gavel.scheduler.model.RequestNames;
import dev.gavel.scheduler.model.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Decides which physical units there are, and which of the source's operations each performs. */
final class BindUnits {
  /** Packing a RAM beside one that is more times as wide as this would waste too many bits. */
  private static final int WIDEST_RATIO = 2;

  private static final int MOST_ADDRESS_BITS = 30;

  /** Units and operations that will be in one physical unit, perhaps with others. */
  private record Group(List<Unit> members, List<Expr> operations, boolean isForced) {}

  private final RuleModule module;
  private final Operations operations;
  private final Map<Unit, PhysicalUnit> unbound = new HashMap<>();

  private BindUnits(RuleModule module, Operations operations) {
    this.module = module;
    this.operations = operations;
    for (Unit unit : operations.units()) {
      unbound.put(unit, new PhysicalUnit(unit.name(), List.of(unit), operations.of(unit)));
    }
  }

  /** {@code analyze} finds the conflicts of a module; it is called only if there is a choice. */
  static List<PhysicalUnit> run(
      RuleModule module,
      Operations operations,
      BindingPolicy policy,
      Function<RuleModule, Analysis> analyze) {
    BindUnits binder = new BindUnits(module, operations);
    List<Group> groups = binder.declaredGroups();
    if (policy.isAutomatic() || !policy.copied().isEmpty()) {
      List<PhysicalUnit> apart = operations.units().stream().map(binder::unbound).toList();
      Analysis analysis = analyze.apply(LowerUnits.run(module, operations, apart, true).module());
      groups = binder.copy(groups, policy, analysis);
      if (policy.isAutomatic()) {
        groups = binder.share(groups, analysis);
      }
    }
    return binder.name(groups);
  }

  private PhysicalUnit unbound(Unit unit) {
    return Objects.requireNonNull(unbound.get(unit));
  }

  /** One group for each {@code bind} attribute, and one for each unit that none names. */
  private List<Group> declaredGroups() {
    Map<Unit, List<Unit>> forced = new HashMap<>();
    for (Request request : module.requests()) {
      if (request.key().equals("bind")) {
        List<Unit> members = membersOf(request);
        for (Unit member : members) {
          if (forced.put(member, members) != null) {
            throw refuse(
                request,
                "`" + member.name() + "` is bound twice",
                "list it only once, with all the units that it is to share with");
          }
        }
      }
    }
    List<Group> groups = new ArrayList<>();
    for (Unit unit : operations.units()) {
      List<Unit> members = forced.getOrDefault(unit, List.of(unit));
      if (members.get(0).equals(unit)) {
        List<Expr> all = members.stream().flatMap(it -> operations.of(it).stream()).toList();
        groups.add(new Group(members, all, forced.containsKey(unit)));
      }
    }
    return groups;
  }

  private List<Unit> membersOf(Request request) {
    List<Unit> members = new ArrayList<>();
    for (String name : request.text().split(",", -1)) {
      Unit unit = operations.unit(RequestNames.flatten(request, name.strip()));
      if (unit == null) {
        List<String> known = operations.units().stream().map(Unit::name).toList();
        throw refuse(
            request,
            "`" + name.strip() + "` is not a PipelinedRAM or PipelinedMul here",
            RequestNames.suggest(request, name.strip(), known));
      }
      String obstacle = members.isEmpty() ? null : members.get(0).obstacleToSharing(unit);
      if (obstacle != null) {
        throw refuse(
            request, obstacle, "make the units alike, or take `" + name.strip() + "` off the list");
      }
      members.add(unit);
    }
    if (isTooLarge(members)) {
      throw refuse(
          request,
          "together they need more than " + MOST_ADDRESS_BITS + " address bits",
          "bind fewer of them");
    }
    return members;
  }

  private static boolean isTooLarge(List<Unit> members) {
    return members.get(0).isMemory()
        && new PhysicalUnit("", members, List.of()).addressWidth() > MOST_ADDRESS_BITS;
  }

  private static RuntimeException refuse(Request request, String reason, String advice) {
    return ResourceFault.CANNOT_BIND.error(request.span(), request.text(), reason).withNote(advice);
  }

  /** Spreads the operations that could otherwise happen together over copies of their unit. */
  private List<Group> copy(List<Group> groups, BindingPolicy policy, Analysis analysis) {
    List<Group> copies = new ArrayList<>();
    for (Group group : groups) {
      Unit unit = group.members().get(0);
      boolean isCopied =
          policy.copied().contains(unit.name()) || (policy.isAutomatic() && unit.isMemory());
      if (group.isForced() || !isCopied || group.operations().isEmpty()) {
        copies.add(group);
        continue;
      }
      PhysicalUnit whole = unbound(unit);
      for (List<Expr> served :
          Colouring.of(
              group.operations(),
              (one, other) -> canCoincide(analysis, whole.request(one), whole.request(other)))) {
        copies.add(new Group(group.members(), served, false));
      }
    }
    return copies;
  }

  private List<Group> share(List<Group> groups, Analysis analysis) {
    List<Group> shared = new ArrayList<>();
    for (List<Group> parts : Colouring.of(groups, (one, other) -> clash(one, other, analysis))) {
      List<Unit> members = parts.stream().flatMap(it -> it.members().stream()).distinct().toList();
      List<Expr> served = parts.stream().flatMap(it -> it.operations().stream()).toList();
      if (isTooLarge(members)) {
        shared.addAll(parts);
      } else {
        shared.add(new Group(members, served, false));
      }
    }
    return shared;
  }

  private boolean clash(Group one, Group other, Analysis analysis) {
    for (Unit first : one.members()) {
      for (Unit second : other.members()) {
        int narrower = Math.min(first.width(), second.width());
        boolean isWasteful =
            first.isMemory() && Math.max(first.width(), second.width()) > WIDEST_RATIO * narrower;
        if (first.equals(second) || first.obstacleToSharing(second) != null || isWasteful) {
          return true;
        }
      }
    }
    boolean hasOnePort = one.members().get(0).hasOnePort();
    return canCoincide(analysis, requests(one), requests(other))
        || canCoincide(analysis, writes(one), writes(other))
        || (hasOnePort && canCoincide(analysis, requests(one), writes(other)))
        || (hasOnePort && canCoincide(analysis, writes(one), requests(other)));
  }

  private List<MethodRef> requests(Group group) {
    return group.operations().stream()
        .map(it -> unbound(operations.unitOf(it)).request(it))
        .toList();
  }

  private List<MethodRef> writes(Group group) {
    return group.members().stream().flatMap(it -> unbound(it).writes().stream()).toList();
  }

  private static boolean canCoincide(
      Analysis analysis, List<MethodRef> ones, List<MethodRef> others) {
    return ones.stream()
        .anyMatch(one -> others.stream().anyMatch(other -> canCoincide(analysis, one, other)));
  }

  /** Whether, ports apart, anything lets two methods be called in one cycle. */
  private static boolean canCoincide(Analysis analysis, MethodRef one, MethodRef other) {
    for (Usage.Caller first : analysis.usage().callers(one)) {
      for (Usage.Caller second : analysis.usage().callers(other)) {
        boolean areKeptApart =
            first.activity() != second.activity()
                && (analysis.conflicts().conflict(first.activity(), second.activity())
                    || analysis.areExclusive(first.activity(), second.activity()));
        if (!areKeptApart && analysis.prover().canHoldTogether(first.active(), second.active())) {
          return true;
        }
      }
    }
    return false;
  }

  /** A physical unit is named after its first member; further copies are numbered. */
  private List<PhysicalUnit> name(List<Group> groups) {
    Set<String> taken = new HashSet<>();
    for (Instance instance : module.instances()) {
      taken.add(instance.name());
    }
    Set<String> reused = new LinkedHashSet<>();
    List<PhysicalUnit> units = new ArrayList<>();
    for (Group group : groups) {
      String base = group.members().get(0).name();
      String name = base;
      if (!reused.add(base)) {
        for (int copy = 2; !taken.add(name); copy++) {
          name = base + "_copy" + copy;
        }
      }
      units.add(new PhysicalUnit(name, group.members(), group.operations()));
    }
    return List.copyOf(units);
  }
}
