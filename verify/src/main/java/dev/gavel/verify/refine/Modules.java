package dev.gavel.verify.refine;

import dev.gavel.ir.rules.RuleModule;
import java.util.List;

/** The user's design, from which a check takes modules by name. */
@FunctionalInterface
public interface Modules {
  /**
   * Elaborates a module, keeping its undefined values, with everything inlined except the instances
   * of {@code keptApart}. It throws if it cannot.
   */
  RuleModule elaborate(String name, List<RuleModule> keptApart);
}
