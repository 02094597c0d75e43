package dev.gavel.driver.build;

import dev.gavel.driver.library.Library;
import dev.gavel.frontend.bsv.BsvReader;
import dev.gavel.frontend.classic.ClassicReader;
import dev.gavel.frontend.preprocess.ReaderOptions;
import dev.gavel.frontend.syntax.CompilationUnit;
import dev.gavel.ir.source.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads a source file of either syntax. */
final class SourceReader {
  static final String BSV = ".bsv";
  static final String CLASSIC = ".bs";

  /** A package, with the files and macros that reading it depended on. */
  record Source(CompilationUnit unit, Map<Path, Long> inputs, List<String> macros) {}

  private final BuildOptions options;
  private final Library library;
  private final Reporter reporter;

  SourceReader(BuildOptions options, Library library, Reporter reporter) {
    this.options = options;
    this.library = library;
    this.reporter = reporter;
  }

  Source read(Path file, ClassicReader.Fixities fixities) {
    ReaderOptions reading = reading();
    var parsed =
        reporter.stage(
            "`" + file + "`",
            Span.NONE,
            log ->
                file.toString().endsWith(CLASSIC)
                    ? ClassicReader.read(file, reading, fixities, log)
                    : BsvReader.read(file, reading, log));
    Map<Path, Long> inputs = new java.util.LinkedHashMap<>();
    for (Path read : parsed.filesRead()) {
      Path resolved = options.layout().resolve(read);
      try {
        inputs.put(
            resolved,
            dev.gavel.driver.store.Digests.of(java.nio.file.Files.readAllBytes(resolved)));
      } catch (java.io.IOException e) {
        throw dev.gavel.ir.diag.DriverFault.CANNOT_READ.error(
            Span.NONE, read, dev.gavel.driver.store.OutputFiles.reason(e));
      }
    }
    return new Source(parsed.unit(), inputs, List.copyOf(options.macros().keySet()));
  }

  String preprocess(Path file) {
    ReaderOptions reading = reading();
    return reporter.stage("`" + file + "`", Span.NONE, log -> BsvReader.preprocess(file, reading));
  }

  private ReaderOptions reading() {
    Layout layout = options.layout();
    return new ReaderOptions(
        layout.workingDirectory(), layout.searchPath(), options.macros(), library.sources());
  }
}
