package dev.gavel.frontend.preprocess;

import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds and reads source files. */
public final class SourceLoader {
  private final ReaderOptions options;

  public SourceLoader(ReaderOptions options) {
    this.options = options;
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
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\ufeff") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw SyntaxFault.NOT_UTF8.error(new Span(displayName(path), 1, 1, 0));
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
    throw SyntaxFault.INCLUDE_NOT_FOUND.error(at, name);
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
