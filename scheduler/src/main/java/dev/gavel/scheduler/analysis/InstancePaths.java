package dev.gavel.scheduler.analysis;

import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Port;
import java.util.ArrayList;
import java.util.List;

/** Lists the combinational paths through an instance, the ones that go without saying included. */
public final class InstancePaths {
  private InstancePaths() {}

  public static List<ModuleSignature.Path> of(ModuleSignature signature) {
    if (signature.origin() == ModuleSignature.Origin.SYNTHESIZED) {
      return signature.paths();
    }
    List<ModuleSignature.Path> paths = new ArrayList<>(signature.paths());
    for (MethodSignature method : signature.methods()) {
      Port result = method.result();
      if (result != null) {
        for (Port argument : method.arguments()) {
          paths.add(new ModuleSignature.Path(argument.name(), result.name()));
        }
      }
    }
    return paths;
  }
}
