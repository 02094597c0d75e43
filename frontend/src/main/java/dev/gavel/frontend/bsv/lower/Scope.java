package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.SyntaxFault;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The local variables in sight. A closure, such as a function, a rule or a block used as an
 * expression, can read the variables around it but cannot assign them.
 */
final class Scope {
  final Diagnostics diagnostics;
  private final @Nullable Scope parent;
  private final int closureDepth;
  private final int loopDepth;
  private final Map<String, Variable> variables = new HashMap<>();

  private Scope(Diagnostics diagnostics, @Nullable Scope parent, int closureDepth, int loopDepth) {
    this.loopDepth = loopDepth;
    this.diagnostics = diagnostics;
    this.parent = parent;
    this.closureDepth = closureDepth;
  }

  static Scope topLevel(Diagnostics diagnostics) {
    return new Scope(diagnostics, null, 0, 0);
  }

  Scope nested() {
    return new Scope(diagnostics, this, closureDepth, loopDepth);
  }

  Scope closure() {
    return new Scope(diagnostics, this, closureDepth + 1, loopDepth);
  }

  Scope loop() {
    return new Scope(diagnostics, this, closureDepth, loopDepth + 1);
  }

  @Nullable Variable find(String name) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Variable variable = scope.variables.get(name);
      if (variable != null) {
        return variable;
      }
    }
    return null;
  }

  boolean canAssign(Variable variable) {
    return variable.scope.closureDepth == closureDepth;
  }

  /** Declares a variable that has no value yet. */
  Variable declare(Identifier name, @Nullable TypeExpr type) {
    Variable hidden = find(name.text());
    String output = name.text();
    if (hidden != null && canAssign(hidden)) {
      // The end of this block may have to hand the hidden variable on.
      output = hidden.scope == this ? hidden.name : hidden.name + "'";
    }
    Variable variable = new Variable(name, output, type, this);
    variables.put(name.text(), variable);
    return variable;
  }

  /** Declares a variable that has a value, and returns the name to bind it by. */
  Identifier define(Identifier name, @Nullable TypeExpr type) {
    Variable variable = declare(name, type);
    variable.assigned = true;
    return variable.at(name.span());
  }

  /** A use of a local or global name. */
  Expr use(Identifier name) {
    Variable variable = find(name.text());
    if (variable == null) {
      return Trees.variable(name);
    }
    // In a loop, a later statement may assign the variable in time for the next iteration.
    if (!variable.assigned && variable.scope.loopDepth == loopDepth) {
      throw SyntaxFault.UNASSIGNED_USE.error(name.span(), name.text());
    }
    return Trees.variable(variable.at(name.span()));
  }
}
