package dev.gavel.frontend.boundary;

import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** What all instances of one Verilog module share, at one choice of types. */
final class ChildType {
  private final ModuleSignature signature;
  private final Shape provided;
  private final Map<String, MethodSignature> methods = new HashMap<>();

  ChildType(ModuleSignature signature, Shape provided) {
    this.signature = signature;
    this.provided = provided;
    for (MethodSignature method : signature.methods()) {
      methods.put(method.name(), method);
    }
  }

  ModuleSignature signature() {
    return signature;
  }

  Shape provided() {
    return provided;
  }

  MethodSignature method(String name) {
    return Objects.requireNonNull(methods.get(name), name);
  }
}
