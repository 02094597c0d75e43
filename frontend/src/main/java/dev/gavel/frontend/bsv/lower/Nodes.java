package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.EndLabelContext;
import dev.gavel.frontend.bsv.parse.BsvParser.UpperNameContext;
import dev.gavel.frontend.parsing.Lexeme;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Names, positions and small checks on the parse tree. */
final class Nodes {
  private Nodes() {}

  static Span span(Token token) {
    return Lexeme.span(token);
  }

  static Span span(TerminalNode node) {
    return span(node.getSymbol());
  }

  static Span span(ParserRuleContext node) {
    return Lexeme.span(node);
  }

  static Identifier identifier(Token token) {
    return new Identifier(token.getText(), span(token));
  }

  static Identifier identifier(TerminalNode node) {
    return identifier(node.getSymbol());
  }

  static Name name(UpperNameContext name) {
    String qualifier = name.SCOPE() == null ? null : name.start.getText();
    return new Name(qualifier, name.stop.getText(), false, span(name));
  }

  /** Checks that {@code endmodule: name} repeats the name that it closes. */
  static void checkEndLabel(@Nullable EndLabelContext label, String name) {
    if (label != null && !label.stop.getText().equals(name)) {
      throw SyntaxFault.END_LABEL.error(span(label.stop), label.stop.getText(), name);
    }
  }

  /** Rejects a contextual keyword that is not the one the grammar wants there. */
  static void expectWord(Token token, String word) {
    if (!token.getText().equals(word)) {
      throw unexpected(token, "`" + word + "`");
    }
  }

  static CompileError unexpected(Token token, String expected) {
    return SyntaxFault.SYNTAX.error(
        span(token), "unexpected `" + token.getText() + "`; expected " + expected);
  }
}
