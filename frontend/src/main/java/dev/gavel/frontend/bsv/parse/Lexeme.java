package dev.gavel.frontend.bsv.parse;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.source.Span;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** A token with its place in the source. */
public final class Lexeme extends CommonToken {
  private static final long serialVersionUID = 1L;

  private final transient Span span;

  /** What is wrong with an {@code INVALID} token. */
  final @Nullable CompileError fault;

  Lexeme(int type, String text, Span span) {
    super(type, text);
    this.span = span;
    this.fault = null;
  }

  Lexeme(CompileError fault) {
    super(BsvParser.INVALID, "");
    this.span = fault.diagnostic().span();
    this.fault = fault;
  }

  /** Where a token of the scanner was written. */
  public static Span span(Token token) {
    return ((Lexeme) token).span;
  }
}
