package dev.gavel.driver.build;

import dev.gavel.ir.diag.Diagnostic;

/** Hears what a build has to say, as it happens. */
public interface BuildListener {
  void diagnostic(Diagnostic diagnostic);

  /** A step that has begun or ended. */
  void progress(String line);

  /** Text that was asked for, such as a dump, with its own line ends. */
  void output(String text);
}
