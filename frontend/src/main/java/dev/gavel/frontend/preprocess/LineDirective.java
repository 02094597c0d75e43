package dev.gavel.frontend.preprocess;

import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;

/** {@code `line 12 "file" 0} and {@code `line(file,12,1,0)}, which restate the position. */
final class LineDirective {
  private LineDirective() {}

  /** Reads the directive's arguments and renumbers what follows. */
  static void apply(Cursor in, Span at) {
    if (in.skip("(")) {
      StringBuilder file = new StringBuilder();
      while (!in.skip(",")) {
        if (in.peek() == Cursor.END) {
          throw SyntaxFault.BAD_LINE_DIRECTIVE.error(at);
        }
        file.append(in.next());
      }
      int line = number(in, ",", at);
      number(in, ",", at);
      number(in, ")", at);
      in.renumber(file.toString().strip(), line);
      return;
    }
    int line = number(in, "\"", at);
    StringBuilder file = new StringBuilder();
    while (!in.atLineEnd() && !in.skip("\"")) {
      file.append(in.next());
    }
    in.skipBlanks();
    if (in.word().isEmpty()) {
      throw SyntaxFault.BAD_LINE_DIRECTIVE.error(at);
    }
    in.renumber(file.toString(), line - 1);
  }

  private static int number(Cursor in, String delimiter, Span at) {
    in.skipWhitespace();
    String digits = in.word();
    in.skipWhitespace();
    if (!digits.matches("[0-9]{1,9}") || !in.skip(delimiter)) {
      throw SyntaxFault.BAD_LINE_DIRECTIVE.error(at);
    }
    return Integer.parseInt(digits);
  }
}
