package dev.gavel.scheduler.lower;

import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.scheduler.analysis.Idempotence;
import dev.gavel.scheduler.firing.FiringLogic;
import dev.gavel.scheduler.model.Plan;
import java.util.LinkedHashSet;
import java.util.Set;

/** Adds to a module's signature all that its parents need to know of its schedule. */
public final class ExportSignature {
  private ExportSignature() {}

  public static ModuleSignature run(Plan plan) {
    RuleModule module = plan.design().module();
    FiringLogic firing = FiringLogic.symbolic(plan.design(), plan.schedule(), plan.arbiters());
    Set<String> provedReady = new LinkedHashSet<>();
    Set<String> notIdempotent = new LinkedHashSet<>();
    for (Method method : module.methods()) {
      if (module.signature().notIdempotent().contains(method.name())
          || !Idempotence.holds(plan.design(), plan.usage(), method)) {
        notIdempotent.add(method.name());
      }
      if (plan.analysis().prover().alwaysHolds(firing.ready(method))) {
        provedReady.add(method.name());
      }
    }
    return module
        .signature()
        .scheduled(ExportConflicts.run(plan), plan.paths().exported(), provedReady, notIdempotent);
  }
}
