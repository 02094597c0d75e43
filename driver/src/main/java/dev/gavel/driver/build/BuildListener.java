package dev.gavel.driver.build;

import dev.gavel.ir.diag.Diagnostic;

/** Hears what a build has to say, as it happens. */
public interface BuildListener {
  void diagnostic(Diagnostic diagnostic);

  /** A step that has begun or ended. */
  void progress(String line);

  /** The build now waits for {@code packageName}, with {@code done} of its packages behind it. */
  default void reached(String packageName, int done, int total) {}

  /** Text that was asked for, such as a dump, with its own line ends. */
  void output(String text);
}
