package dev.gavel.verify.refine;

import dev.gavel.ir.source.Span;
import dev.gavel.verify.refine.Report.Evidence;
import dev.gavel.verify.refine.Report.Holding;
import dev.gavel.verify.refine.Report.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Lays a {@link Report} out for a terminal. */
public final class ReportText {
  private static final int LINE_WIDTH = 100;
  private static final int NARROWEST_COLUMN = 48;
  private static final int LONGEST_CALL = 32;

  private final StringBuilder text = new StringBuilder();

  private ReportText() {}

  public static String of(Report report) {
    ReportText out = new ReportText();
    String bound = report.verdict() == Verdict.BOUNDED ? "(" + report.depth() + ")" : "";
    out.line(report.verdict() + bound + ": " + report.summary());
    if (report.evidence() != null) {
      out.evidence(report, report.evidence());
    }
    report.notes().forEach(out::line);
    return out.text.toString();
  }

  private void evidence(Report report, Evidence evidence) {
    String impl = "`" + report.claim().impl() + "`";
    String spec = "`" + report.claim().spec() + "`";
    List<Row> steps = evidence.steps();
    if (!evidence.isFromReset()) {
      String when = steps.isEmpty() ? " after reset:" : " before the step, possibly unreachable:";
      list(impl + when, evidence.implState());
      list(spec + (steps.isEmpty() ? " after reset:" : " beside it:"), evidence.specState());
      table(steps);
      list("No answer will do:", evidence.specAnswers());
      line("");
      return;
    }
    list("State without a reset starts at zero, except:", evidence.implState());
    table(steps);
    if (report.verdict() == Verdict.NO_SIMULATION) {
      list("Before the last step, " + spec + " is stuck with:", evidence.specState());
    }
    list("In the last step, " + impl + " did this:", List.of(deed(steps.get(steps.size() - 1))));
    list("In its place, " + spec + " allows only this:", evidence.specAnswers());
    line("");
    line("These steps were replayed in the interpreter.");
    line("The compiled schedule may never choose this order.");
  }

  private void list(String heading, List<?> items) {
    if (!items.isEmpty()) {
      line("");
      line(heading);
      items.forEach(
          item -> wrap(item.toString(), LINE_WIDTH - 2).forEach(part -> line("  " + part)));
    }
  }

  private void table(List<Row> steps) {
    if (steps.isEmpty()) {
      return;
    }
    int number = Integer.toString(steps.size()).length();
    int name = steps.stream().mapToInt(row -> heading(row).length()).max().orElse(0);
    int place = steps.stream().mapToInt(row -> place(row.span()).length()).max().orElse(0);
    String format =
        "  %" + number + "s  %-" + Math.max(4, name) + "s  %-" + Math.max(6, place) + "s  %s";
    int room = Math.max(NARROWEST_COLUMN, LINE_WIDTH - format.formatted("", "", "", "").length());
    line("");
    line(format.formatted("#", "step", "source", "result and changes"));
    for (int i = 0; i < steps.size(); i++) {
      Row row = steps.get(i);
      List<String> lines = new ArrayList<>();
      details(row).forEach(detail -> lines.addAll(wrap(detail, room)));
      String first = lines.isEmpty() ? "" : lines.remove(0);
      line(format.formatted(i + 1, heading(row), place(row.span()), first));
      lines.forEach(rest -> line(format.formatted("", "", "", rest)));
    }
  }

  private static String heading(Row row) {
    return row.isRule() ? "rule " + row.name() : fits(row) ? call(row) : row.name() + "(...)";
  }

  private static boolean fits(Row row) {
    return row.arguments().isEmpty() || call(row).length() <= LONGEST_CALL;
  }

  private static String call(Row row) {
    String values =
        row.arguments().stream().map(Holding::value).collect(Collectors.joining(", ", "(", ")"));
    return row.name() + (row.arguments().isEmpty() ? "" : values);
  }

  private static List<String> details(Row row) {
    List<String> details = new ArrayList<>();
    if (!fits(row)) {
      row.arguments().forEach(argument -> details.add("takes " + argument));
    }
    details.addAll(shown(row));
    row.changes().forEach(change -> details.add(change.toString()));
    return details;
  }

  private static List<String> shown(Row row) {
    List<String> shown = new ArrayList<>();
    if (row.result() != null) {
      shown.add("returns " + row.result());
    }
    if (!row.printed().isEmpty()) {
      shown.add("prints " + quoted(row.printed()));
    }
    if (!row.ending().isEmpty()) {
      shown.add("ends the run: " + row.ending());
    }
    return shown;
  }

  /** What can be seen of a step, as a clause. */
  static String deed(Row row) {
    List<String> shown = shown(row);
    String what = shown.isEmpty() ? "is called" : String.join(" and ", shown);
    return (row.isRule() ? "a rule" : "`" + heading(row) + "`") + " " + what;
  }

  static String place(Span span) {
    return span.isKnown() ? span.file() + ":" + span.line() : "library";
  }

  private static String quoted(String printed) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < printed.length(); i++) {
      char letter = printed.charAt(i);
      quoted.append(
          switch (letter) {
            case '\n' -> "\\n";
            case '"', '\\' -> "\\" + letter;
            default ->
                Character.isISOControl(letter) ? "\\x%02x".formatted((int) letter) : "" + letter;
          });
    }
    return quoted.append('"').toString();
  }

  /** Breaks after a comma, and by choice after one that follows a closing brace. */
  private static List<String> wrap(String whole, int width) {
    List<String> lines = new ArrayList<>();
    String rest = whole;
    while (rest.length() > width) {
      int brace = rest.lastIndexOf("}, ", width - 2);
      int comma = brace >= 0 ? brace + 1 : rest.lastIndexOf(", ", width - 1);
      if (comma < 0) {
        break;
      }
      lines.add(rest.substring(0, comma + 1));
      rest = "  " + rest.substring(comma + 2);
    }
    lines.add(rest);
    return lines;
  }

  private void line(String content) {
    text.append(content.stripTrailing()).append('\n');
  }
}
