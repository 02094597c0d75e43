package dev.gavel.driver.cli;

import dev.gavel.driver.console.DiagnosticStyle;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the flags that every command takes into the style of its diagnostics. */
final class ConsoleFlags {
  private ConsoleFlags() {}

  /** Takes the values of {@code --color} and {@code --diagnostics}; null if one is not given. */
  static DiagnosticStyle style(
      @Nullable String color, @Nullable String format, Map<String, String> environment) {
    boolean colored =
        switch (Objects.requireNonNullElse(color, "auto")) {
          case "always" -> true;
          case "never" -> false;
          case "auto" -> showsColor(environment);
          default ->
              throw new UsageError("`--color` takes auto, always or never, not `" + color + "`");
        };
    return switch (Objects.requireNonNullElse(format, "text")) {
      case "text" -> colored ? DiagnosticStyle.COLOR : DiagnosticStyle.PLAIN;
      case "json" -> DiagnosticStyle.JSON;
      default -> throw new UsageError("`--diagnostics` takes text or json, not `" + format + "`");
    };
  }

  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  static boolean isTerminal(Map<String, String> environment) {
    return "1".equals(environment.get("GAVEL_TERMINAL"))
        && !environment.getOrDefault("TERM", "dumb").equals("dumb");
  }

  private static boolean showsColor(Map<String, String> environment) {
    return isTerminal(environment) && environment.getOrDefault("NO_COLOR", "").isEmpty();
  }
}
