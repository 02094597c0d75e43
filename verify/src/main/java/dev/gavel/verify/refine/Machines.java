package dev.gavel.verify.refine;

import dev.gavel.ir.rules.RuleModule;
import dev.gavel.verify.flat.Hierarchy;
import dev.gavel.verify.flat.ModuleSchedule;
import dev.gavel.verify.refine.machine.BuildMachine;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.tasks.StandardHost;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes machines of the user's modules, elaborating each once. */
final class Machines {
  private final Modules modules;
  private final Path directory;
  private final Map<String, RuleModule> elaborated = new HashMap<>();

  Machines(Modules modules, Path directory) {
    this.modules = modules;
    this.directory = directory;
  }

  RuleModule module(String name) {
    return elaborated.computeIfAbsent(name, unused -> modules.elaborate(name, List.of()));
  }

  RuleModule moduleAround(String name, List<String> children) {
    return modules.elaborate(name, children.stream().map(this::module).toList());
  }

  Machine flat(String name) {
    return composed(module(name), Map.of());
  }

  /** The parent with the named module in each of the instances that it keeps apart. */
  Machine composed(RuleModule parent, Map<String, String> children) {
    Map<String, Hierarchy> below = new LinkedHashMap<>();
    children.forEach((instance, name) -> below.put(instance, Hierarchy.of(module(name))));
    try (StandardHost host = new StandardHost(directory, List.of(), unused -> {})) {
      return BuildMachine.run(new Hierarchy(parent, ModuleSchedule.none(parent), below), host);
    }
  }
}
