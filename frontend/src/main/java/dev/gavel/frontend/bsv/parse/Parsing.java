package dev.gavel.frontend.bsv.parse;

import dev.gavel.frontend.preprocess.ExpandedText;
import dev.gavel.ir.diag.CompileError;
import java.util.List;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.atn.PredictionMode;

/** Runs the parser. */
public final class Parsing {
  private Parsing() {}

  /** Parses a whole file, throwing {@code CompileError} at the first syntax error. */
  public static BsvParser.CompilationUnitContext parse(ExpandedText text) {
    List<Lexeme> tokens = Scanner.scan(text);
    ContextualWords.mark(tokens);
    try {
      return parse(tokens, PredictionMode.SLL);
    } catch (CompileError e) {
      // SLL ignores the enclosing rules, so only full prediction can be sure of an error.
      return parse(tokens, PredictionMode.LL);
    }
  }

  private static BsvParser.CompilationUnitContext parse(List<Lexeme> tokens, PredictionMode mode) {
    BsvParser parser = new BsvParser(new CommonTokenStream(new ListTokenSource(tokens)));
    parser.removeErrorListeners();
    parser.setErrorHandler(new SyntaxErrors(mode == PredictionMode.LL));
    parser.getInterpreter().setPredictionMode(mode);
    return parser.compilationUnit();
  }
}
