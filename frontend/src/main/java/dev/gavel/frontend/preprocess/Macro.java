package dev.gavel.frontend.preprocess;

import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A text macro.
 *
 * @param formals null if it is used without parentheses
 */
record Macro(String name, @Nullable List<String> formals, ExpandedText body) {
  /** A macro that no file defines. */
  static Macro predefined(String name, String text) {
    ExpandedText body = new ExpandedText();
    body.append(text, Span.NONE);
    return new Macro(name, null, body);
  }

  /** Reads what follows the name in a {@code `define}. */
  static Macro read(String name, Cursor in) {
    List<String> formals = null;
    if (hasDetachedFormals(in)) {
      in.skipBlanks();
    }
    if (in.skip("(")) {
      formals = new ArrayList<>();
      do {
        in.skipWhitespace();
        String formal = in.word();
        if (!formal.isEmpty()) {
          formals.add(formal);
        }
        in.skipWhitespace();
      } while (in.skip(","));
      if (!in.skip(")")) {
        throw SyntaxFault.SYNTAX.error(in.span(1), "expected `)` after the macro's parameters");
      }
    }
    return new Macro(name, formals, readBody(in));
  }

  /** Unlike Verilog, Bluespec allows a space before the parameters. Other text is the body. */
  private static boolean hasDetachedFormals(Cursor in) {
    int at = in.offset();
    while (in.text.startsWith(" ", at) || in.text.startsWith("\t", at)) {
      at++;
    }
    if (!in.text.startsWith("(", at)) {
      return false;
    }
    int end = in.text.indexOf(')', at);
    if (end < 0) {
      return false;
    }
    String list = in.text.substring(at + 1, end);
    for (String formal : list.split(",", -1)) {
      if (!list.isBlank() && !formal.strip().matches("[A-Za-z_][A-Za-z0-9_$]*")) {
        return false;
      }
    }
    return true;
  }

  private static ExpandedText readBody(Cursor in) {
    ExpandedText body = new ExpandedText();
    while (!in.atLineEnd()) {
      Span at = in.span(1);
      int start = in.offset();
      if (in.skip("\\\n")) {
        body.append("\n", at);
      } else if (in.at("//")) {
        while (!in.atLineEnd() && !in.at("\\\n")) {
          in.next();
        }
      } else if (in.skipComment()) {
        body.append(" ", at);
      } else {
        while (!in.atLineEnd() && !in.atComment() && !in.at("\\\n")) {
          skipAtom(in);
        }
        in.copyTo(body, start, at);
      }
    }
    return body.stripped();
  }

  /** Steps over a string, a quote escape or one character. */
  private static void skipAtom(Cursor in) {
    if (in.peek() == '"') {
      in.skipStringLiteral();
    } else if (!in.skip("`\\`\"") && !in.skip("`\"")) {
      in.next();
    }
  }

  /**
   * Reads the arguments of the use {@code at}, and returns the text that it stands for. Arguments
   * keep their own positions; the rest is placed at the use.
   */
  ExpandedText apply(Cursor in, Span at, ExpansionBudget budget) {
    if (formals == null) {
      return substitute(in.expand(body), List.of(), List.of(), at, budget);
    }
    in.skipBlanks();
    List<ExpandedText> actuals = in.skip("(") ? readActuals(in, at) : List.of();
    boolean bothEmpty = formals.isEmpty() && actuals.size() == 1 && actuals.get(0).length() == 0;
    if (actuals.size() != formals.size() && !bothEmpty) {
      throw SyntaxFault.MACRO_ARGUMENT_COUNT.error(at, name, formals.size(), actuals.size());
    }
    return substitute(in.expand(body), formals, actuals, at, budget);
  }

  private List<ExpandedText> readActuals(Cursor in, Span use) {
    List<ExpandedText> actuals = new ArrayList<>();
    ExpandedText actual = new ExpandedText();
    int depth = 0;
    while (in.peek() != Cursor.END) {
      Span at = in.span(1);
      int start = in.offset();
      if (endsActual(in, depth)) {
        actuals.add(actual.stripped());
        actual = new ExpandedText();
        if (in.next() == ')') {
          return actuals;
        }
      } else if (in.skipComment()) {
        actual.append(" ", at);
      } else {
        int c;
        do {
          c = in.peek();
          depth = Math.max(0, depth + ("([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0));
          skipAtom(in);
        } while (c != '\n'
            && c != '\t'
            && in.peek() != Cursor.END
            && !in.atComment()
            && !endsActual(in, depth));
        in.copyTo(actual, start, at);
      }
    }
    throw SyntaxFault.SYNTAX.error(use, "the arguments of macro `" + name + "` have no `)`");
  }

  private static boolean endsActual(Cursor in, int depth) {
    return depth == 0 && (in.peek() == ',' || in.peek() == ')');
  }

  private ExpandedText substitute(
      Cursor in, List<String> names, List<ExpandedText> actuals, Span at, ExpansionBudget budget) {
    budget.spend(body.length(), body.pieceCount() + 1, at);
    UnaryOperator<Span> place = written -> at.expanding(name, written);
    ExpandedText out = new ExpandedText();
    int copied = 0;
    while (in.peek() != Cursor.END) {
      int start = in.offset();
      int formal = in.atWord() ? names.indexOf(in.word()) : -1;
      if (formal >= 0 || (in.offset() == start && in.skip("``"))) {
        out.append(body, copied, start, place);
        copied = in.offset();
      } else if (in.offset() == start) {
        skipAtom(in);
      }
      if (formal >= 0) {
        ExpandedText actual = actuals.get(formal);
        budget.spend(actual.length(), actual.pieceCount() + 1, at);
        out.append(actual, 0, actual.length(), UnaryOperator.identity());
      }
    }
    out.append(body, copied, body.length(), place);
    out.append("", at);
    return out;
  }
}
