package dev.gavel.frontend.bsv.parse;

import dev.gavel.frontend.bsv.parse.BsvParser.FunctionDefinitionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.MethodDefinitionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.RuleDefinitionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.StatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TopLevelContext;
import dev.gavel.frontend.parsing.Lexeme;
import dev.gavel.frontend.parsing.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/**
 * Ways to get a parser past an error, so that it can look for others. Each leaves the blocks around
 * it as they were, so a later error is not an echo of this one. Mended text is never compiled.
 */
final class Repairs {
  /** Replaces the tokens from {@code start} up to {@code end}. */
  record Repair(int start, int end, List<Lexeme> replacement) {
    List<Lexeme> applyTo(List<Lexeme> tokens) {
      List<Lexeme> mended = new ArrayList<>(tokens.subList(0, start));
      mended.addAll(replacement);
      mended.addAll(tokens.subList(end, tokens.size()));
      return mended;
    }

    /** Whether the error that the {@code mended} tokens give owes nothing to this repair. */
    boolean isClearOf(SyntaxError next, List<Lexeme> mended) {
      int resumed = start + replacement.size();
      Lexeme found = mended.get(next.index());
      if (start == end) {
        return next.index() > resumed && !Lexeme.onOneLine(mended.get(resumed), found);
      }
      // An end that does not fit may belong to a beginning that was dropped.
      return next.index() >= resumed
          && !(Spelling.isCloser(found.getType()) && next.expects(BsvParser.WHILE))
          && !(next.index() == resumed && isBlockWord(found.getType()));
    }
  }

  private final SyntaxError error;
  private final List<Lexeme> tokens;
  private final List<Repair> found = new ArrayList<>();

  private Repairs(SyntaxError error, List<Lexeme> tokens) {
    this.error = error;
    this.tokens = tokens;
  }

  /** The repairs to try, those that pass over the least text first. */
  static List<Repair> of(SyntaxError error, List<Lexeme> tokens) {
    Repairs repairs = new Repairs(error, tokens);
    repairs.addSemicolon();
    repairs.dropStatement();
    repairs.dropDefinition(RuleDefinitionContext.class, BsvParser.ENDRULE);
    repairs.dropDefinition(MethodDefinitionContext.class, BsvParser.ENDMETHOD);
    repairs.dropDefinition(FunctionDefinitionContext.class, BsvParser.ENDFUNCTION);
    repairs.dropDeclaration();
    return repairs.found;
  }

  /** Whether the line before the error needed a semicolon, as opposed to allowing one. */
  static boolean lacksSemicolon(SyntaxError error, List<Lexeme> tokens) {
    return error.expects(BsvParser.SEMI)
        && !error.expects(BsvParser.WHILE)
        && new Repairs(error, tokens).startsLine(error.index());
  }

  private int type(int index) {
    return tokens.get(index).getType();
  }

  private Lexeme madeUp(int type) {
    return new Lexeme(type, Spelling.of(type), Lexeme.span(tokens.get(error.index())));
  }

  /** Puts the statement {@code ?;} in the place of some tokens. */
  private void drop(int start, int end) {
    found.add(new Repair(start, end, List.of(madeUp(BsvParser.QUESTION), madeUp(BsvParser.SEMI))));
  }

  private boolean startsLine(int index) {
    return index == 0 || !Lexeme.onOneLine(tokens.get(index - 1), tokens.get(index));
  }

  private void addSemicolon() {
    if (lacksSemicolon(error, tokens)) {
      found.add(new Repair(error.index(), error.index(), List.of(madeUp(BsvParser.SEMI))));
    }
  }

  private static boolean isBlockWord(int type) {
    return Spelling.isCloser(type) || Spelling.closerOf(type) != 0 || type == BsvParser.ELSE;
  }

  /** Drops a statement that has no block in it, as far as its semicolon. */
  private void dropStatement() {
    ParserRuleContext statement = error.enclosing(StatementContext.class);
    statement = statement != null ? statement : error.enclosing(TopLevelContext.class);
    boolean atStart = statement == null || error.expects(BsvParser.WHILE);
    int start = atStart ? error.index() : Objects.requireNonNull(statement).start.getTokenIndex();
    int depth = 0;
    boolean mayHoldSemicolons = false;
    for (int i = isShortDefinition(start) ? start + 1 : start; type(i) != Token.EOF; i++) {
      depth += Spelling.bracketStep(type(i));
      mayHoldSemicolons |= type(i) == BsvParser.FOR || type(i) == BsvParser.LBRACE;
      if (isBlockWord(type(i)) || depth < 0) {
        return;
      } else if (type(i) == BsvParser.SEMI
          && (depth == 0 || !mayHoldSemicolons)
          && i >= error.index()) {
        // What follows a statement on its line is more likely the rest of it than another.
        if (startsLine(i + 1)) {
          drop(start, i + 1);
        }
        return;
      }
    }
  }

  /** Whether the statement at {@code start} is a method or function of the form {@code f = e}. */
  private boolean isShortDefinition(int start) {
    MethodDefinitionContext method = error.enclosing(MethodDefinitionContext.class);
    FunctionDefinitionContext function = error.enclosing(FunctionDefinitionContext.class);
    return (method != null && method.start.getTokenIndex() == start && method.ASSIGN() != null)
        || (function != null
            && function.start.getTokenIndex() == start
            && function.ASSIGN() != null);
  }

  /** Drops the innermost definition of one sort, if it is clear which {@code closer} is its own. */
  private void dropDefinition(Class<? extends ParserRuleContext> sort, int closer) {
    ParserRuleContext definition = error.enclosing(sort);
    if (definition == null) {
      return;
    }
    int start = definition.start.getTokenIndex();
    for (int i = start + 1; type(i) != Token.EOF && type(i) != type(start); i++) {
      if (type(i) == closer && i >= error.index()) {
        boolean labelled = type(i + 1) == BsvParser.COLON && type(i + 2) != Token.EOF;
        drop(start, i + (labelled ? 3 : 1));
        return;
      }
    }
  }

  /** Drops a top-level declaration, up to the next that is indented no further. */
  private void dropDeclaration() {
    TopLevelContext declaration = error.enclosing(TopLevelContext.class);
    if (declaration == null) {
      return;
    }
    int start = declaration.start.getTokenIndex();
    int column = Lexeme.span(declaration.start).shownColumn();
    boolean hasBlock = false;
    for (int i = start; type(i) != Token.EOF; i++) {
      if (i > error.index()
          && startsDeclaration(type(i))
          && startsLine(i)
          && Lexeme.span(tokens.get(i)).shownColumn() <= column
          && (hasBlock ? followsCloser(i) : type(i - 1) == BsvParser.SEMI)) {
        drop(start, i);
        return;
      }
      hasBlock |= isBlockWord(type(i));
    }
  }

  private boolean followsCloser(int index) {
    return Spelling.isCloser(type(index - 1))
        || (index > 2 && type(index - 2) == BsvParser.COLON && Spelling.isCloser(type(index - 3)));
  }

  private static boolean startsDeclaration(int type) {
    return switch (type) {
      case BsvParser.IMPORT, BsvParser.EXPORT, BsvParser.TYPEDEF, BsvParser.LATTRIBUTE -> true;
      case BsvParser.MODULE, BsvParser.FUNCTION, BsvParser.INTERFACE -> true;
      case BsvParser.TYPECLASS, BsvParser.INSTANCE -> true;
      default -> false;
    };
  }
}
