package dev.gavel.scheduler.analysis;

import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Effects;
import dev.gavel.scheduler.model.StagedKind;
import dev.gavel.scheduler.model.Stages;
import dev.gavel.scheduler.model.Usage;
import dev.gavel.scheduler.model.Use;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Says of which methods two identical calls in a row do what one does. */
public final class Idempotence {
  private Idempotence() {}

  /**
   * Of the library's methods only the writes of storage qualify. A wire does not, because the
   * library's counters and queues count the cycles in which theirs are set.
   */
  public static boolean holds(Design design, MethodRef method) {
    Instance instance = design.instance(method.instance());
    if (design.callee(method).kind() != MethodSignature.Kind.ACTION) {
      return false;
    }
    if (instance.signature().origin() != ModuleSignature.Origin.LIBRARY) {
      return !instance.signature().notIdempotent().contains(method.method());
    }
    Stages stages = Stages.of(instance);
    StagedKind kind = stages == null ? StagedKind.of(instance) : stages.kind();
    return kind == StagedKind.REGISTER
        || kind == StagedKind.CONCURRENT_REGISTER
        || kind == StagedKind.REGISTER_FILE
        || instance.signature().name().equals("PipelinedRAM");
  }

  /** Whether one of the module's own methods only overwrites state that it does not read. */
  public static boolean holds(Design design, Usage usage, Method method) {
    Set<String> written = new HashSet<>();
    List<Use> reads = new ArrayList<>();
    for (int activity : design.activitiesOf(method)) {
      Effects effects = usage.effects(activity);
      Set<String> writtenHere = new HashSet<>();
      for (Use use : effects.actions()) {
        if (!holds(design, use.method()) || !writtenHere.add(use.method().instance())) {
          return false;
        }
      }
      if (!effects.tasks().isEmpty()) {
        return false;
      }
      written.addAll(writtenHere);
      reads.addAll(effects.reads());
    }
    for (Use read : reads) {
      if (written.contains(read.method().instance())) {
        return false;
      }
    }
    // A child's readiness after the first call is unknown, unless it is always ready.
    for (int activity : design.activitiesOf(method)) {
      for (Use use : usage.effects(activity).actions()) {
        if (!staysReady(design, use.method())) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean staysReady(Design design, MethodRef method) {
    return design.callee(method).ready() == null
        || design.instance(method.instance()).signature().provedReady().contains(method.method());
  }
}
