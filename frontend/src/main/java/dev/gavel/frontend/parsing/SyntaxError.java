package dev.gavel.frontend.parsing;

import dev.gavel.ir.diag.CompileError;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/**
 * Where a parser stopped.
 *
 * @param index of the token that it could not take
 * @param expected the types of token that it could have taken
 * @param context the innermost construct that it had begun
 */
public record SyntaxError(
    CompileError error, int index, IntervalSet expected, ParserRuleContext context) {
  /** After this many in one file, the rest is not read. */
  public static final int MOST_REPORTED = 20;

  public boolean expects(int type) {
    return expected.contains(type);
  }

  /** The innermost unfinished construct of this sort. */
  public <T extends ParserRuleContext> @Nullable T enclosing(Class<T> sort) {
    for (ParserRuleContext outer = context; outer != null; outer = outer.getParent()) {
      if (sort.isInstance(outer)) {
        return sort.cast(outer);
      }
    }
    return null;
  }
}
