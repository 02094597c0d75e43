package dev.gavel.frontend.boundary;

import dev.gavel.frontend.types.Type;
import dev.gavel.ir.rules.ModuleSignature.InoutPort;
import dev.gavel.ir.rules.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How one argument of a synthesized module reaches it. */
sealed interface ModuleArgument {
  /** A vector, which is passed element by element. */
  record Elements(Type type, List<ModuleArgument> elements) implements ModuleArgument {}

  /** A value on an input port. */
  record Input(String port, Shape.Packed packed) implements ModuleArgument {}

  /** A Verilog parameter; {@code packed} is null for a string or a real. */
  record Static(Parameter parameter, Shape.@Nullable Packed packed) implements ModuleArgument {}

  /** A bidirectional port. */
  record Inout(InoutPort port) implements ModuleArgument {}

  /** The input clock called {@code name}. */
  record Clock(String name) implements ModuleArgument {}

  /** The input reset called {@code name}. */
  record Reset(String name) implements ModuleArgument {}
}
