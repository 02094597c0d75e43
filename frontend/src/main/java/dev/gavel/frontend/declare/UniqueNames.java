package dev.gavel.frontend.declare;

import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.ir.diag.DeclarationFault;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.source.Span;
import java.util.HashMap;
import java.util.Map;

/** Reports a name that is declared twice in one namespace. */
final class UniqueNames {
  private final Map<String, Span> declared = new HashMap<>();
  private final Diagnostics diagnostics;

  UniqueNames(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Returns whether the name is new. */
  boolean add(Identifier name) {
    Span earlier = declared.putIfAbsent(name.text(), name.span());
    if (earlier != null) {
      diagnostics.report(
          DeclarationFault.DUPLICATE
              .at(Severity.ERROR, name.span(), name.text())
              .withNote(earlier, "the other declaration is here"));
    }
    return earlier == null;
  }
}
