package dev.gavel.frontend.eval.primitive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gavel.frontend.eval.HostValue;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.source.Span;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** A {@code Handle}: a file that the design has opened during elaboration. */
final class FileHandle extends HostValue {
  private final String name;
  private final Span openedAt;
  private @Nullable BufferedReader reader;
  private @Nullable Writer writer;
  private @Nullable Thunk buffering;

  private FileHandle(String name, Span openedAt) {
    this.name = name;
    this.openedAt = openedAt;
  }

  /** The mode is "r", "w" or "a". */
  static FileHandle open(Path directory, String name, String mode, Span site) {
    FileHandle file = new FileHandle(name, site);
    try {
      Path path = directory.resolve(name);
      if (mode.equals("r")) {
        file.reader = new BufferedReader(new InputStreamReader(Files.newInputStream(path), UTF_8));
      } else {
        StandardOpenOption start =
            mode.equals("a") ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING;
        file.writer = Files.newBufferedWriter(path, StandardOpenOption.CREATE, start);
      }
    } catch (IOException | InvalidPathException failure) {
      throw EvaluationFault.CANNOT_OPEN_FILE.error(site, name, describe(failure));
    }
    return file;
  }

  @Override
  public CompileError cannotChoose(Span site) {
    return EvaluationFault.FILE_CHOSEN_AT_RUN_TIME.error(site);
  }

  Span openedAt() {
    return openedAt;
  }

  CompileError fault(String operation, IOException failure, Span site) {
    return EvaluationFault.FILE_OPERATION.error(site, operation, name, describe(failure));
  }

  private static String describe(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    return failure instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(failure.getMessage());
  }

  boolean query(String question) throws IOException {
    if (question.equals("open")) {
      return reader != null || writer != null;
    }
    requireOpen();
    return switch (question) {
      case "readable" -> reader != null;
      case "writable" -> writer != null;
      default -> isAtEnd();
    };
  }

  int readChar() throws IOException {
    requireMore();
    return reader().read();
  }

  /** Stops one character past {@code longest}, since a line may have no end. */
  String readLine(int longest) throws IOException {
    requireMore();
    StringBuilder line = new StringBuilder();
    for (int c = reader().read(); c >= 0 && c != '\n'; c = reader().read()) {
      if (line.append((char) c).length() > longest) {
        break;
      }
    }
    boolean endsInReturn = !line.isEmpty() && line.charAt(line.length() - 1) == '\r';
    return line.substring(0, line.length() - (endsInReturn ? 1 : 0));
  }

  void write(String text) throws IOException {
    writer().write(text);
  }

  void flush() throws IOException {
    writer().flush();
  }

  /** Returns the mode last set, or {@code initial}. It is remembered but changes nothing. */
  Thunk buffering(Thunk initial) throws IOException {
    requireOpen();
    return buffering == null ? initial : buffering;
  }

  void setBuffering(Thunk mode) throws IOException {
    requireOpen();
    buffering = mode;
  }

  void close() throws IOException {
    if (reader != null) {
      reader.close();
      reader = null;
    }
    if (writer != null) {
      Writer closing = writer;
      writer = null;
      closing.close();
    }
  }

  private boolean isAtEnd() throws IOException {
    BufferedReader source = reader();
    source.mark(1);
    boolean atEnd = source.read() < 0;
    source.reset();
    return atEnd;
  }

  private void requireMore() throws IOException {
    if (isAtEnd()) {
      throw new IOException("all of it has been read");
    }
  }

  private void requireOpen() throws IOException {
    if (reader == null && writer == null) {
      throw new IOException("it has been closed");
    }
  }

  private BufferedReader reader() throws IOException {
    requireOpen();
    if (reader == null) {
      throw new IOException("it is not open for reading");
    }
    return reader;
  }

  private Writer writer() throws IOException {
    requireOpen();
    if (writer == null) {
      throw new IOException("it is not open for writing");
    }
    return writer;
  }
}
