package dev.gavel.frontend.preprocess;

import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.InputLimits;
import dev.gavel.ir.source.Span;

/** Stops macros and included files that nest too deeply, or that make too much text. */
final class ExpansionBudget {
  /** What a run of text costs beyond its characters, since its position takes memory too. */
  private static final int COST_OF_A_PIECE = 8;

  private final InputLimits limits;
  private long spent;
  private int macroDepth;
  private int includeDepth;

  ExpansionBudget(InputLimits limits) {
    this.limits = limits;
  }

  /** Accounts for text that the directive {@code at} is about to add. */
  void spend(int characters, int pieces, Span at) {
    spent += characters + (long) pieces * COST_OF_A_PIECE;
    if (spent > limits.expansion()) {
      throw SyntaxFault.EXPANSION_TOO_LONG
          .error(at, limits.expansion())
          .withNote("--max-expansion raises the limit");
    }
  }

  void enterMacro(Span at) {
    if (++macroDepth > limits.macroDepth()) {
      throw SyntaxFault.ENDLESS_EXPANSION
          .error(at, "macros", limits.macroDepth())
          .withNote("a macro cannot use itself; if none does, --max-macro-depth raises the limit");
    }
  }

  void leaveMacro() {
    macroDepth--;
  }

  void enterInclude(Span at) {
    if (++includeDepth > limits.includeDepth()) {
      throw SyntaxFault.ENDLESS_EXPANSION
          .error(at, "included files", limits.includeDepth())
          .withNote("guard a file that includes itself with `ifndef")
          .withNote("if none does, --max-include-depth raises the limit");
    }
  }

  void leaveInclude() {
    includeDepth--;
  }
}
