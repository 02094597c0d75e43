package dev.gavel.driver.run;

import dev.gavel.driver.build.CompiledModule;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.verify.flat.Hierarchy;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Arranges compiled modules as the tree of their instances. */
public final class Hierarchies {
  private Hierarchies() {}

  /** Children come before their parents in {@code modules}, so the top is last. */
  public static Hierarchy of(List<CompiledModule> modules) {
    Map<String, Hierarchy> byName = new HashMap<>();
    Hierarchy last = null;
    for (CompiledModule module : modules) {
      Map<String, Hierarchy> children = new LinkedHashMap<>();
      for (Instance instance : module.rules().instances()) {
        Hierarchy child = byName.get(instance.signature().name());
        if (child != null && instance.signature().origin() == ModuleSignature.Origin.SYNTHESIZED) {
          children.put(instance.name(), child);
        }
      }
      last =
          new Hierarchy(
              module.rules(), ScheduleData.of(module.rules(), module.scheduled().plan()), children);
      byName.put(module.rules().name(), last);
    }
    return Objects.requireNonNull(last);
  }
}
