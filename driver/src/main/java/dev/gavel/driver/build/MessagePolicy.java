package dev.gavel.driver.build;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Severity;
import java.util.List;

/**
 * The codes of the warnings to hide, of those to fail on, and of the errors to let pass. In each
 * list {@code ALL} stands for every code, and {@code NONE} cancels what is before it.
 */
public record MessagePolicy(List<String> suppressed, List<String> promoted, List<String> demoted) {
  /** The errors after which there is still a circuit: each says that a promise was not proved. */
  private static final List<String> DEMOTABLE = List.of("G0004", "G0005", "G0006", "G0066");

  /** Gives {@code diagnostic} the severity that the user wants. */
  Diagnostic graded(Diagnostic diagnostic) {
    String code = diagnostic.code();
    if (diagnostic.severity() == Severity.ERROR) {
      boolean demote = covers(demoted, code) && DEMOTABLE.contains(code);
      return demote ? diagnostic.withSeverity(Severity.WARNING) : diagnostic;
    }
    boolean promote =
        diagnostic.severity() == Severity.WARNING
            && covers(promoted, code)
            && !covers(suppressed, code)
            && !covers(demoted, code);
    return promote ? diagnostic.withSeverity(Severity.ERROR) : diagnostic;
  }

  boolean hides(Diagnostic graded) {
    return graded.severity() == Severity.WARNING && covers(suppressed, graded.code());
  }

  private static boolean covers(List<String> codes, String code) {
    return Math.max(codes.lastIndexOf(code), codes.lastIndexOf("ALL")) > codes.lastIndexOf("NONE");
  }
}
