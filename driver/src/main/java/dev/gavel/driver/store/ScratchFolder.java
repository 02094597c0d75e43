package dev.gavel.driver.store;

import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder that is removed, with all in it, when it is closed. */
public record ScratchFolder(Path path) implements AutoCloseable {
  public static ScratchFolder create() {
    try {
      return new ScratchFolder(Files.createTempDirectory("gavel"));
    } catch (IOException e) {
      throw DriverFault.CANNOT_WRITE.error(Span.NONE, "a temporary folder", OutputFiles.reason(e));
    }
  }

  @Override
  public void close() {
    try (Stream<Path> files = Files.walk(path)) {
      files.sorted(Comparator.reverseOrder()).forEach(OutputFiles::delete);
    } catch (IOException e) {
      throw DriverFault.CANNOT_WRITE.error(Span.NONE, path, OutputFiles.reason(e));
    }
  }
}
