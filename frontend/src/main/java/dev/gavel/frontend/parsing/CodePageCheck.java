package dev.gavel.frontend.parsing;

import dev.gavel.frontend.preprocess.GuessedLines;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Finds the tokens whose meaning rests on the guess that a file is in Windows-1252. In a comment
 * the guess changes nothing, so nothing is said.
 */
public final class CodePageCheck {
  private CodePageCheck() {}

  /**
   * Warns of such a name or string, and refuses such a symbol.
   *
   * @param isQuoted tells the types of token that are strings or characters
   */
  public static void run(
      List<Lexeme> tokens, GuessedLines guessed, IntPredicate isQuoted, Diagnostics diagnostics) {
    if (guessed.isEmpty()) {
      return;
    }
    for (Lexeme token : tokens) {
      String text = token.getText();
      Span span = Lexeme.span(token);
      if (guessed.contains(span.written()) && text.chars().anyMatch(c -> c > Byte.MAX_VALUE)) {
        CompileError fault =
            SyntaxFault.NOT_UTF8.error(span, text).withNote("save the file as UTF-8");
        if (!isQuoted.test(token.getType()) && text.chars().noneMatch(Character::isLetter)) {
          throw fault;
        }
        diagnostics.report(fault.diagnostic().withSeverity(Severity.WARNING));
      }
    }
  }
}
