package dev.gavel.driver.console;

import dev.gavel.driver.build.BuildListener;
import dev.gavel.ir.diag.Diagnostic;
import java.io.PrintWriter;
import java.nio.file.Path;

/** Prints diagnostics on one stream, and everything else on another. */
public final class Console implements BuildListener {
  private final PrintWriter out;
  private final DiagnosticPrinter printer;
  private final boolean quiet;

  public Console(PrintWriter out, PrintWriter err, Path workingDirectory, boolean quiet) {
    this.out = out;
    this.printer = new DiagnosticPrinter(err, workingDirectory);
    this.quiet = quiet;
  }

  @Override
  public void diagnostic(Diagnostic diagnostic) {
    out.flush();
    printer.print(diagnostic);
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
