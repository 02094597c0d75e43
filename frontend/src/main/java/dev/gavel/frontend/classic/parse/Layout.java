package dev.gavel.frontend.classic.parse;

import dev.gavel.frontend.parsing.Lexeme;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;

/**
 * Inserts the braces and semicolons that indentation implies, by Haskell's rule, except that a
 * block may be level with the one around it.
 *
 * <p>An implicit block also ends before a token that it cannot take. The usual such tokens, like
 * {@code in} and {@code )}, are known here; {@link Parsing} finds the rest by trial.
 */
final class Layout {
  /** The indentation of a bracket, {@code if} or {@code case}, across which layout goes on. */
  private static final int TRANSPARENT = -2;

  /** The indentation of explicit braces, in which layout is off. */
  private static final int EXPLICIT = -3;

  /** Something that the token of type {@code opener} has opened. */
  private record Open(int opener, int indentation) {
    boolean isImplicit() {
      return indentation > TRANSPARENT;
    }
  }

  private final List<Placed> input;
  private final Map<Lexeme, Integer> forcedEnds;
  private final List<Lexeme> output = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private boolean inTypeHead;
  private int endedOpener;

  private Layout(List<Placed> input, Map<Lexeme, Integer> forcedEnds) {
    this.input = input;
    this.forcedEnds = forcedEnds;
  }

  /**
   * The tokens with layout made explicit; {@code forcedEnds} counts blocks to end before a token.
   */
  static List<Lexeme> apply(List<Placed> input, Map<Lexeme, Integer> forcedEnds) {
    Layout layout = new Layout(input, forcedEnds);
    int opener = 0;
    for (int i = 0; i < input.size(); i++) {
      layout.place(input.get(i), opener, opener != 0 && layout.isEmptyBlock(opener, i));
      opener = layout.opensBlock(i);
    }
    return layout.output;
  }

  /** Whether a token was inserted, as opposed to written. */
  static boolean isImplied(Token token) {
    return token.getText().isEmpty()
        && token.getType() >= ClassicParser.LBRACE
        && token.getType() <= ClassicParser.SEMI;
  }

  /** Emits a token, which follows a keyword that opens a block unless {@code opener} is 0. */
  private void place(Placed next, int opener, boolean empty) {
    int type = next.type();
    int forced = forcedEnds.getOrDefault(next.token(), 0);
    boolean first = opener != 0 && type != ClassicParser.LBRACE;
    if (first) {
      imply(ClassicParser.LBRACE, next);
      open.push(new Open(opener, next.indentation()));
    }
    int depth = open.size();
    if (first && empty) {
      end(next);
    }
    if (next.startsLine()) {
      endOutdented(next);
    }
    for (int i = 0; i < forced && !open.isEmpty() && open.element().isImplicit(); i++) {
      end(next);
    }
    if (open.size() < depth && next.startsLine()) {
      endOutdented(next);
    }
    boolean continues = endBefore(next, open.size() < depth);
    if (next.startsLine()
        && !continues
        && !(first && open.size() == depth)
        && indentation() == next.indentation()) {
      imply(ClassicParser.SEMI, next);
    }
    output.add(next.token());
    switch (type) {
      case ClassicParser.LBRACE -> open.push(new Open(opener == 0 ? type : opener, EXPLICIT));
      case ClassicParser.LPRAGMA -> open.push(new Open(type, EXPLICIT));
      case ClassicParser.LPAREN, ClassicParser.LBRACKET, ClassicParser.IF, ClassicParser.CASE ->
          open.push(new Open(type, TRANSPARENT));
      default -> {}
    }
  }

  /** The indentation of the innermost block. */
  private int indentation() {
    for (Open block : open) {
      if (block.indentation() != TRANSPARENT) {
        return block.indentation();
      }
    }
    return EXPLICIT;
  }

  private void endOutdented(Placed next) {
    while (indentation() > next.indentation()
        || (next.type() == Token.EOF && indentation() == -1)) {
      end(next);
    }
  }

  /** Ends what {@code next} closes, and returns whether it continues an earlier construct. */
  private boolean endBefore(Placed next, boolean justEnded) {
    int type = next.type();
    switch (type) {
      case ClassicParser.RPAREN,
          ClassicParser.RBRACKET,
          ClassicParser.RBRACE,
          ClassicParser.RPRAGMA,
          ClassicParser.ELSE,
          ClassicParser.OF -> {
        endImplicit(next);
        if (!open.isEmpty()) {
          endedOpener = open.pop().opener();
        }
      }
      case ClassicParser.THEN -> endImplicit(next);
      case ClassicParser.IN -> {
        boolean ended =
            justEnded || output.get(output.size() - 1).getType() == ClassicParser.RBRACE;
        while (!(ended && isLet(endedOpener)) && !open.isEmpty() && open.element().isImplicit()) {
          end(next);
          ended = true;
        }
      }
      case ClassicParser.DERIVING -> {
        while (open.size() > 1 && open.element().isImplicit()) {
          end(next);
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Whether the token at {@code first} belongs to an enclosing block, not to a new one. */
  private boolean isEmptyBlock(int opener, int first) {
    if (input.get(first).indentation() < indentation()) {
      return true;
    } else if (isLet(opener) && input.get(first).indentation() == indentation()) {
      for (Placed later : input.subList(first, input.size())) {
        if (later.type() == ClassicParser.BIND || later.type() == ClassicParser.ASSIGN) {
          return later.type() == ClassicParser.BIND;
        }
      }
    }
    return isSection(opener) && isSection(input.get(first).type());
  }

  private static boolean isSection(int keyword) {
    return keyword == ClassicParser.INTERFACE || keyword == ClassicParser.RULES;
  }

  private static boolean isLet(int opener) {
    return opener == ClassicParser.LET || opener == ClassicParser.LETSEQ;
  }

  private void endImplicit(Placed next) {
    while (open.size() > 1 && open.element().isImplicit()) {
      end(next);
    }
  }

  private void end(Placed next) {
    Open ended = open.pop();
    endedOpener = ended.opener();
    if (ended.isImplicit()) {
      imply(ClassicParser.RBRACE, next);
    }
  }

  private void imply(int type, Placed next) {
    output.add(new Lexeme(type, "", Lexeme.span(next.token())));
  }

  /** The keyword whose block starts after the token at {@code i}, or else 0. */
  private int opensBlock(int i) {
    int type = input.get(i).type();
    int after = i + 1 < input.size() ? input.get(i + 1).type() : Token.EOF;
    int before = output.size() < 2 ? 0 : output.get(output.size() - 2).getType();
    boolean topLevel =
        open.size() == 1 && (before == ClassicParser.SEMI || before == ClassicParser.LBRACE);
    if (topLevel) {
      inTypeHead = type == ClassicParser.STRUCT || type == ClassicParser.INTERFACE;
    }
    boolean opens =
        switch (type) {
          case ClassicParser.WHERE, ClassicParser.LET, ClassicParser.LETSEQ, ClassicParser.OF ->
              true;
          case ClassicParser.DO, ClassicParser.ACTION, ClassicParser.RULES -> true;
          case ClassicParser.MODULE -> after != ClassicParser.VERILOG;
          case ClassicParser.INTERFACE ->
              !topLevel && after != ClassicParser.UPPER && after != ClassicParser.LPAREN;
          case ClassicParser.UPPER -> before == ClassicParser.INTERFACE && !inTypeHead;
          case ClassicParser.ASSIGN -> inTypeHead && open.size() == 1;
          default -> false;
        };
    inTypeHead &= !opens;
    return opens ? type : 0;
  }
}
