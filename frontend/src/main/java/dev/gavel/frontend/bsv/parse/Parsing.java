package dev.gavel.frontend.bsv.parse;

import dev.gavel.frontend.parsing.Lexeme;
import dev.gavel.frontend.preprocess.ExpandedText;
import dev.gavel.ir.diag.CompileError;
import java.util.List;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;

/** Runs the parser. */
public final class Parsing {
  private Parsing() {}

  /** Parses a whole file, throwing {@code CompileError} at the first syntax error. */
  public static BsvParser.CompilationUnitContext parse(ExpandedText text) {
    List<Lexeme> tokens = Scanner.scan(text);
    ContextualWords.mark(tokens);
    try {
      return parse(tokens, false);
    } catch (CompileError e) {
      // SLL ignores the enclosing rules, so only full prediction can be sure of an error.
      return parse(tokens, true);
    }
  }

  private static BsvParser.CompilationUnitContext parse(List<Lexeme> tokens, boolean thorough) {
    BsvParser parser = new BsvParser(new CommonTokenStream(new ListTokenSource(tokens)));
    new SyntaxErrors(thorough).attach(parser);
    return parser.compilationUnit();
  }
}
