package dev.gavel.frontend.bsv.parse;

import dev.gavel.frontend.parsing.FirstErrorStrategy;
import dev.gavel.frontend.parsing.Lexeme;
import dev.gavel.frontend.parsing.SyntaxError;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.SyntaxFault;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Words a syntax error of a BSV file. */
final class SyntaxErrors extends FirstErrorStrategy {
  private final List<Lexeme> tokens;

  SyntaxErrors(List<Lexeme> tokens, boolean thorough) {
    super(thorough);
    this.tokens = tokens;
  }

  @Override
  protected CompileError explain(Token found) {
    if (expected.contains(BsvParser.WHILE) && startsAssertion(found)) {
      return SyntaxFault.UNSUPPORTED.error(Lexeme.span(found), "SystemVerilog assertions");
    }
    return unexpected(found, describe(found), alternatives());
  }

  @Override
  protected CompileError advise(SyntaxError error) {
    return SyntaxAdvice.addTo(error, tokens);
  }

  private boolean startsAssertion(Token token) {
    if (token.getType() != BsvParser.RESERVED) {
      return false;
    }
    boolean qualifies = List.of("always", "initial").contains(token.getText());
    String word = tokens.get(token.getTokenIndex() + (qualifies ? 1 : 0)).getText();
    return List.of("property", "sequence", "assert", "assume", "cover").contains(word);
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
      if (token > 0 && token <= BsvParser.NOR && (!summarized || endsSomething(token))) {
        wanted.add(describe(token));
      }
    }
    if (operator) {
      wanted.add("an operator");
    }
    return wanted;
  }

  private boolean endsSomething(int type) {
    return switch (type) {
      case BsvParser.RPAREN, BsvParser.RBRACKET, BsvParser.RBRACE, BsvParser.RATTRIBUTE -> true;
      case BsvParser.SEMI, BsvParser.COMMA -> true;
      case BsvParser.COLON -> !expected.contains(BsvParser.WHILE);
      default -> Spelling.isCloser(type);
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
