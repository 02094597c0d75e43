package dev.gavel.frontend.classic.parse;

import dev.gavel.frontend.parsing.FirstErrorStrategy;
import dev.gavel.ir.diag.CompileError;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Words the first syntax error of a Classic file. */
final class SyntaxErrors extends FirstErrorStrategy {
  SyntaxErrors(boolean thorough) {
    super(thorough);
  }

  @Override
  protected CompileError explain(Token found) {
    List<String> wanted = new ArrayList<>();
    boolean operand = expected.contains(ClassicParser.VALUEOF);
    boolean type =
        !operand
            && expected.contains(ClassicParser.UPPER)
            && expected.contains(ClassicParser.INTEGER);
    if (operand || type) {
      wanted.add(
          type
              ? "a type"
              : expected.contains(ClassicParser.DATA) ? "a declaration" : "an expression");
    }
    for (int token : expected.toArray()) {
      if (token > 0 && (!(operand || type) || isSeparator(token))) {
        wanted.add(describe(token));
      }
    }
    return unexpected(found, describe(found), wanted);
  }

  private static boolean isSeparator(int type) {
    return switch (type) {
      case ClassicParser.RPAREN,
          ClassicParser.RBRACKET,
          ClassicParser.ASSIGN,
          ClassicParser.FIRES ->
          true;
      case ClassicParser.THEN, ClassicParser.ELSE, ClassicParser.OF, ClassicParser.ARROW -> true;
      default -> false;
    };
  }

  private static String describe(Token token) {
    if (Layout.isImplied(token)) {
      return token.getType() == ClassicParser.LBRACE
          ? "start of a block"
          : "end of the item above; check the indentation";
    } else if (token.getType() == Token.EOF) {
      return "end of file";
    } else if (token.getType() == ClassicParser.STRING_LITERAL) {
      return "string";
    }
    return (Spelling.isKeyword(token.getType()) ? "keyword `" : "`") + token.getText() + "`";
  }

  private static String describe(int type) {
    return switch (type) {
      case ClassicParser.LOWER -> "a name";
      case ClassicParser.UPPER -> "a capitalized name";
      case ClassicParser.OPERATOR -> "an operator";
      case ClassicParser.INTEGER -> "a number";
      case ClassicParser.REAL_NUMBER -> "a real number";
      case ClassicParser.STRING_LITERAL -> "a string";
      case ClassicParser.CHARACTER -> "a character";
      default -> "`" + Spelling.of(type) + "`";
    };
  }
}
