package dev.gavel.verilog.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Blanks the comments and attributes of a file, and notes what they say to tools. */
final class Remarks {
  private static final Pattern LEXEME =
      Pattern.compile(
          "\"(?:\\\\.|[^\"\\\\\\n])*+\"|\\\\\\S++|(//[^\\n]*+|/\\*(?s:.*?)\\*/|\\(\\*(?!\\s*\\))(?s:.*?)\\*\\))");
  private static final Pattern WAIVER =
      Pattern.compile("(gavel|verilator)\\s+(waive|lint_off|lint_on)\\s+(\\w+(?:\\s*,\\s*\\w+)*)");
  private static final Pattern FENCE = Pattern.compile("translate_(off|on)");
  private static final Pattern PRAGMA = Pattern.compile("full_case|parallel_case");

  /** Verilator's waivers count for the findings that mean the same. */
  private static final Map<String, List<String>> VERILATOR =
      Map.of(
          "BLKSEQ", List.of("BLK"),
          "LATCH", List.of("FULL"),
          "MULTIDRIVEN", List.of("MULTI"),
          "UNOPTFLAT", List.of("LOOP"),
          "WIDTH", List.of("ASGN", "PORT", "CTX"));

  private Remarks() {}

  static List<SourceLine> strip(String file, String text) {
    StringBuilder code = new StringBuilder(text);
    for (Matcher lexeme = LEXEME.matcher(text); lexeme.find(); ) {
      for (int i = lexeme.start(); lexeme.group(1) != null && i < lexeme.end(); i++) {
        code.setCharAt(i, text.charAt(i) == '\n' ? '\n' : ' ');
      }
    }
    List<SourceLine> lines = new ArrayList<>();
    Set<String> switchedOff = new HashSet<>();
    boolean fenced = false;
    int start = 0;
    for (String line : code.toString().split("\n", -1)) {
      StringBuilder remarks = new StringBuilder();
      for (int i = 0; i < line.length(); i++) {
        remarks.append(line.charAt(i) == ' ' ? text.charAt(start + i) : ' ');
      }
      Set<String> waived = waivers(remarks, switchedOff);
      Matcher fence = FENCE.matcher(remarks);
      fenced = fence.find() ? fence.group(1).equals("off") : fenced;
      String pragma =
          PRAGMA.matcher(remarks).results().map(MatchResult::group).findFirst().orElse("");
      lines.add(new SourceLine(file, lines.size() + 1, line, waived, fenced, pragma));
      start += line.length() + 1;
    }
    return lines;
  }

  private static Set<String> waivers(CharSequence remarks, Set<String> switchedOff) {
    Set<String> waived = new HashSet<>(switchedOff);
    for (Matcher waiver = WAIVER.matcher(remarks); waiver.find(); ) {
      List<String> ids =
          waiver.group(1).equals("gavel")
              ? List.of(waiver.group(3).split("\\s*,\\s*", -1))
              : VERILATOR.getOrDefault(waiver.group(3), List.of());
      if (waiver.group(2).equals("lint_on")) {
        ids.forEach(switchedOff::remove);
      } else {
        waived.addAll(ids);
        switchedOff.addAll(waiver.group(2).equals("lint_off") ? ids : List.of());
      }
    }
    return Set.copyOf(waived);
  }
}
