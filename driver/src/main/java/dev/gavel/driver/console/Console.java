package dev.gavel.driver.console;

import dev.gavel.driver.build.BuildListener;
import dev.gavel.ir.diag.Diagnostic;
import java.io.PrintWriter;
import java.nio.file.Path;

/** Prints diagnostics on one stream, and everything else on another. */
public final class Console implements BuildListener {
  private final PrintWriter out;
  private final PrintWriter err;
  private final SourceLines sources;
  private final boolean quiet;
  private final DiagnosticStyle style;

  /** Makes a console whose diagnostics are plain. */
  public Console(PrintWriter out, PrintWriter err, Path workingDirectory, boolean quiet) {
    this(out, err, new SourceLines(workingDirectory), quiet, DiagnosticStyle.PLAIN);
  }

  private Console(
      PrintWriter out, PrintWriter err, SourceLines sources, boolean quiet, DiagnosticStyle style) {
    this.out = out;
    this.err = err;
    this.sources = sources;
    this.quiet = quiet;
    this.style = style;
  }

  public Console styled(DiagnosticStyle changed) {
    return new Console(out, err, sources, quiet, changed);
  }

  @Override
  public void diagnostic(Diagnostic diagnostic) {
    out.flush();
    err.print(
        style == DiagnosticStyle.JSON
            ? DiagnosticJson.of(diagnostic, sources) + "\n"
            : DiagnosticText.of(diagnostic, sources, style == DiagnosticStyle.COLOR));
    err.flush();
  }

  @Override
  public void progress(String line) {
    if (!quiet) {
      out.println(line);
    }
  }

  @Override
  public void output(String text) {
    out.print(text);
    out.flush();
  }
}
