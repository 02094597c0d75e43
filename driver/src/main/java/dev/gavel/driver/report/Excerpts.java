package dev.gavel.driver.report;

import dev.gavel.driver.console.SourceLines;
import dev.gavel.ir.source.Span;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Collects the lines of source that a page shows. */
final class Excerpts {
  private static final int LONGEST = 400;
  private static final Pattern END = Pattern.compile("\\bend(rule|method)\\b");
  private static final Pattern NEXT =
      Pattern.compile("^\\s*(rule|method|interface|endinterface|endmodule|endrules)\\b");

  private final SourceLines source;
  private final Map<String, Map<Integer, String>> lines = new TreeMap<>();

  Excerpts(SourceLines source) {
    this.source = source;
  }

  Map<String, Map<Integer, String>> lines() {
    return lines;
  }

  /** Returns null for a place outside the user's source. */
  Report.@Nullable Place line(Span span) {
    if (!span.isInUserSource()) {
      return null;
    }
    take(span, span.line());
    return new Report.Place(span.file(), span.line(), span.line());
  }

  /** A rule or method. The compiler keeps only where it starts, so its end is found by keyword. */
  Report.@Nullable Place definition(Span start, int nextStart) {
    if (!start.isInUserSource()) {
      return null;
    }
    int last = start.line();
    String text = take(start, last);
    while (text != null
        && !END.matcher(text).find()
        && last + 1 < Math.min(nextStart, start.line() + LONGEST)) {
      text = read(start, last + 1);
      if (text == null || NEXT.matcher(text).find()) {
        break;
      }
      take(start, ++last);
    }
    return new Report.Place(start.file(), start.line(), last);
  }

  private @Nullable String take(Span inFile, int line) {
    String text = read(inFile, line);
    if (text != null) {
      lines.computeIfAbsent(inFile.file(), file -> new TreeMap<>()).put(line, text);
    }
    return text;
  }

  private @Nullable String read(Span inFile, int line) {
    return source.at(new Span(inFile.file(), line, 1, 0));
  }
}
