package dev.gavel.frontend.classic.parse;

import dev.gavel.frontend.parsing.Lexeme;
import dev.gavel.ir.diag.CompileError;
import java.util.IdentityHashMap;
import java.util.List;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;

/** Runs the parser, ending implicit blocks wherever it cannot otherwise go on. */
public final class Parsing {
  /** How many blocks may end at one token before the error there is taken to be real. */
  private static final int MOST_FORCED_ENDS = 8;

  private Parsing() {}

  /** Parses a whole file, throwing {@code CompileError} at the first syntax error. */
  public static ClassicParser.CompilationUnitContext parse(String text, String file) {
    List<Placed> placed = Scanner.scan(text, file);
    IdentityHashMap<Lexeme, Integer> forcedEnds = new IdentityHashMap<>();
    Lexeme stuck = null;
    while (true) {
      List<Lexeme> tokens = Layout.apply(placed, forcedEnds);
      SyntaxErrors errors = new SyntaxErrors(false);
      try {
        return parse(tokens, errors);
      } catch (CompileError e) {
        Lexeme found = tokens.get(errors.errorIndex());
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
        return parse(Layout.apply(placed, forcedEnds), new SyntaxErrors(true));
      }
    }
  }

  private static ClassicParser.CompilationUnitContext parse(
      List<Lexeme> tokens, SyntaxErrors errors) {
    for (int i = 0; i < tokens.size(); i++) {
      tokens.get(i).setTokenIndex(i);
    }
    ClassicParser parser = new ClassicParser(new CommonTokenStream(new ListTokenSource(tokens)));
    errors.attach(parser);
    return parser.compilationUnit();
  }
}
