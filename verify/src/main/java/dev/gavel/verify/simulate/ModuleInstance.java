package dev.gavel.verify.simulate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An instance in the simulated hierarchy, through which its signals are found by name. */
public final class ModuleInstance {
  private final List<String> path;
  private final String module;
  final Map<String, Signal> signals = new HashMap<>();
  final Map<String, ModuleInstance> children = new HashMap<>();

  ModuleInstance(List<String> path, String module) {
    this.path = path;
    this.module = module;
  }

  /** The instance names below the top module, outermost first. */
  public List<String> path() {
    return path;
  }

  public String module() {
    return module;
  }

  public @Nullable Signal signal(String name) {
    return signals.get(name);
  }

  public @Nullable ModuleInstance child(String name) {
    return children.get(name);
  }
}
