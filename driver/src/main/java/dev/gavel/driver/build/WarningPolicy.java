package dev.gavel.driver.build;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Severity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The codes of the warnings to hide and of those to fail on; {@code ALL} stands for every code. */
public record WarningPolicy(List<String> suppressed, List<String> promoted) {
  public static final WarningPolicy DEFAULT = new WarningPolicy(List.of(), List.of());

  /** Returns the diagnostic as it is to be shown, or null to hide it. */
  @Nullable Diagnostic apply(Diagnostic diagnostic) {
    if (diagnostic.severity() != Severity.WARNING) {
      return diagnostic;
    }
    if (covers(suppressed, diagnostic.code())) {
      return null;
    }
    return covers(promoted, diagnostic.code())
        ? diagnostic.withSeverity(Severity.ERROR)
        : diagnostic;
  }

  /** {@code NONE} cancels what was listed before it. */
  private static boolean covers(List<String> codes, String code) {
    return Math.max(codes.lastIndexOf(code), codes.lastIndexOf("ALL")) > codes.lastIndexOf("NONE");
  }
}
