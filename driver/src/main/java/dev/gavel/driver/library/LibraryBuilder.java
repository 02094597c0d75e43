package dev.gavel.driver.library;

import dev.gavel.driver.build.Build;
import dev.gavel.driver.build.BuildOptions;
import dev.gavel.driver.build.DeepStack;
import dev.gavel.driver.build.Layout;
import dev.gavel.driver.build.MessagePolicy;
import dev.gavel.driver.console.Console;
import dev.gavel.driver.store.Digests;
import dev.gavel.driver.store.OutputFiles;
import dev.gavel.frontend.declare.CheckOptions;
import dev.gavel.ir.source.InputLimits;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Compiles the standard library. The Maven build runs it with the source and target folders. */
public final class LibraryBuilder {
  private LibraryBuilder() {}

  public static void main(String[] folders) throws IOException {
    Path sources = Path.of(folders[0]).toAbsolutePath();
    Path target = Path.of(folders[1]).toAbsolutePath();
    for (Path earlier : filesIn(target)) {
      Files.delete(earlier);
    }
    boolean succeeded = compile(sources, target);
    byte[] id = Long.toString(buildId(target)).getBytes(StandardCharsets.US_ASCII);
    OutputFiles.write(target.resolve(Library.BUILD_ID_FILE), id);
    System.exit(succeeded ? 0 : 1);
  }

  private static boolean compile(Path sources, Path target) throws IOException {
    BuildOptions options =
        new BuildOptions(
            new Layout(sources, List.of(Path.of("")), target, null, null, List.of()),
            true,
            Map.of(),
            null,
            InputLimits.DEFAULT,
            CheckOptions.DEFAULT,
            null,
            new MessagePolicy(List.of(), List.of("ALL"), List.of()),
            Runtime.getRuntime().availableProcessors(),
            Set.of());
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    Build build =
        new Build(
            options,
            new Library(target, Library.OWN_FILES_ID, sources),
            new Console(err, err, sources, true));
    List<Path> files =
        filesIn(sources).stream()
            .filter(file -> Build.isSource(file.toString()))
            .map(sources::relativize)
            .toList();
    return DeepStack.call(() -> build.compile(files) != null);
  }

  /** A digest of the compiled library and of the classes of the compiler that is running. */
  private static long buildId(Path target) throws IOException {
    StringBuilder digests = new StringBuilder();
    for (Path file : filesIn(target)) {
      digests.append(Digests.of(Files.readAllBytes(file)));
    }
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      try (Stream<Path> files = Files.walk(Path.of(entry))) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          digests.append(Digests.of(Files.readAllBytes(file)));
        }
      }
    }
    return Digests.of(digests.toString());
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    Files.createDirectories(folder);
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
