package dev.gavel.frontend.preprocess;

import dev.gavel.ir.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The lines of source that are not Unicode, whose characters were therefore a guess. */
public final class GuessedLines {
  private final Map<String, Set<Integer>> byFile = new HashMap<>();

  void add(String file, List<Integer> lines) {
    if (!lines.isEmpty()) {
      byFile.put(file, Set.copyOf(lines));
    }
  }

  public boolean isEmpty() {
    return byFile.isEmpty();
  }

  public boolean contains(Span span) {
    return byFile.getOrDefault(span.file(), Set.of()).contains(span.line());
  }
}
