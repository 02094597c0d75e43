package dev.gavel.verilog.source;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.source.Span;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Runs Verilog's compiler directives. Each line of the result knows the line it came from. */
final class Preprocessor {
  /** Code that depends on such a macro is taken to be fenced off from synthesis. */
  private static final Pattern FENCE = Pattern.compile("SYNTH|SIM|YOSYS|FORMAL|DEBUG");

  /** What a use of a macro or file counts against the limit, even if it adds no text. */
  private static final int COST_OF_A_USE = 8;

  private static final int COST_OF_A_FILE = 1000;

  private final SearchPath search;
  private final Macros macros;
  private final Deque<Branch> branches = new ArrayDeque<>();
  private final List<SourceLine> output = new ArrayList<>();
  private boolean oldKeywords;
  private int includeDepth;
  private long added;

  /** An open conditional: whether this arm counts, and whether any arm has or none can. */
  private record Branch(boolean active, boolean decided, boolean fenced, Span span) {}

  /** A line or a macro's text that is being read, and the lines that can continue it. */
  private static final class Cursor {
    final Iterator<SourceLine> following;
    String text;
    int at;

    Cursor(String text, Iterator<SourceLine> following) {
      this.text = text;
      this.following = following;
    }

    /** Appends the following lines, up to one that has this character. */
    boolean extendTo(char wanted) {
      StringBuilder longer = new StringBuilder(text);
      boolean found = false;
      while (!found && following.hasNext()) {
        String line = following.next().text();
        longer.append(' ').append(line);
        found = line.indexOf(wanted) >= 0;
      }
      text = longer.toString();
      return found;
    }

    /** Takes the rest of the line, and the lines that backslashes join to it. */
    String rest() {
      StringBuilder rest = new StringBuilder();
      String line = text.substring(at).stripTrailing();
      at = text.length();
      while (line.endsWith("\\") && following.hasNext()) {
        rest.append(line, 0, line.length() - 1).append(' ');
        line = following.next().text().stripTrailing();
      }
      return rest.append(line).toString();
    }

    /** Takes a name, or a text in quotes. */
    String operand(Span span) {
      int start = Lexemes.skipSpace(text, at);
      at = text.startsWith("\"", start) ? Lexemes.end(text, start) : Lexemes.endOfWord(text, start);
      if (at == start) {
        throw VerilogTrap.SYNTAX.error(span, "this directive needs a name");
      }
      return text.substring(start, at).replace("\"", "");
    }
  }

  Preprocessor(SearchPath search, Macros macros) {
    this.search = search;
    this.macros = macros;
  }

  List<SourceLine> run(String file, String text) {
    read(file, text);
    if (!branches.isEmpty()) {
      throw VerilogTrap.SYNTAX.error(branches.getFirst().span, "this conditional has no `endif");
    }
    return List.copyOf(output);
  }

  /** Whether the file asks for the keywords of Verilog rather than of SystemVerilog. */
  boolean usesOldKeywords() {
    return oldKeywords;
  }

  private void read(String file, String text) {
    Iterator<SourceLine> lines = Comments.strip(file, text).iterator();
    while (lines.hasNext()) {
      SourceLine line = lines.next();
      boolean fenced = isFenced();
      Cursor cursor = new Cursor(line.text(), lines);
      StringBuilder code = new StringBuilder();
      List<SourceLine.Replacement> replacements = new ArrayList<>();
      while (copyToDirective(cursor, code)) {
        int start = code.length();
        int written = cursor.at;
        int length = Lexemes.endOfWord(cursor.text, written + 1) - written;
        directive(cursor, code, new Span(file, line.number(), written + 1, length), 0);
        replacements.add(new SourceLine.Replacement(start, code.length(), written, cursor.at));
        fenced |= isFenced();
      }
      Remarks remarks =
          isActive() || !code.toString().isBlank()
              ? line.remarks()
              : new Remarks(Set.of(), false, "", "");
      output.add(
          new SourceLine(
              file,
              line.number(),
              code.toString(),
              fenced ? remarks.fenced() : remarks,
              List.copyOf(replacements)));
    }
  }

  /** Returns whether there is another directive. Inactive text becomes spaces. */
  private boolean copyToDirective(Cursor cursor, StringBuilder code) {
    String text = cursor.text;
    int end = text.indexOf('`', cursor.at) < 0 ? text.length() : cursor.at;
    while (end < text.length() && text.charAt(end) != '`') {
      end = Lexemes.end(text, end);
    }
    code.append(isActive() ? text.substring(cursor.at, end) : " ".repeat(end - cursor.at));
    cursor.at = end;
    return end < text.length();
  }

