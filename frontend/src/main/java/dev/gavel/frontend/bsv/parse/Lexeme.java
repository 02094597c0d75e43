package dev.gavel.frontend.bsv.parse;

import dev.gavel.ir.source.Span;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** A token with its place in the source. */
public final class Lexeme extends CommonToken {
  private static final long serialVersionUID = 1L;

  private final transient Span span;

  Lexeme(int type, String text, Span span) {
    super(type, text);
    this.span = span;
  }

  /** Where a token of the scanner was written. */
  public static Span span(Token token) {
    return ((Lexeme) token).span;
  }
}
