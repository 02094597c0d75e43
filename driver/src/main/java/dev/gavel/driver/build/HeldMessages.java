package dev.gavel.driver.build;

import dev.gavel.ir.diag.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps what one job says until its turn, so that output is the same for any number of jobs. */
final class HeldMessages implements BuildListener {
  private final List<Consumer<BuildListener>> held = new ArrayList<>();
  private @Nullable BuildListener target;

  /** Passes on what is held, and from now on each message as it comes. */
  synchronized void releaseTo(BuildListener listener) {
    target = listener;
    held.forEach(message -> message.accept(listener));
    held.clear();
  }

  @Override
  public void diagnostic(Diagnostic diagnostic) {
    pass(listener -> listener.diagnostic(diagnostic));
  }

  @Override
  public void progress(String line) {
    pass(listener -> listener.progress(line));
  }

  @Override
  public void output(String text) {
    pass(listener -> listener.output(text));
  }

  private synchronized void pass(Consumer<BuildListener> message) {
    if (target == null) {
      held.add(message);
    } else {
      message.accept(target);
    }
  }
}
