package dev.gavel.scheduler.check;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.ScheduleFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.rules.InlinedState;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.scheduler.model.CallNotes;
import dev.gavel.scheduler.model.Conflicts;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Directives;
import dev.gavel.scheduler.model.Obstacle;
import java.util.List;

/** Rejects a {@code compose} attribute whose rules cannot all fire in its order. */
public final class CheckComposition {
  private CheckComposition() {}

  public static void run(
      Design design, Directives directives, Conflicts conflicts, CallNotes notes) {
    for (Directives.Sequence sequence : directives.sequences()) {
      for (int first : sequence.isBinding() ? sequence.members() : List.<Integer>of()) {
        for (int second : directives.composedBefore().after(first)) {
          Obstacle obstacle = conflicts.obstacle(first, second);
          if (obstacle != null) {
            Diagnostic error =
                ScheduleFault.CANNOT_COMPOSE.at(
                    Severity.ERROR,
                    sequence.span(),
                    design.activity(first),
                    design.activity(second),
                    obstacle.explain());
            if (obstacle instanceof Obstacle.Calls calls) {
              error =
                  notes.withCall(
                      notes.withCall(error, first, calls.first(), ""), second, calls.second(), "");
            }
            throw new CompileError(error.withNote(remedy(obstacle, design)));
          }
        }
      }
    }
  }

  private static String remedy(Obstacle obstacle, Design design) {
    if (!(obstacle instanceof Obstacle.Calls calls)) {
      return "remove one of the two attributes";
    }
    Instance instance = design.instance(calls.first().instance());
    String name = "`" + instance.name() + "`";
    if (InlinedState.of(instance.signature()) == InlinedState.WIRE) {
      return name
          + " is a wire, which is set once and before it is read; reorder the list, or use a register";
    }
    return instance.signature().origin() == ModuleSignature.Origin.SYNTHESIZED
        ? name
            + " is synthesized separately; remove its `synthesize` to let composition reach inside"
        : "composition reaches only into the library's registers, counters, FIFOs of a fixed depth and register files, and not into "
            + name;
  }
}
