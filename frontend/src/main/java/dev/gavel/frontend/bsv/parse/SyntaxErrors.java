package dev.gavel.frontend.bsv.parse;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Stops the parser at its first error, which it words in terms of the language. */
final class SyntaxErrors extends DefaultErrorStrategy {
  private static final int MOST_ALTERNATIVES = 5;

  private final boolean thorough;

  /** What could have come instead of the token at {@link #expectedAt}. */
  private final IntervalSet expected = new IntervalSet();

  private int expectedAt = -1;

  /** If {@code thorough}, notes the optional parts skipped, to list them as alternatives. */
  SyntaxErrors(boolean thorough) {
    this.thorough = thorough;
  }

  @Override
  public void sync(Parser parser) {
    if (thorough) {
      expect(
          parser.getCurrentToken(),
          parser.getATN().nextTokens(parser.getATN().states.get(parser.getState())));
    }
  }

  @Override
  public Token recoverInline(Parser parser) {
    expect(parser.getCurrentToken(), parser.getExpectedTokens());
    throw error(parser, parser.getCurrentToken());
  }

  @Override
  public void reportError(Parser parser, RecognitionException e) {
    Token found = e.getOffendingToken();
    if (e instanceof NoViableAltException deadEnd && !found.equals(deadEnd.getStartToken())) {
      for (ATNConfig config : deadEnd.getDeadEndConfigs()) {
        expect(found, parser.getATN().nextTokens(config.state));
      }
    } else {
      expect(found, parser.getExpectedTokens());
    }
    throw error(parser, found);
  }

  private void expect(Token at, IntervalSet tokens) {
    if (at.getTokenIndex() != expectedAt) {
      expectedAt = at.getTokenIndex();
      expected.clear();
    }
    expected.addAll(tokens);
  }

  private CompileError error(Parser parser, Token found) {
    if (found instanceof Lexeme lexeme && lexeme.fault != null) {
      return lexeme.fault;
    } else if (expected.contains(BsvParser.WHILE) && startsAssertion(found)) {
      return SyntaxFault.UNSUPPORTED.error(Lexeme.span(found), "SystemVerilog assertions");
    }
    List<String> wanted = alternatives();
    String message = "unexpected " + describe(found);
    if (!wanted.isEmpty() && wanted.size() <= MOST_ALTERNATIVES) {
      String last = wanted.remove(wanted.size() - 1);
      message +=
          "; expected " + (wanted.isEmpty() ? "" : String.join(", ", wanted) + " or ") + last;
    }
    CompileError error = SyntaxFault.SYNTAX.error(Lexeme.span(found), message);
    if (expected.contains(BsvParser.SEMI) && found.getTokenIndex() > 0) {
      Span before = Lexeme.span(parser.getTokenStream().get(found.getTokenIndex() - 1));
      if (before.line() != Lexeme.span(found).line()) {
        return error.withNote(before, "a `;` may be missing after this");
      }
    }
    if (found.getType() == BsvParser.UPPER && expected.contains(BsvParser.LOWER)) {
      return error.withNote("the names of variables, methods and rules start in lower case");
    }
    return error;
  }

  private static boolean startsAssertion(Token token) {
    return token.getType() == BsvParser.RESERVED
        && List.of("property", "sequence", "assert", "always", "initial").contains(token.getText());
  }

  private static String describe(Token token) {
    if (token.getType() == Token.EOF) {
      return "end of file";
    } else if (token.getType() == BsvParser.STRING_LITERAL) {
      return "string";
    }
    return (Spelling.isKeyword(token.getType()) ? "keyword `" : "`") + token.getText() + "`";
  }

  /** Names what was expected, with one phrase for all the ways to start the same thing. */
  private List<String> alternatives() {
    List<String> wanted = new ArrayList<>();
    boolean statement = expected.contains(BsvParser.WHILE);
    boolean expression = !statement && expected.contains(BsvParser.VALUEOF);
    boolean pattern =
        !statement
            && !expression
            && expected.contains(BsvParser.DOT_STAR)
            && expected.contains(BsvParser.TAGGED);
    boolean type = !statement && !expression && expected.contains(BsvParser.BIT);
    boolean operator = expected.contains(BsvParser.SLASH);
    if (statement) {
      wanted.add(expected.contains(BsvParser.TYPEDEF) ? "a declaration" : "a statement");
    } else if (expression || pattern || type) {
      wanted.add(expression ? "an expression" : pattern ? "a pattern" : "a type");
    }
    boolean summarized = !wanted.isEmpty() || operator;
    for (int token : expected.toArray()) {
      if (token > 0 && token <= BsvParser.NOR && (!summarized || isCloser(token))) {
        wanted.add(describe(token));
      }
    }
    if (operator) {
      wanted.add("an operator");
    }
    return wanted;
  }

  private static boolean isCloser(int type) {
    return switch (type) {
      case BsvParser.RPAREN, BsvParser.RBRACKET, BsvParser.RBRACE, BsvParser.RATTRIBUTE -> true;
      case BsvParser.SEMI, BsvParser.COMMA, BsvParser.COLON -> true;
      default -> type >= BsvParser.END && type <= BsvParser.ENDTYPECLASS;
    };
  }

  private static String describe(int type) {
    return switch (type) {
      case BsvParser.LOWER -> "a name";
      case BsvParser.UPPER -> "a capitalized name";
      case BsvParser.TASK -> "a system task";
      case BsvParser.INTEGER -> "a number";
      case BsvParser.REAL_NUMBER -> "a real number";
      case BsvParser.STRING_LITERAL -> "a string";
      case BsvParser.RESERVED -> "an attribute";
      default -> "`" + Spelling.of(type) + "`";
    };
  }
}
