package dev.gavel.frontend.classic.lower;

import dev.gavel.frontend.classic.parse.ClassicParser;
import dev.gavel.frontend.classic.parse.ClassicParser.AtomContext;
import dev.gavel.frontend.classic.parse.ClassicParser.ExpressionContext;
import dev.gavel.frontend.classic.parse.ClassicParser.OperationContext;
import dev.gavel.frontend.classic.parse.ClassicParser.TermContext;
import dev.gavel.frontend.parsing.Lexeme;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Names, positions and small checks on the parse tree. */
final class Nodes {
  private Nodes() {}

  static Span span(Token token) {
    return Lexeme.span(token);
  }

  /** An implied closing brace stands on a later line, so it never extends the span. */
  static Span span(ParserRuleContext node) {
    return Lexeme.span(node);
  }

  /** A name that may be qualified. */
  static Name name(Token token) {
    String text = token.getText();
    int dot = Character.isLetter(text.codePointAt(0)) ? text.indexOf('.') : -1;
    return new Name(
        dot < 0 ? null : text.substring(0, dot), text.substring(dot + 1), false, span(token));
  }

  /** The name of a field, which may be qualified. */
  static Identifier field(Token token) {
    Name name = name(token);
    return new Identifier(name.text(), name.span(), name.qualifier());
  }

  /** A name that is being defined. */
  static Identifier binder(Token token) {
    Identifier name = field(token);
    if (name.qualifier() != null) {
      throw unexpected(token, "a name without a package");
    }
    return name;
  }

  static CompileError unexpected(Token token, String expected) {
    return SyntaxFault.SYNTAX.error(
        span(token), "unexpected `" + token.getText() + "`; expected " + expected);
  }

  /** The terms of an operation that is only an application; otherwise none. */
  static List<TermContext> terms(OperationContext operation) {
    return operation.application() == null || operation.operator() != null
        ? List.of()
        : operation.application().term();
  }

  /** The variable, or operator in parentheses, that is the whole of {@code term}. */
  static @Nullable Token variable(TermContext term) {
    AtomContext atom = term.atom();
    if (term.getChildCount() > 1 || atom.DOT() != null) {
      return null;
    }
    return atom.start.getType() == ClassicParser.LOWER ? atom.start : atom.name;
  }

  /** The block or open form that is the whole of {@code expression}. */
  static @Nullable ParserRuleContext form(ExpressionContext expression) {
    OperationContext operation = expression.operation();
    if (expression.getChildCount() > 1 || operation.getChildCount() > 1) {
      return null;
    }
    return operation.block() != null ? operation.block() : operation.open();
  }
}
