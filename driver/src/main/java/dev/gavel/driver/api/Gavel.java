package dev.gavel.driver.api;

import dev.gavel.driver.build.Build;
import dev.gavel.driver.build.BuildListener;
import dev.gavel.driver.cli.CompileCommand;
import dev.gavel.driver.cli.Main;
import dev.gavel.driver.console.DiagnosticText;
import dev.gavel.driver.console.SourceLines;
import dev.gavel.driver.packages.PackageFile;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.source.Span;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Runs Gavel inside a Java program. Any number of threads may call it at once. It never exits the
 * JVM, prints nothing of its own accord, and ignores variables such as {@code BSC_OPTIONS}.
 */
public final class Gavel {
  private Gavel() {}

  /**
   * Compiles one source file as the command line would, writing the same files.
   *
   * @param folder what relative paths are relative to
   * @param arguments the flags and the file, as in {@code List.of("-verilog", "-u", "Top.bsv")}
   * @throws IllegalArgumentException if the arguments make no sense; a fault in the design is never
   *     an exception
   */
  public static Compilation compile(Path folder, List<String> arguments) {
    Path absolute = folder.toAbsolutePath();
    Collector collector = new Collector(absolute);
    Build.Result result = CompileCommand.runEmbedded(arguments, absolute, collector);
    Map<String, Path> modules = new LinkedHashMap<>();
    for (PackageFile compiled : result == null ? List.<PackageFile>of() : result.userPackages()) {
      compiled
          .provenance()
          .modules()
          .forEach((name, module) -> modules.put(name, compiled.locate(module.file()).normalize()));
    }
    return new Compilation(result != null, collector.messages, modules);
  }

  /**
   * Runs any command line, such as a link or {@code lint}, and returns its exit status.
   *
   * @param folder what relative paths are relative to
   * @param out receives standard output, and is flushed but not closed
   * @param err receives standard error, likewise
   */
  public static int run(Path folder, List<String> arguments, Writer out, Writer err) {
    return Main.run(
        arguments, folder.toAbsolutePath(), Map.of(), new PrintWriter(out), new PrintWriter(err));
  }

  /** Keeps the diagnostics of a build, and drops the rest of what it says. */
  private static final class Collector implements BuildListener {
    final List<Message> messages = Collections.synchronizedList(new ArrayList<>());
    private final Path folder;
    private final SourceLines sources;

    Collector(Path folder) {
      this.folder = folder;
      this.sources = new SourceLines(folder);
    }

    @Override
    public void diagnostic(Diagnostic diagnostic) {
      Span span = diagnostic.span();
      messages.add(
          new Message(
              switch (diagnostic.severity()) {
                case ERROR -> Message.Severity.ERROR;
                case WARNING -> Message.Severity.WARNING;
                case MESSAGE -> Message.Severity.MESSAGE;
              },
              diagnostic.code(),
              span.isInUserSource()
                  ? Optional.of(
                      new Message.Place(folder.resolve(span.file()), span.line(), span.column()))
                  : Optional.empty(),
              diagnostic.message(),
              DiagnosticText.of(diagnostic, sources, false)));
    }

    @Override
    public void progress(String line) {}

    @Override
    public void output(String text) {}
  }
}
