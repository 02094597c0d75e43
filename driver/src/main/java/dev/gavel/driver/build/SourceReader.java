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

  SourceReader(BuildOptions options, Library library) {
    this.options = options;
    this.library = library;
  }

  static boolean isClassic(Path file) {
    return file.toString().endsWith(CLASSIC);
  }

  Source read(Path file, ClassicReader.Fixities fixities, Reporter reporter) {
    RecordedSources files = new RecordedSources(options.layout(), file, options.cppArguments());
    ReaderOptions reading = reading(files);
    var parsed =
        reporter.stage(
            "`" + file + "`",
            Span.NONE,
            log ->
                isClassic(file)
                    ? ClassicReader.read(file, reading, fixities, log)
                    : BsvReader.read(file, reading, log));
    return new Source(
        parsed.unit(), files.seen(), parsed.macrosConsulted().stream().sorted().toList());
  }

  String preprocess(Path file, Reporter reporter) {
    ReaderOptions reading =
        reading(new RecordedSources(options.layout(), file, options.cppArguments()));
    return reporter.stage("`" + file + "`", Span.NONE, log -> BsvReader.preprocess(file, reading));
  }

  private ReaderOptions reading(RecordedSources files) {
    Layout layout = options.layout();
    return new ReaderOptions(
        layout.workingDirectory(),
        layout.searchPath(),
        options.macros(),
        library.sources(),
        files,
        options.limits());
  }
}
