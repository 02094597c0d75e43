package dev.gavel.frontend.parsing;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.source.Span;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** A token with its place in the source. */
public final class Lexeme extends CommonToken {
  private static final long serialVersionUID = 1L;

  private final transient Span span;
  private final @Nullable CompileError fault;

  public Lexeme(int type, String text, Span span) {
    super(type, text);
    this.span = span;
    this.fault = null;
  }

  /** Text that is no token. It is left for the parser to reach, so earlier errors come first. */
  public Lexeme(int type, String text, CompileError fault) {
    super(type, text);
    this.span = fault.diagnostic().span();
    this.fault = fault;
  }

  @Nullable CompileError fault() {
    return fault;
  }

  /** Where a token was written. */
  public static Span span(Token token) {
    return ((Lexeme) token).span;
  }

  /** Where a part of a parse tree was written, as far as its first line goes. */
  public static Span span(ParserRuleContext node) {
    return span(node.start).through(span(node.stop));
  }

  public static boolean onOneLine(Token first, Token second) {
    return span(first).line() == span(second).line()
        && span(first).file().equals(span(second).file());
  }
}
