package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.ir.source.Span;
import org.jspecify.annotations.Nullable;

/** A local variable, as far as lowering has got. Variables are compared by identity. */
final class Variable {
  final Identifier declared;

  /** Its name in the output, which differs only if it hides a variable that is still needed. */
  final String name;

  final @Nullable TypeExpr type;
  final Scope scope;

  /** Whether any statement so far gives it a value. */
  boolean assigned;

  /** Whether the pattern of a condition binds it. */
  boolean matched;

  /** Whether it counts the iterations of a loop, and an instance has been named by it. */
  boolean namesInstances;

  Variable(Identifier declared, String name, @Nullable TypeExpr type, Scope scope) {
    this.declared = declared;
    this.name = name;
    this.type = type;
    this.scope = scope;
  }

  Identifier at(Span span) {
    return new Identifier(name, span);
  }
}
