package dev.gavel.ir.diag;

import dev.gavel.ir.source.Span;
import java.util.Locale;

/** One entry of the catalogue. Each phase lists its entries in an enum of this package. */
public interface DiagnosticKind {
  /** bsc's code for this fault, such as {@code T0020}, or a code of our own starting with X. */
  String code();

  /** The message, as a {@link String#format} pattern: one line, lower case, no full stop. */
  String template();

  /** Fills in the message. */
  default Diagnostic at(Severity severity, Span span, Object... arguments) {
    String message = String.format(Locale.ROOT, template(), arguments);
    return new Diagnostic(severity, code(), span, message, Diagnostic.macroChain(span));
  }

  /** Returns the exception that stops a stage with this fault. */
  default CompileError error(Span span, Object... arguments) {
    return new CompileError(at(Severity.ERROR, span, arguments));
  }
}
