package dev.gavel.driver.console;

import dev.gavel.ir.source.SourceText;
import dev.gavel.ir.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The lines of the user's files, each file read when a diagnostic first points into it. */
public final class SourceLines {
  private final Path workingDirectory;
  private final Map<String, List<String>> files = new ConcurrentHashMap<>();

  public SourceLines(Path workingDirectory) {
    this.workingDirectory = workingDirectory;
  }

  /** Returns null if the place is not in a file that can be read. */
  public @Nullable String at(Span span) {
    if (!span.isInUserSource()) {
      return null;
    }
    List<String> lines = files.computeIfAbsent(span.file(), this::read);
    return span.line() <= lines.size() ? lines.get(span.line() - 1) : null;
  }

  private List<String> read(String name) {
    try {
      // A `line directive can name anything, and reading a pipe or a device may never end.
      Path file = workingDirectory.resolve(name);
      return Files.isRegularFile(file)
          ? List.of(SourceText.decode(Files.readAllBytes(file)).text().split("\n", -1))
          : List.of();
    } catch (IOException | InvalidPathException unreadable) {
      return List.of();
    }
  }
}
