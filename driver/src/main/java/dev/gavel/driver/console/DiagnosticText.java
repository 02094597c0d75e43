package dev.gavel.driver.console;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.source.Span;
import java.util.Locale;

/** Lays a diagnostic out in the GNU style that editors understand, with its source lines marked. */
public final class DiagnosticText {
  /** Of a longer line, only this much around the place is shown. */
  private static final int WIDEST_EXCERPT = 160;

  // Parameters of the terminal's "select graphic rendition" code.
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "1;32";
  private static final String BLUE = "34";
  private static final String MAGENTA = "1;35";
  private static final String CYAN = "1;36";

  private final StringBuilder text = new StringBuilder();
  private final SourceLines sources;
  private final boolean colored;

  private DiagnosticText(SourceLines sources, boolean colored) {
    this.sources = sources;
    this.colored = colored;
  }

  /** Returns whole lines, each with its line end. */
  public static String of(Diagnostic diagnostic, SourceLines sources, boolean colored) {
    DiagnosticText layout = new DiagnosticText(sources, colored);
    layout.add(diagnostic);
    return layout.text.toString();
  }

  private void add(Diagnostic diagnostic) {
    String color =
        switch (diagnostic.severity()) {
          case ERROR -> RED;
          case WARNING -> MAGENTA;
          case MESSAGE -> GREEN;
        };
    String severity = diagnostic.severity().name().toLowerCase(Locale.ROOT);
    String label = severity + "[" + diagnostic.code() + "]:";
    entry(diagnostic.span(), color, label, painted(BOLD, printable(diagnostic.message())));
    for (Diagnostic.Note note : diagnostic.notes()) {
      if (note.span().isKnown()) {
        entry(note.span(), CYAN, "note:", printable(note.message()));
      } else {
        line("  " + painted(CYAN, "note:") + " " + printable(note.message()));
      }
    }
  }

  private void entry(Span span, String color, String label, String message) {
    String place = span.isKnown() ? printable(span.toString()) : "gavel";
    line(painted(BOLD, place + ":") + " " + painted(color, label) + " " + message);
    String source = sources.at(span);
    if (source != null) {
      excerpt(source, span, color);
    }
  }

  private void excerpt(String source, Span span, String color) {
    int start = Math.min(Math.max(span.column() - 1, 0), source.length());
    int from = source.length() > WIDEST_EXCERPT ? Math.max(0, start - WIDEST_EXCERPT / 2) : 0;
    int to = Math.min(source.length(), from + WIDEST_EXCERPT);
    // Tabs stay, so that the caret lines up at any tab width.
    String indent = source.substring(from, start).replaceAll("[^\t]", " ");
    String mark = "^" + "~".repeat(Math.max(0, Math.min(span.length(), to - start) - 1));
    String number = String.format(Locale.ROOT, "%5d", span.line());
    line(painted(BLUE, number + " |") + " " + printable(source.substring(from, to)));
    line(painted(BLUE, " ".repeat(number.length()) + " |") + " " + indent + painted(color, mark));
  }

  private void line(String line) {
    text.append(line).append('\n');
  }

  private String painted(String color, String part) {
    return colored ? "\033[" + color + "m" + part + "\033[0m" : part;
  }

  /** A design's text must not steer the terminal. */
  private static String printable(String part) {
    return part.replaceAll("[\\p{Cc}&&[^\t\n]]", " ");
  }
}
