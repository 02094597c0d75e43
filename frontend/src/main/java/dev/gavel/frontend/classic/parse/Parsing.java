package dev.gavel.frontend.classic.parse;

import dev.gavel.frontend.parsing.CodePageCheck;
import dev.gavel.frontend.parsing.Lexeme;
import dev.gavel.frontend.parsing.SyntaxError;
import dev.gavel.frontend.preprocess.GuessedLines;
import dev.gavel.ir.diag.Diagnostics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.jspecify.annotations.Nullable;

/** Runs the parser, ending implicit blocks wherever it cannot otherwise go on. */
public final class Parsing {
  /** How many blocks may end at one token before the error there is taken to be real. */
  private static final int MOST_FORCED_ENDS = 8;

  private final int nestingLimit;
  private List<Lexeme> tokens = List.of();
  private ClassicParser.@Nullable CompilationUnitContext tree;

  private Parsing(int nestingLimit) {
    this.nestingLimit = nestingLimit;
  }

  /** Parses a whole file. Syntax errors are reported, and the first is then thrown. */
  public static ClassicParser.CompilationUnitContext parse(
      String text, String file, GuessedLines guessed, int nestingLimit, Diagnostics diagnostics) {
    List<Placed> placed = Scanner.scan(text, file);
    CodePageCheck.run(
        placed.stream().map(Placed::token).toList(),
        guessed,
        type -> type == ClassicParser.STRING_LITERAL || type == ClassicParser.CHARACTER,
        diagnostics);
    Parsing parsing = new Parsing(nestingLimit);
    SyntaxError first = parsing.firstError(placed);
    if (first == null) {
      return Objects.requireNonNull(parsing.tree);
    }
    SyntaxError error = first;
    for (int count = 0; error != null && count < SyntaxError.MOST_REPORTED; count++) {
      diagnostics.report(error.error().diagnostic());
      error = parsing.dropDeclaration(placed, error) ? parsing.firstError(placed) : null;
    }
    throw first.error();
  }

  /** Removes the top-level declaration that has the error, if indentation shows its extent. */
  private boolean dropDeclaration(List<Placed> placed, SyntaxError error) {
    int written = error.index();
    while (written > 0 && Layout.isImplied(tokens.get(written))) {
      written--;
    }
    int at = placed.stream().map(Placed::token).toList().indexOf(tokens.get(written));
    int body = placed.stream().map(Placed::type).toList().indexOf(ClassicParser.WHERE) + 1;
    int last = placed.size() - 1;
    if (body == 0 || at < body || at == last || placed.get(body).type() == ClassicParser.LBRACE) {
      return false;
    }
    int margin = placed.get(body).indentation();
    IntPredicate startsDeclaration =
        i -> placed.get(i).startsLine() && placed.get(i).indentation() <= margin;
    int start = at;
    while (start > body && !startsDeclaration.test(start)) {
      start--;
    }
    int end = at + 1;
    while (!startsDeclaration.test(end)) {
      end++;
    }
    placed.subList(start, end).clear();
    return true;
  }

  private @Nullable SyntaxError firstError(List<Placed> placed) {
    IdentityHashMap<Lexeme, Integer> forcedEnds = new IdentityHashMap<>();
    Lexeme stuck = null;
    while (true) {
      SyntaxError error = run(Layout.apply(placed, forcedEnds), false);
      if (error == null) {
        return null;
      }
      Lexeme found = tokens.get(error.index());
      boolean advanced = stuck == null || found.getTokenIndex() >= stuck.getTokenIndex();
      if (advanced
          && !Layout.isImplied(found)
          && forcedEnds.merge(found, 1, Integer::sum) <= MOST_FORCED_ENDS) {
        stuck = found;
        continue;
      }
      // Ending blocks did not help, so report the error as it was before the attempt.
      if (stuck != null && (!advanced || Lexeme.span(found).equals(Lexeme.span(stuck)))) {
        forcedEnds.remove(stuck);
      }
      return run(Layout.apply(placed, forcedEnds), true);
    }
  }

  private @Nullable SyntaxError run(List<Lexeme> laidOut, boolean thorough) {
    tokens = laidOut;
    for (int i = 0; i < tokens.size(); i++) {
      tokens.get(i).setTokenIndex(i);
    }
    ClassicParser parser = new ClassicParser(new CommonTokenStream(new ListTokenSource(tokens)));
    return new SyntaxErrors(thorough)
        .run(parser, nestingLimit, () -> tree = parser.compilationUnit());
  }
}
