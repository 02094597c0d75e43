package dev.gavel.frontend.bsv.parse;

import dev.gavel.frontend.parsing.CodePageCheck;
import dev.gavel.frontend.parsing.Lexeme;
import dev.gavel.frontend.parsing.SyntaxError;
import dev.gavel.frontend.preprocess.Preprocessor;
import dev.gavel.ir.diag.Diagnostics;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.jspecify.annotations.Nullable;

/** Runs the parser, and after an error runs it again on mended tokens to find the next. */
public final class Parsing {
  private final int nestingLimit;
  private BsvParser.@Nullable CompilationUnitContext tree;

  private Parsing(int nestingLimit) {
    this.nestingLimit = nestingLimit;
  }

  /** Parses a whole file. Syntax errors are reported, and the first is then thrown. */
  public static BsvParser.CompilationUnitContext parse(
      Preprocessor.Result source, int nestingLimit, Diagnostics diagnostics) {
    List<Lexeme> tokens = Scanner.scan(source.text());
    CodePageCheck.run(
        tokens, source.guessedLines(), type -> type == BsvParser.STRING_LITERAL, diagnostics);
    ContextualWords.mark(tokens);
    Parsing parsing = new Parsing(nestingLimit);
    SyntaxError first = parsing.firstError(tokens);
    if (first != null) {
      parsing.report(first, tokens, SyntaxError.MOST_REPORTED, diagnostics);
      throw first.error();
    }
    return Objects.requireNonNull(parsing.tree);
  }

  private void report(SyntaxError error, List<Lexeme> tokens, int most, Diagnostics diagnostics) {
    diagnostics.report(error.error().diagnostic());
    if (most == 1) {
      return;
    }
    for (Repairs.Repair repair : Repairs.of(error, tokens)) {
      List<Lexeme> mended = repair.applyTo(tokens);
      SyntaxError next = firstError(mended);
      if (next == null) {
        return;
      } else if (repair.isClearOf(next, mended)) {
        report(next, mended, most - 1, diagnostics);
        return;
      }
    }
  }

  private @Nullable SyntaxError firstError(List<Lexeme> tokens) {
    // SLL ignores the enclosing rules, so only full prediction can be sure of an error.
    return run(tokens, false) == null ? null : run(tokens, true);
  }

  private @Nullable SyntaxError run(List<Lexeme> tokens, boolean thorough) {
    BsvParser parser = new BsvParser(new CommonTokenStream(new ListTokenSource(tokens)));
    return new SyntaxErrors(tokens, thorough)
        .run(parser, nestingLimit, () -> tree = parser.compilationUnit());
  }
}
