package dev.gavel.driver.cli;

import dev.gavel.driver.console.Console;
import dev.gavel.driver.console.DiagnosticStyle;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a command runs, and where it prints. */
record Invocation(
    Path workingDirectory,
    Map<String, String> environment,
    PrintWriter out,
    PrintWriter err,
    DiagnosticStyle style) {

  /** Takes the values of {@code --color} and {@code --diagnostics}; null if one is not given. */
  Invocation styled(@Nullable String color, @Nullable String format) {
    return new Invocation(
        workingDirectory, environment, out, err, ConsoleFlags.style(color, format, environment));
  }

  /** A console that prints diagnostics and what was asked for, but not each step. */
  Console console() {
    return new Console(out, err, workingDirectory, true).styled(style);
  }
}