  private void directive(Cursor cursor, StringBuilder code, Span span, int depth) {
    int start = cursor.at + 1;
    cursor.at = Lexemes.endOfWord(cursor.text, start);
    String name = cursor.text.substring(start, cursor.at);
    if (List.of("ifdef", "ifndef", "elsif", "else", "endif").contains(name)) {
      conditional(name, cursor, span);
    } else if (isActive()) {
      switch (name) {
        case "define" -> macros.define(cursor.rest(), span);
        case "undef" -> macros.undefine(cursor.operand(span));
        case "include" -> include(fileName(cursor, span, depth), span);
        case "begin_keywords" -> oldKeywords = cursor.operand(span).startsWith("1364");
        case "default_nettype", "unconnected_drive" -> cursor.operand(span);
        case "timescale", "line", "pragma" -> cursor.rest();
        case "resetall", "end_keywords", "celldefine", "endcelldefine", "nounconnected_drive" -> {}
        case "__LINE__" -> code.append(span.line());
        case "__FILE__" -> code.append('"').append(span.file().replace('"', '\'')).append('"');
        default -> expand(name, cursor, code, span, depth);
      }
    } else if (name.equals("define")) {
      cursor.rest();
    }
  }

  private String fileName(Cursor cursor, Span span, int depth) {
    cursor.at = Lexemes.skipSpace(cursor.text, cursor.at);
    if (!cursor.text.startsWith("`", cursor.at)) {
      return cursor.operand(span);
    }
    StringBuilder name = new StringBuilder();
    directive(cursor, name, span, depth);
    return name.toString().strip().replace("\"", "");
  }

  private void include(String name, Span span) {
    if (includeDepth >= search.limits().includeDepth()) {
      throw VerilogTrap.LIMIT.error(
          span,
          "files are included",
          search.limits().includeDepth() + " deep",
          "--max-include-depth");
    }
    Path file = search.findInclude(name, span);
    String text = search.read(file, span);
    count(text.length() + COST_OF_A_FILE, span);
    includeDepth++;
    read(file.toString(), text);
    includeDepth--;
  }

  private void expand(String name, Cursor cursor, StringBuilder code, Span span, int depth) {
    if (depth >= search.limits().macroDepth()) {
      throw VerilogTrap.LIMIT.error(
          span, "macros expand", search.limits().macroDepth() + " deep", "--max-macro-depth");
    }
    List<String> actuals = macros.takesArguments(name) ? arguments(name, cursor, span) : List.of();
    Cursor body = new Cursor(macros.expand(name, actuals, span), Collections.emptyIterator());
    count(body.text.length() + COST_OF_A_USE, span);
    while (copyToDirective(body, code)) {
      directive(body, code, span, depth + 1);
    }
  }

  private static List<String> arguments(String name, Cursor cursor, Span span) {
    if (Lexemes.skipSpace(cursor.text, cursor.at) == cursor.text.length()) {
      cursor.extendTo('(');
    }
    int open = Lexemes.skipSpace(cursor.text, cursor.at);
    while (cursor.text.startsWith("(", open)) {
      Macros.Arguments arguments = Macros.arguments(cursor.text, open);
      if (arguments != null) {
        cursor.at = arguments.end();
        return arguments.texts();
      } else if (!cursor.extendTo(')')) {
        break;
      }
    }
    throw VerilogTrap.SYNTAX.error(
        span, "the macro `" + name + "` needs its arguments in parentheses");
  }

  private void count(int characters, Span span) {
    added += characters;
    if (added > search.limits().expansion()) {
      throw VerilogTrap.LIMIT.error(
          span,
          "macros and included files add",
          search.limits().expansion() + " characters",
          "--max-expansion");
    }
  }

  private void conditional(String name, Cursor cursor, Span span) {
    boolean opens = name.startsWith("if");
    if (!opens && branches.isEmpty()) {
      throw VerilogTrap.SYNTAX.error(span, "`" + name + " has no `ifdef");
    }
    Branch previous = opens ? new Branch(false, !isActive(), isFenced(), span) : branches.pop();
    if (name.equals("else")) {
      branches.push(new Branch(!previous.decided, true, previous.fenced, previous.span));
    } else if (!name.equals("endif")) {
      String macro = cursor.operand(span);
      boolean active = !previous.decided && macros.isDefined(macro) != name.equals("ifndef");
      boolean fenced = previous.fenced || FENCE.matcher(macro).find();
      branches.push(new Branch(active, previous.decided || active, fenced, previous.span));
    }
  }

  private boolean isActive() {
    return branches.isEmpty() || branches.getFirst().active;
  }

  private boolean isFenced() {
    return !branches.isEmpty() && branches.getFirst().fenced;
  }
}
