package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.SyntaxFault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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

  /** The iteration counters of the loops around, outermost first. */
  private final List<Variable> loops;

  private final Map<String, Variable> variables = new HashMap<>();
  private final Map<String, Identifier> taken = new HashMap<>();

  private Scope(
      Diagnostics diagnostics, @Nullable Scope parent, int closureDepth, List<Variable> loops) {
    this.loops = loops;
    this.diagnostics = diagnostics;
    this.parent = parent;
    this.closureDepth = closureDepth;
  }

  static Scope topLevel(Diagnostics diagnostics) {
    return new Scope(diagnostics, null, 0, List.of());
  }

  Scope nested() {
    return new Scope(diagnostics, this, closureDepth, loops);
  }

  Scope closure() {
    return new Scope(diagnostics, this, closureDepth + 1, loops);
  }

  Scope loop(Variable counter) {
    List<Variable> inside = new ArrayList<>(loops);
    inside.add(counter);
    return new Scope(diagnostics, this, closureDepth, inside);
  }

  /** The counters of the loops that are inside this closure. */
  List<Variable> loopCounters() {
    List<Variable> counters = new ArrayList<>();
    for (Variable counter : loops) {
      if (canAssign(counter)) {
        counters.add(counter);
      }
    }
    return counters;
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

  /** Takes a name in this block. Variables, functions, rules and methods must all differ. */
  void reserve(Identifier name) {
    Identifier earlier = taken.put(name.text(), name);
    if (earlier != null && !name.text().equals("_")) {
      throw SyntaxFault.REDECLARED
          .error(name.span(), name.text())
          .withNote(earlier.span(), "the other is here");
    }
  }

  /** Declares a variable that has no value yet. */
  Variable declare(Identifier name, @Nullable TypeExpr type) {
    reserve(name);
    return add(name, type);
  }

  /** Declares the variable of a condition's pattern, which can be hidden but not assigned. */
  Identifier defineMatched(Identifier name) {
    if (variables.containsKey(name.text())) {
      throw SyntaxFault.DUPLICATE_PATTERN_VARIABLE.error(name.span(), name.text());
    }
    Variable variable = add(name, null);
    variable.assigned = true;
    variable.matched = true;
    return variable.at(name.span());
  }

  private Variable add(Identifier name, @Nullable TypeExpr type) {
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
    if (!variable.assigned && variable.scope.loops.size() == loops.size()) {
      throw SyntaxFault.UNASSIGNED_USE.error(name.span(), name.text());
    }
    return Trees.variable(variable.at(name.span()));
  }
}
