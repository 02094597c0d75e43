package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Pattern;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * The variables that a nested block hands back. A single one is paired with void, so that what is
 * carried is never itself a register, which would be read on the way.
 */
record Carried(List<Variable> variables) {
  boolean isEmpty() {
    return variables.isEmpty();
  }

  Expr value(Span span) {
    List<Expr> elements = new ArrayList<>();
    for (Variable variable : variables) {
      elements.add(Trees.unread(variable.at(span)));
    }
    if (elements.size() == 1) {
      elements.add(new Expr.Tuple(List.of(), span));
    }
    return new Expr.Tuple(List.copyOf(elements), span);
  }

  Pattern pattern(Span span) {
    List<Pattern> elements = new ArrayList<>();
    for (Variable variable : variables) {
      elements.add(new Pattern.Variable(variable.at(span)));
    }
    if (elements.size() == 1) {
      elements.add(new Pattern.Wildcard(span));
    }
    return isEmpty() ? new Pattern.Wildcard(span) : new Pattern.Tuple(List.copyOf(elements), span);
  }
}
