package dev.gavel.verify.flat;

import dev.gavel.ir.rules.RuleModule;
import java.util.Map;

/**
 * A module as it was elaborated, before the scheduler rewrote anything, and those below it.
 *
 * @param children by instance name; every synthesized instance needs one
 */
public record Hierarchy(
    RuleModule module, ModuleSchedule schedule, Map<String, Hierarchy> children) {
  /** A module without synthesized children or a schedule. */
  public static Hierarchy of(RuleModule module) {
    return new Hierarchy(module, ModuleSchedule.none(module), Map.of());
  }
}
