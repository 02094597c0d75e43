package dev.gavel.frontend.preprocess;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where sources and included files come from. A build uses it to learn all that it depends on. */
public interface SourceFiles {
  /** The file system. A file that cannot be read counts as absent. */
  SourceFiles DISK = new Disk();

  /** The content of a file, or null if there is no such file. */
  byte @Nullable [] read(Path resolved) throws IOException;

  /** See {@link #DISK}. */
  final class Disk implements SourceFiles {
    private Disk() {}

    @Override
    public byte @Nullable [] read(Path resolved) throws IOException {
      return Files.isRegularFile(resolved) && Files.isReadable(resolved)
          ? Files.readAllBytes(resolved)
          : null;
    }
  }
}
