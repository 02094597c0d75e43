package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Statement;
import java.util.Set;

/** Tells the arms of an {@code if} that someone wrote to be used from those that are not. */
final class Arms {
  private static final Set<String> RETURNS = Set.of("return", "primActionReturn");
  private static final Set<String> FILLERS = Set.of("noAction", "error", "errorM");

  private static final Set<String> ERRORS =
      Set.of("error", "errorM", "primError", "primNoOperation");

  private Arms() {}

  /** False for the {@code else} that the compiler supplies, and for a defensive {@code error}. */
  static boolean isWorthReporting(Core arm) {
    if (arm instanceof Core.Struct struct) {
      return struct.fields().stream().anyMatch(Arms::isWorthReporting);
    } else if (arm instanceof Core.Do block) {
      return isWorthReporting(block.last())
          || block.statements().stream()
              .anyMatch(s -> !(s instanceof Statement.Bind b) || isWorthReporting(b.action()));
    } else if (arm instanceof Core.Apply call) {
      Core last = call.arguments().get(call.arguments().size() - 1);
      return RETURNS.contains(nameOf(call))
          ? isWorthReporting(last)
          : !FILLERS.contains(nameOf(call));
    }
    return !(arm instanceof Core.Local || arm instanceof Core.Undefined)
        && !FILLERS.contains(nameOf(arm));
  }

  /** Whether a call is nothing but a way to raise an error. */
  static boolean isError(Core.Apply call) {
    return ERRORS.contains(nameOf(call));
  }

  private static String nameOf(Core core) {
    if (core instanceof Core.Apply call) {
      return nameOf(call.function());
    } else if (core instanceof Core.TypeApply instance) {
      return nameOf(instance.function());
    }
    return core instanceof Core.Global global && global.name().isInPrelude()
        ? global.name().name()
        : "";
  }
}
