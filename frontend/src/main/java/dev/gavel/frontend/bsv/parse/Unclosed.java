package dev.gavel.frontend.bsv.parse;

import dev.gavel.frontend.parsing.Lexeme;
import dev.gavel.frontend.parsing.SyntaxError;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Finds the bracket or block that a syntax error shows to have been left open. */
final class Unclosed {
  private Unclosed() {}

  /** Returns the token that opens it, or null if the error is of another kind. */
  static @Nullable Token opener(SyntaxError error, List<Lexeme> tokens) {
    int found = tokens.get(error.index()).getType();
    boolean ends =
        found == Token.EOF
            || found == BsvParser.SEMI
            || Spelling.isCloser(found)
            || Spelling.bracketStep(found) < 0;
    boolean startsNext = Spelling.closerOf(found) != 0 && !error.expects(BsvParser.PLUS);
    for (ParserRuleContext outer = error.context();
        outer != null && (ends || startsNext);
        outer = outer.getParent()) {
      for (int i = outer.getChildCount() - 1; i >= 0; i--) {
        if (outer.getChild(i).getPayload() instanceof Token token
            && closerOf(token) != 0
            && error.expects(closerOf(token))) {
          return token.getType() == BsvParser.BEGIN ? byIndentation(token, error, tokens) : token;
        }
      }
    }
    return null;
  }

  /** Whether a rule, module or the like has its end after all, so that the error is a surplus. */
  static boolean isClosedLater(Token opener, SyntaxError error, List<Lexeme> tokens) {
    int closer = closerOf(opener);
    if (tokens.get(error.index()).getType() == BsvParser.SEMI) {
      return true;
    }
    for (Lexeme token : tokens.subList(error.index(), tokens.size())) {
      if (token.getType() == closer || token.getType() == opener.getType()) {
        return token.getType() == closer;
      }
    }
    return false;
  }

  static int closerOf(Token opener) {
    int type = opener.getType();
    return Spelling.bracketStep(type) > 0 ? type + 1 : Spelling.closerOf(type);
  }

  /** An inner block that is closed left of where it began has taken the outer one's end. */
  private static Token byIndentation(Token outer, SyntaxError error, List<Lexeme> tokens) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = outer.getTokenIndex() + 1; i < error.index(); i++) {
      if (tokens.get(i).getType() == BsvParser.BEGIN) {
        open.push(i);
      } else if (tokens.get(i).getType() == BsvParser.END && !open.isEmpty()) {
        int begin = open.pop();
        if (indentation(tokens, i) < indentation(tokens, begin)) {
          return tokens.get(begin);
        }
      }
    }
    return outer;
  }

  private static int indentation(List<Lexeme> tokens, int index) {
    int first = index;
    while (first > 0 && Lexeme.onOneLine(tokens.get(first - 1), tokens.get(index))) {
      first--;
    }
    return Lexeme.span(tokens.get(first)).shownColumn();
  }
}
