package dev.gavel.frontend.parsing;

import dev.gavel.ir.diag.SyntaxFault;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Stops a parser when any rule of its grammar is nested in itself more often than allowed. */
final class NestingGuard implements ParseTreeListener {
  private final int[] depths;
  private final int limit;
  private int depth;

  NestingGuard(Parser parser, int limit) {
    this.depths = new int[parser.getRuleNames().length];
    this.limit = limit;
  }

  /** How many rules of any kind are under way. */
  int depth() {
    return depth;
  }

  @Override
  public void enterEveryRule(ParserRuleContext rule) {
    depth++;
    if (++depths[rule.getRuleIndex()] > limit) {
      throw SyntaxFault.NESTED_TOO_DEEPLY
          .error(Lexeme.span(rule.start), limit)
          .withNote("give a part of it a name, or raise the limit with --max-nesting");
    }
  }

  @Override
  public void exitEveryRule(ParserRuleContext rule) {
    depth--;
    depths[rule.getRuleIndex()]--;
  }

  @Override
  public void visitTerminal(TerminalNode node) {}

  @Override
  public void visitErrorNode(ErrorNode node) {}
}
