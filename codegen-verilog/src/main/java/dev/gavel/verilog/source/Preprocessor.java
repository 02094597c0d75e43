package dev.gavel.verilog.source;

import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.source.Span;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs Verilog's compiler directives. Each line of the result knows the line it came from. */
final class Preprocessor {
  private static final Pattern DIRECTIVE =
      Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|\\\\\\S++|`([\\w$]+)");
  private static final Pattern OPERAND = Pattern.compile("\\s*(?:\"([^\"]*)\"|([\\w$]+))");
  private static final int DEEPEST_INCLUDE = 50;
  private static final int MOST_EXPANSIONS_IN_A_LINE = 10_000;

  private final SearchPath search;
  private final Macros macros = new Macros();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private final List<SourceLine> output = new ArrayList<>();
  private boolean oldKeywords;

  /** An open conditional: whether this arm counts, and whether any arm has or none can. */
  private record Branch(boolean active, boolean decided, boolean testsSynthesis, Span span) {}

  Preprocessor(SearchPath search) {
    this.search = search;
    search.defines().forEach(define -> macros.define(define.replaceFirst("=", " "), Span.NONE));
  }

  List<SourceLine> run(Path file) {
    include(file, Span.NONE, 0);
    if (!branches.isEmpty()) {
      throw VerilogTrap.SYNTAX.error(branches.getFirst().span, "this conditional has no `endif");
    }
    return output;
  }

  /** Whether the file asks for the keywords of Verilog rather than of SystemVerilog. */
  boolean usesOldKeywords() {
    return oldKeywords;
  }

  private void include(Path file, Span from, int depth) {
    if (depth > DEEPEST_INCLUDE) {
      throw VerilogTrap.SYNTAX.error(from, "`" + file + "` includes itself");
    }
    String text;
    try {
      text = Files.readString(search.workingDirectory().resolve(file), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw DriverFault.CANNOT_READ.error(from, file, "it is missing or not a readable file");
    }
    Iterator<SourceLine> lines = Remarks.strip(file.toString(), text).iterator();
    while (lines.hasNext()) {
      SourceLine line = lines.next();
      String code = process(line, lines, depth);
      boolean fenced = line.simulationOnly() || branches.stream().anyMatch(Branch::testsSynthesis);
      output.add(
          new SourceLine(line.file(), line.number(), code, line.waived(), fenced, line.pragma()));
    }
  }

  private String process(SourceLine line, Iterator<SourceLine> following, int depth) {
    StringBuilder code = new StringBuilder();
    String rest = line.text();
    int expansions = 0;
    for (Matcher found = DIRECTIVE.matcher(rest); found.find(); found = DIRECTIVE.matcher(rest)) {
      String name = found.group(1);
      code.append(isActive() ? rest.substring(0, name == null ? found.end() : found.start()) : "");
      rest = rest.substring(found.end());
      if (name == null) {
        continue;
      }
      Span span = new Span(line.file(), line.number(), code.length() + 1, name.length() + 1);
      if (++expansions > MOST_EXPANSIONS_IN_A_LINE) {
        throw VerilogTrap.SYNTAX.error(span, "the macro `" + name + "` expands without end");
      }
      while (following.hasNext() && goesOn(name, rest)) {
        rest = rest.replaceFirst("\\\\\\s*$", "") + " " + following.next().text();
      }
      rest = directive(name, rest, span, depth);
    }
    return code.append(isActive() ? rest : "").toString();
  }

  private boolean goesOn(String name, String rest) {
    return name.equals("define")
        ? rest.stripTrailing().endsWith("\\")
        : isActive() && macros.needsMore(name, rest);
  }

  /** Performs a directive, and returns the text that is left to process. */
  private String directive(String name, String rest, Span span, int depth) {
    if (List.of("ifdef", "ifndef", "elsif", "else", "endif").contains(name)) {
      return conditional(name, rest, span);
    } else if (!isActive()) {
      return name.equals("define") ? "" : rest;
    }
    switch (name) {
      case "define" -> macros.define(rest, span);
      case "undef" -> macros.undefine(rest.strip());
      case "include" -> {
        Path file = search.findInclude(operand(rest, span).group().strip().replace("\"", ""), span);
        include(file, span, depth + 1);
      }
      case "begin_keywords" -> oldKeywords = rest.contains("1364");
      case "timescale", "default_nettype", "line", "pragma", "unconnected_drive" -> {}
      case "resetall", "end_keywords", "celldefine", "endcelldefine", "nounconnected_drive" -> {
        return rest;
      }
      default -> {
        Macros.Expansion expansion = macros.expand(name, rest, span);
        return expansion.text() + expansion.rest();
      }
    }
    return "";
  }

  private String conditional(String name, String rest, Span span) {
    boolean opens = name.startsWith("if");
    if (!opens && branches.isEmpty()) {
      throw VerilogTrap.SYNTAX.error(span, "`" + name + " has no `ifdef");
    }
    Branch previous = opens ? new Branch(false, !isActive(), false, span) : branches.pop();
    if (name.equals("endif")) {
      return rest;
    } else if (name.equals("else")) {
      branches.push(new Branch(!previous.decided, true, previous.testsSynthesis, previous.span));
      return rest;
    }
    Matcher operand = operand(rest, span);
    String macro = operand.group().strip();
    boolean active = !previous.decided && macros.isDefined(macro) != name.equals("ifndef");
    boolean synthesis = previous.testsSynthesis || macro.equals("SYNTHESIS");
    branches.push(new Branch(active, previous.decided || active, synthesis, previous.span));
    return rest.substring(operand.end());
  }

  private static Matcher operand(String rest, Span span) {
    Matcher operand = OPERAND.matcher(rest);
    if (!operand.lookingAt()) {
      throw VerilogTrap.SYNTAX.error(span, "this directive needs a name");
    }
    return operand;
  }

  private boolean isActive() {
    return branches.isEmpty() || branches.getFirst().active;
  }
}
