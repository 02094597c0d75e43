package dev.gavel.verify.flat;

import dev.gavel.ir.rules.RuleModule;
import java.util.LinkedHashMap;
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

  /** The same modules with each rule as the source has it: whole, single and never blocked. */
  public Hierarchy unscheduled() {
    Map<String, Hierarchy> plain = new LinkedHashMap<>();
    children.forEach((name, child) -> plain.put(name, child.unscheduled()));
    return new Hierarchy(module, ModuleSchedule.none(module), plain);
  }
}
