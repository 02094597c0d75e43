package dev.gavel.frontend.preprocess;

import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.SourceText;
import dev.gavel.ir.source.Span;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds and reads source files. */
public final class SourceLoader {
  private final ReaderOptions options;
  private final GuessedLines guessedLines = new GuessedLines();

  public SourceLoader(ReaderOptions options) {
    this.options = options;
  }

  /** Of the files read so far. */
  public GuessedLines guessedLines() {
    return guessedLines;
  }

  Cursor open(Path path, Span at) {
    return Cursor.ofFile(read(path, at), path, displayName(path));
  }

  /** Reads {@code path}, blaming {@code at} if that fails. */
  public String read(Path path, Span at) {
    String text = find(path, at);
    if (text == null) {
      throw DriverFault.CANNOT_READ.error(at, displayName(path), "it is missing or not readable");
    }
    return text;
  }

  private @Nullable String find(Path path, Span at) {
    try {
      byte[] bytes = options.files().read(options.workingDirectory().resolve(path));
      if (bytes == null) {
        return null;
      }
      SourceText source = SourceText.decode(bytes);
      guessedLines.add(displayName(path), source.guessedLines());
      return source.text();
    } catch (IOException e) {
      throw DriverFault.CANNOT_READ.error(at, displayName(path), String.valueOf(e.getMessage()));
    }
  }

  /** Looks along the search path, then in the working directory, then beside the includer. */
  Cursor openInclude(String name, Path includer, Span at) {
    Set<Path> candidates = new LinkedHashSet<>();
    try {
      for (Path folder : options.includePath()) {
        candidates.add(folder.resolve(name));
      }
      candidates.add(Path.of(name));
      candidates.add(includer.resolveSibling(name));
    } catch (InvalidPathException e) {
      throw SyntaxFault.INCLUDE_NOT_FOUND.error(at, name);
    }
    for (Path candidate : candidates) {
      Path path = candidate.startsWith(".") ? candidate.normalize() : candidate;
      String text = find(path, at);
      if (text != null) {
        return Cursor.ofFile(text, path, displayName(path));
      }
    }
    throw SyntaxFault.INCLUDE_NOT_FOUND
        .error(at, name)
        .withNote(
            "it is not beside this file, in the working directory or on the search path (-p)");
  }

  /** What positions call the file. */
  public String displayName(Path path) {
    Path root = options.libraryRoot();
    if (root != null) {
      Path library = absolute(root);
      Path file = absolute(path);
      if (file.startsWith(library)) {
        return Span.LIBRARY_PREFIX + library.relativize(file);
      }
    }
    return path.toString();
  }

  private Path absolute(Path path) {
    return options.workingDirectory().resolve(path).normalize();
  }
}
