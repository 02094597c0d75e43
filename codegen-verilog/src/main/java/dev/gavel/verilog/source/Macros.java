package dev.gavel.verilog.source;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The text macros in force. Files that are read with the same ones see each other's. */
public final class Macros {
  private final Map<String, Macro> defined = new HashMap<>();

  /** A formal is a name, which an equals sign and a default may follow. */
  private record Macro(@Nullable List<String> formals, String body) {}

  /** What stands between a pair of parentheses, and where they end. */
  record Arguments(List<String> texts, int end) {}

  /** Starts with the macros of the command line. */
  public Macros(SearchPath search) {
    search.defines().forEach(define -> define(define.replaceFirst("=", " "), Span.NONE));
  }

  void define(String definition, Span span) {
    int start = Lexemes.skipSpace(definition, 0);
    int end = Lexemes.endOfWord(definition, start);
    if (end == start) {
      throw VerilogTrap.SYNTAX.error(span, "a macro needs a name");
    }
    Arguments formals = definition.startsWith("(", end) ? arguments(definition, end) : null;
    defined.put(
        definition.substring(start, end),
        new Macro(
            formals == null ? null : formals.texts,
            definition.substring(formals == null ? end : formals.end).strip()));
  }

  void undefine(String name) {
    defined.remove(name);
  }

  boolean isDefined(String name) {
    return defined.containsKey(name);
  }

  boolean takesArguments(String name) {
    Macro macro = defined.get(name);
    return macro != null && macro.formals != null;
  }

  /** The macro's text with the arguments put in. */
  String expand(String name, List<String> actuals, Span span) {
    Macro macro = defined.get(name);
    if (macro == null) {
      throw VerilogTrap.SYNTAX
          .error(span, "the macro `" + name + "` is not defined")
          .withNote("define it with -D, or list the file that does before this one");
    }
    List<String> formals = macro.formals == null ? List.of() : macro.formals;
    Map<String, String> given = new HashMap<>();
    for (int i = 0; i < Math.max(formals.size(), actuals.size()); i++) {
      String[] formal = i < formals.size() ? formals.get(i).split("=", 2) : new String[0];
      if (formal.length == 0 || (i >= actuals.size() && formal.length == 1)) {
        throw VerilogTrap.SYNTAX.error(
            span, "the macro `" + name + "` takes " + formals.size() + " argument(s)");
      }
      String actual = i < actuals.size() ? actuals.get(i) : "";
      given.put(formal[0].strip(), actual.isEmpty() && formal.length == 2 ? formal[1] : actual);
    }
    return substitute(macro.body, given);
  }

  private static String substitute(String body, Map<String, String> given) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < body.length(); ) {
      boolean quotes = body.startsWith("`\"", i);
      if (quotes || body.startsWith("``", i)) {
        text.append(quotes ? "\"" : "");
        i += 2;
      } else {
        String lexeme = body.substring(i, Lexemes.end(body, i));
        text.append(given.getOrDefault(lexeme, lexeme));
        i += lexeme.length();
      }
    }
    return text.toString();
  }

  /** Splits the parentheses that open at {@code open}. Null if they do not close. */
  static @Nullable Arguments arguments(String text, int open) {
    List<String> texts = new ArrayList<>();
    int depth = 0;
    int start = open + 1;
    for (int i = open; i < text.length(); i = Lexemes.end(text, i)) {
      char c = text.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (depth == 0 || (depth == 1 && c == ',')) {
        texts.add(text.substring(start, i).strip());
        start = i + 1;
        if (depth == 0) {
          return new Arguments(texts, start);
        }
      }
    }
    return null;
  }
}
