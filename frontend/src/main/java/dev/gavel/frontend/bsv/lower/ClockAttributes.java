package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.Parameter;
import dev.gavel.frontend.syntax.Prototype;
import dev.gavel.ir.diag.SyntaxFault;
import java.util.List;

/**
 * The checks on a module's clock and reset attributes that need no types, and so hold even if it is
 * never synthesized.
 */
final class ClockAttributes {
  private ClockAttributes() {}

  static void check(Prototype module) {
    requireName(module, "clock_prefix", "default_clock_osc", "no_default_clock");
    requireName(
        module,
        "gate_prefix",
        "default_clock_gate",
        "no_default_clock",
        "default_gate_inhigh",
        "default_gate_unused");
    requireName(module, "reset_prefix", "default_reset", "no_default_reset");
    for (Parameter parameter : module.parameters()) {
      requireSignal(module, parameter, "clocked_by", "clock", SyntaxFault.NOT_AN_INPUT_CLOCK);
      requireSignal(module, parameter, "reset_by", "reset", SyntaxFault.NOT_AN_INPUT_RESET);
    }
  }

  /** An empty prefix leaves a default port nameless, unless one of {@code remedies} is given. */
  private static void requireName(Prototype module, String prefix, String... remedies) {
    Attribute attribute = Attribute.find(module.attributes(), prefix);
    if (attribute == null || !attribute.value().isEmpty()) {
      return;
    }
    for (String remedy : remedies) {
      if (Attribute.find(module.attributes(), remedy) != null) {
        return;
      }
    }
    throw SyntaxFault.EMPTY_PREFIX.error(module.name().span(), prefix, remedies[0]);
  }

  private static void requireSignal(
      Prototype module, Parameter parameter, String key, String signal, SyntaxFault fault) {
    Attribute attribute = Attribute.find(parameter.attributes(), key);
    if (attribute == null
        || List.of("no_" + signal, "default_" + signal).contains(attribute.value())) {
      return;
    }
    for (Parameter other : module.parameters()) {
      // The elements of a vector go by the names v_0, v_1 and so on.
      boolean vector = Types.hasHead(other.type(), "Vector");
      String name = other.name().text();
      if (attribute.value().startsWith(name + "_") || (attribute.value().equals(name) && !vector)) {
        return;
      }
    }
    throw fault.error(parameter.name().span(), attribute.value());
  }
}
