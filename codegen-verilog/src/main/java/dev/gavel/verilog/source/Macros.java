package dev.gavel.verilog.source;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text macros in force. */
final class Macros {
  private static final Pattern DEFINITION =
      Pattern.compile("\\s*([\\w$]+)(?:\\(([^)]*)\\))?(.*)", Pattern.DOTALL);
  private static final Pattern WORD = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|[\\w$]+");

  private record Macro(boolean takesArguments, List<String> formals, String body) {}

  /** The text for a use of a macro, and the text that follows the use. */
  record Expansion(String text, String rest) {}

  private final Map<String, Macro> defined = new HashMap<>();

  void define(String definition, Span span) {
    Matcher parts = DEFINITION.matcher(definition);
    if (!parts.matches()) {
      throw VerilogTrap.SYNTAX.error(span, "a macro needs a name");
    }
    String formals = parts.group(2);
    List<String> names =
        formals == null ? List.of() : List.of(formals.strip().split("\\s*,\\s*", -1));
    defined.put(parts.group(1), new Macro(formals != null, names, parts.group(3).strip()));
  }

  void undefine(String name) {
    defined.remove(name);
  }

  boolean isDefined(String name) {
    return defined.containsKey(name);
  }

  /** Whether a use that is followed by {@code rest} goes on in the next line. */
  boolean needsMore(String name, String rest) {
    Macro macro = defined.get(name);
    return macro != null && macro.takesArguments && split(rest, new ArrayList<>()) < 0;
  }

  Expansion expand(String name, String rest, Span span) {
    Macro macro = defined.get(name);
    if (macro == null) {
      throw VerilogTrap.SYNTAX.error(span, "the macro `" + name + "` is not defined");
    }
    if (!macro.takesArguments) {
      return new Expansion(macro.body, rest);
    }
    List<String> actuals = new ArrayList<>();
    int end = split(rest, actuals);
    if (end < 0 || actuals.size() != macro.formals.size()) {
      throw VerilogTrap.SYNTAX.error(
          span, "the macro `" + name + "` takes " + macro.formals.size() + " argument(s)");
    }
    String text =
        WORD.matcher(macro.body)
            .replaceAll(
                word -> {
                  int index = macro.formals.indexOf(word.group());
                  return Matcher.quoteReplacement(index < 0 ? word.group() : actuals.get(index));
                });
    return new Expansion(text.replace("``", ""), rest.substring(end));
  }

  /** Collects the arguments in the leading parentheses, and returns where they end, or -1. */
  private static int split(String text, List<String> arguments) {
    int depth = 0;
    int start = text.indexOf('(') + 1;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quoted || c == '"') {
        quoted = !quoted || c != '"' || text.charAt(i - 1) == '\\';
        continue;
      }
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (start <= i && start > 0 && (depth == 0 || (depth == 1 && c == ','))) {
        arguments.add(text.substring(start, i).strip());
        start = i + 1;
        if (depth == 0) {
          return start;
        }
      }
    }
    return -1;
  }
}
