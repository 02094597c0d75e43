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
      state(impl + when, evidence.implState());
      state(spec + (steps.isEmpty() ? " after reset:" : " beside it:"), evidence.specState());
      table(steps);
      list("No answer will do:", evidence.specAnswers());
      line("");
      return;
    }
    state("State without a reset starts at zero, except:", evidence.implState());
    table(steps);
    if (report.verdict() == Verdict.NO_SIMULATION) {
      state("Before the last step, " + spec + " is stuck with:", evidence.specState());
    }
    list("In the last step, " + impl + " did this:", List.of(deed(steps.get(steps.size() - 1))));
    list("In its place, " + spec + " allowed:", evidence.specAnswers());
    line("");
    line("These steps were replayed in the interpreter.");
    line("The compiled schedule may never choose this order.");
  }

  private void state(String heading, List<Holding> holdings) {
    list(heading, laidOut("", holdings, LINE_WIDTH - 2));
  }

  private void list(String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      line("");
      line(heading);
      lines.forEach(item -> line("  " + item));
    }
  }

  private static List<String> laidOut(String prefix, List<Holding> holdings, int width) {
    return holdings.stream()
        .flatMap(one -> ValueLayout.lines(prefix + one, width).stream())
        .toList();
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
      List<String> lines = details(row, room);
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

  private static List<String> details(Row row, int width) {
    List<String> details = new ArrayList<>();
    if (!fits(row)) {
      details.addAll(laidOut("takes ", row.arguments(), width));
    }
    details.addAll(shown(row));
    details.addAll(laidOut("", row.changes(), width));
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

  private void line(String content) {
    text.append(content.stripTrailing()).append('\n');
  }
}
