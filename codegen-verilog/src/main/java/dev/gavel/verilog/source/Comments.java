package dev.gavel.verilog.source;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Blanks the comments and attributes of a file, and notes what they say to tools. */
final class Comments {
  private static final Pattern WAIVER =
      Pattern.compile(
          "(gavel|verilator)\\s+(waive|lint_off|lint_on)\\s+(\\w++(?:\\s*,\\s*\\w++)*+)");
  private static final Pattern ASSUMPTION = Pattern.compile("//\\s*gavel\\s+assume\\s(.*?)(//|$)");
  private static final Pattern FENCE = Pattern.compile("translate_(off|on)");
  private static final Pattern PRAGMA = Pattern.compile("full_case|parallel_case");

  /** Verilator's waivers count for the findings that mean the same. */
  private static final Map<String, List<String>> VERILATOR =
      Map.of(
          "BLKSEQ", List.of("BLK"),
          "CASEINCOMPLETE", List.of("ENC"),
          "CASEX", List.of("CASEX"),
          "LATCH", List.of("FULL"),
          "MULTIDRIVEN", List.of("MULTI"),
          "SELRANGE", List.of("OOB"),
          "UNDRIVEN", List.of("UNDRIVEN"),
          "UNOPTFLAT", List.of("LOOP"),
          "WIDTH", List.of("ASGN", "PORT", "CTX"),
          "WIDTHTRUNC", List.of("ASGN", "PORT"));

  private final Set<String> switchedOff = new HashSet<>();
  private Set<String> forNextLine = Set.of();
  private boolean fenced;

  private Comments() {}

  static List<SourceLine> strip(String file, String text) {
    Comments comments = new Comments();
    List<SourceLine> lines = new ArrayList<>();
    int start = 0;
    for (String line : blank(file, text).split("\n", -1)) {
      Remarks remarks = comments.read(line, text.substring(start, start + line.length()));
      lines.add(new SourceLine(file, lines.size() + 1, line, remarks, List.of()));
      start += line.length() + 1;
    }
    return lines;
  }

  private static String blank(String file, String text) {
    char[] code = text.toCharArray();
    for (int i = 0; i < code.length; ) {
      int end = endOfComment(file, text, i);
      for (int j = i; j < end; j++) {
        code[j] = code[j] == '\n' ? '\n' : ' ';
      }
      i = end > i ? end : Lexemes.end(text, i);
    }
    return new String(code);
  }

  /** Returns {@code start} if no comment or attribute begins there. */
  private static int endOfComment(String file, String text, int start) {
    if (text.startsWith("//", start)) {
      int end = text.indexOf('\n', start);
      return end < 0 ? text.length() : end;
    }
    boolean attribute =
        text.startsWith("(*", start) && !text.startsWith(")", Lexemes.skipSpace(text, start + 2));
    if (!attribute && !text.startsWith("/*", start)) {
      return start;
    }
    int end = text.indexOf(attribute ? "*)" : "*/", start + 2);
    if (end < 0) {
      int line = (int) text.chars().limit(start).filter(c -> c == '\n').count() + 1;
      throw VerilogTrap.SYNTAX.error(
          new Span(file, line, start - text.lastIndexOf('\n', start), 2),
          "this " + (attribute ? "attribute" : "comment") + " is never closed");
    }
    return end + 2;
  }

  private Remarks read(String code, String written) {
    Set<String> waived = new HashSet<>(switchedOff);
    waived.addAll(forNextLine);
    forNextLine = code.isBlank() ? forNextLine : Set.of();
    if (code.equals(written)) {
      return new Remarks(Set.copyOf(waived), fenced, "", "");
    }
    StringBuilder comments = new StringBuilder();
    for (int i = 0; i < code.length(); i++) {
      comments.append(code.charAt(i) == ' ' ? written.charAt(i) : ' ');
    }
    for (Matcher waiver = WAIVER.matcher(comments); waiver.find(); ) {
      List<String> ids =
          waiver.group(1).equals("gavel")
              ? List.of(waiver.group(3).split("\\s*,\\s*", -1))
              : VERILATOR.getOrDefault(waiver.group(3), List.of());
      switch (waiver.group(2)) {
        case "lint_on" -> ids.forEach(switchedOff::remove);
        case "lint_off" -> switchedOff.addAll(ids);
        default -> forNextLine = code.isBlank() ? Set.copyOf(ids) : Set.of();
      }
      waived.addAll(waiver.group(2).equals("lint_on") ? List.of() : ids);
    }
    Matcher fence = FENCE.matcher(comments);
    fenced = fence.find() ? fence.group(1).equals("off") : fenced;
    Matcher pragma = PRAGMA.matcher(comments);
    Matcher assumed = ASSUMPTION.matcher(comments);
    return new Remarks(
        Set.copyOf(waived),
        fenced,
        pragma.find() ? pragma.group() : "",
        assumed.find() ? " ".repeat(assumed.start(1)) + assumed.group(1) : "");
  }
}
