package dev.gavel.driver.build;

import dev.gavel.ir.diag.InternalCompilerError;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs work on a large stack: the stages recurse as deep as the design's longest chain. */
public final class DeepStack {
  /** Only address space; pages are taken as they are used. */
  static final long STACK_BYTES = 2L << 30;

  private DeepStack() {}

  /** Returns what {@code work} returns, or throws what it throws. */
  public static <T> T call(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    new Thread(null, task, "gavel", STACK_BYTES).start();
    return resultOf(task);
  }

  static <T> T resultOf(Future<T> task) {
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw new InternalCompilerError(String.valueOf(e.getCause()), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InternalCompilerError("interrupted", e);
    }
  }
}
