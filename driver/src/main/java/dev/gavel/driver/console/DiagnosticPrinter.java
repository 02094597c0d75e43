package dev.gavel.driver.console;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.source.Span;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints diagnostics in the GNU style that editors understand, with the source line marked. */
final class DiagnosticPrinter {
  /** Of a longer line, only this much around the place is shown. */
  private static final int WIDEST_EXCERPT = 160;

  private final PrintWriter out;
  private final Path workingDirectory;
  private final Map<String, List<String>> sources = new HashMap<>();

  DiagnosticPrinter(PrintWriter out, Path workingDirectory) {
    this.out = out;
    this.workingDirectory = workingDirectory;
  }

  void print(Diagnostic diagnostic) {
    String severity = diagnostic.severity().name().toLowerCase(Locale.ROOT);
    entry(diagnostic.span(), severity + "[" + diagnostic.code() + "]", diagnostic.message());
    for (Diagnostic.Note note : diagnostic.notes()) {
      if (note.span().isKnown()) {
        entry(note.span(), "note", note.message());
      } else {
        out.println("  note: " + note.message());
      }
    }
    out.flush();
  }

  private void entry(Span span, String label, String message) {
    out.println((span.isKnown() ? span.toString() : "gavel") + ": " + label + ": " + message);
    if (span.isInUserSource()) {
      List<String> lines = sources.computeIfAbsent(span.file(), this::read);
      if (span.line() <= lines.size()) {
        excerpt(lines.get(span.line() - 1), span);
      }
    }
  }

  private void excerpt(String line, Span span) {
    int start = Math.min(Math.max(span.column() - 1, 0), line.length());
    int from = line.length() > WIDEST_EXCERPT ? Math.max(0, start - WIDEST_EXCERPT / 2) : 0;
    int to = Math.min(line.length(), from + WIDEST_EXCERPT);
    // Tabs stay, so that the caret lines up at any tab width.
    String indent = line.substring(from, start).replaceAll("[^\t]", " ");
    int length = Math.max(1, Math.min(span.length(), to - start));
    String number = String.format(Locale.ROOT, "%5d", span.line());
    out.println(number + " | " + line.substring(from, to).replaceAll("[\\p{Cntrl}&&[^\t]]", " "));
    out.println(" ".repeat(number.length()) + " | " + indent + "^" + "~".repeat(length - 1));
  }

  private List<String> read(String file) {
    try {
      byte[] bytes = Files.readAllBytes(workingDirectory.resolve(file));
      return new String(bytes, StandardCharsets.UTF_8).lines().toList();
    } catch (IOException | InvalidPathException unreadable) {
      return List.of();
    }
  }
}
