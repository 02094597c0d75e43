package dev.gavel.frontend.bsv.parse;

import dev.gavel.frontend.parsing.FirstErrorStrategy;
import dev.gavel.frontend.parsing.Lexeme;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;

/** Words the first syntax error of a BSV file. */
final class SyntaxErrors extends FirstErrorStrategy {
  SyntaxErrors(boolean thorough) {
    super(thorough);
  }

  @Override
  protected CompileError explain(Parser parser, Token found) {
    if (expected.contains(BsvParser.WHILE) && startsAssertion(found)) {
      return SyntaxFault.UNSUPPORTED.error(Lexeme.span(found), "SystemVerilog assertions");
    }
    CompileError error = unexpected(found, describe(found), alternatives());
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
