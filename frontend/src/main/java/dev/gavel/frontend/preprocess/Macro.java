package dev.gavel.frontend.preprocess;

import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text macro.
 *
 * @param formals null if it is used without parentheses
 */
record Macro(@Nullable List<String> formals, String body) {
  /** Reads what follows the name in a {@code `define}. */
  static Macro read(Cursor in) {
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
    return new Macro(formals, readBody(in));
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

  private static String readBody(Cursor in) {
    StringBuilder body = new StringBuilder();
    while (!in.atLineEnd()) {
      if (skipContinuation(in)) {
        body.append('\n');
      } else if (in.at("//")) {
        while (!in.atLineEnd() && !in.at("\\\n") && !in.at("\\\r\n")) {
          in.next();
        }
      } else if (in.skipComment()) {
        body.append(' ');
      } else {
        copyPiece(in, body);
      }
    }
    return body.toString().strip();
  }

  private static boolean skipContinuation(Cursor in) {
    return in.skip("\\\n") || in.skip("\\\r\n");
  }

  /** Copies a string, a quote escape or one character. */
  private static void copyPiece(Cursor in, StringBuilder out) {
    if (in.skip("`\\`\"")) {
      out.append("`\\`\"");
    } else if (in.skip("`\"")) {
      out.append("`\"");
    } else if (in.peek() == '"') {
      out.append(in.stringLiteral());
    } else {
      out.append(in.next());
    }
  }

  /** Reads the arguments of a use of this macro, and returns the text that it stands for. */
  String apply(Cursor in, String name, Span at) {
    if (formals == null) {
      return substitute(in.expand(body, at), List.of(), List.of());
    }
    in.skipBlanks();
    List<String> actuals = in.skip("(") ? readActuals(in, name, at) : List.of();
    boolean bothEmpty = formals.isEmpty() && actuals.equals(List.of(""));
    if (actuals.size() != formals.size() && !bothEmpty) {
      throw SyntaxFault.MACRO_ARGUMENT_COUNT.error(at, name, formals.size(), actuals.size());
    }
    return substitute(in.expand(body, at), formals, actuals);
  }

  private static List<String> readActuals(Cursor in, String name, Span at) {
    List<String> actuals = new ArrayList<>();
    StringBuilder actual = new StringBuilder();
    int depth = 0;
    while (true) {
      int c = in.peek();
      if (c == Cursor.END) {
        throw SyntaxFault.SYNTAX.error(at, "the arguments of macro `" + name + "` have no `)`");
      } else if (depth == 0 && (c == ',' || c == ')')) {
        in.next();
        actuals.add(actual.toString().strip());
        actual.setLength(0);
        if (c == ')') {
          return actuals;
        }
      } else if (in.skipComment()) {
        actual.append(' ');
      } else {
        if (c == '(' || c == '[' || c == '{') {
          depth++;
        } else if (depth > 0 && (c == ')' || c == ']' || c == '}')) {
          depth--;
        }
        copyPiece(in, actual);
      }
    }
  }

  private static String substitute(Cursor in, List<String> names, List<String> actuals) {
    StringBuilder out = new StringBuilder();
    while (in.peek() != Cursor.END) {
      if (in.atWord()) {
        String word = in.word();
        int index = names.indexOf(word);
        out.append(index < 0 ? word : actuals.get(index));
      } else if (!in.skip("``")) {
        copyPiece(in, out);
      }
    }
    return out.toString();
  }
}
