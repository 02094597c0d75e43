package dev.gavel.verify.refine;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.RefinementFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.refine.machine.Budget;
import dev.gavel.verify.refine.machine.Finding;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.refine.machine.Move;
import dev.gavel.verify.refine.machine.Names;
import dev.gavel.verify.refine.machine.Relation;
import dev.gavel.verify.refine.machine.RuleMap;
import dev.gavel.verify.refine.symbolic.Conditions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Proves children against their specifications, and puts those in their place. */
final class Substitution {
  /** The part of the time left that the proof of one child may take. */
  private static final double CHILD_SHARE = 0.5;

  private final Machines machines;
  private final Budget budget;
  private final Consumer<Diagnostic> warnings;
  private final Consumer<String> notes;

  Substitution(
      Machines machines, Budget budget, Consumer<Diagnostic> warnings, Consumer<String> notes) {
    this.machines = machines;
    this.budget = budget;
    this.warnings = warnings;
    this.notes = notes;
  }

  /** A machine that {@code whole} refines, or null if no child could be replaced. */
  @Nullable Machine apply(Machine whole, List<Claim> claims) {
    List<Claim> proved = claims.stream().filter(this::prove).toList();
    if (proved.isEmpty()) {
      return null;
    }
    RuleModule parent =
        machines.moduleAround(whole.name(), proved.stream().map(Claim::impl).toList());
    Map<String, String> originals = new LinkedHashMap<>();
    Map<String, String> replaced = new LinkedHashMap<>();
    List<String> done = new ArrayList<>();
    for (Claim claim : proved) {
      List<Instance> instances =
          parent.instances().stream().filter(instance -> isOf(instance, claim.impl())).toList();
      if (instances.isEmpty()) {
        refuse(parent.span(), claim.impl(), "`" + whole.name() + "` has no instance of it");
      }
      List<String> names = replaceable(parent, instances, machines.flat(claim.spec()));
      for (Instance instance : instances) {
        originals.put(instance.name(), claim.impl());
        replaced.put(
            instance.name(), names.contains(instance.name()) ? claim.spec() : claim.impl());
      }
      if (!names.isEmpty()) {
        done.add(
            "`%s` refines `%s`, which was substituted for %s."
                .formatted(claim.impl(), claim.spec(), Names.listed(names)));
      }
    }
    if (done.isEmpty() || !keepsBehaviour(whole, machines.composed(parent, originals))) {
      return null;
    }
    done.forEach(notes);
    return machines.composed(parent, replaced);
  }

  private static boolean isOf(Instance instance, String module) {
    return instance.signature().origin() == ModuleSignature.Origin.SYNTHESIZED
        && instance.signature().name().equals(module);
  }

  private boolean prove(Claim claim) {
    Machine impl = machines.flat(claim.impl());
    Machine spec = machines.flat(claim.spec());
    Fitness.requireSameInterface(impl, spec);
    if (!clockAndResetPorts(claim.impl()).equals(clockAndResetPorts(claim.spec()))) {
      refuse(
          impl.design().span(), claim.impl(), "`" + claim.spec() + "` has other clocks or resets");
      return false;
    }
    Fitness.requireWholeActions(impl, budget);
    Fitness.requireWholeActions(spec, budget);
    Relation relation =
        claim.relation() == null
            ? null
            : Relation.bind(machines.flat(claim.relation()), impl, spec);
    Finding finding =
        new Question(impl, spec, relation, new RuleMap(Map.of(), impl, spec))
            .prove(budget.share(CHILD_SHARE));
    if (finding instanceof Finding.Proved) {
      return true;
    }
    String why = new Findings(claim, impl, spec).report(finding).summary();
    refuse(
        impl.design().span(),
        claim.impl(),
        "there is no proof that it refines `" + claim.spec() + "`: " + why);
    return false;
  }

  private List<String> clockAndResetPorts(String module) {
    ModuleSignature signature = machines.module(module).signature();
    List<String> ports = new ArrayList<>();
    signature.clocks().forEach(clock -> ports.add(clock.oscillator() + " " + clock.gate()));
    signature.resets().forEach(reset -> ports.add(String.valueOf(reset.port())));
    return ports;
  }

  private List<String> replaceable(RuleModule parent, List<Instance> instances, Machine childSpec) {
    Replaceability check = new Replaceability(parent, childSpec, budget);
    List<String> names = new ArrayList<>();
    for (Instance instance : instances) {
      Diagnostic objection = check.objection(instance);
      if (objection == null) {
        names.add(instance.name());
      } else {
        warnings.accept(objection);
      }
    }
    return names;
  }

  /**
   * Across a boundary, a method's readiness cannot depend on its arguments as it can when inlined.
   * The parent must not have steps that keeping the children apart takes away.
   */
  private boolean keepsBehaviour(Machine whole, Machine apart) {
    Move lost = Conditions.enabledOnlyIn(whole, apart, budget);
    if (lost != null) {
      refuse(
          lost.step().span(),
          whole.name(),
          lost + " may be enabled more often with the children inlined than with them apart");
    }
    return lost == null;
  }

  private void refuse(Span span, String subject, String why) {
    warnings.accept(RefinementFault.SUBSTITUTION_REFUSED.at(Severity.WARNING, span, subject, why));
  }
}
