package dev.gavel.driver.build;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on a fixed number of deep stacks. With a limit of one there are no threads, and a job
 * runs when its result is asked for.
 */
final class Workers implements AutoCloseable {
  private final @Nullable ExecutorService pool;

  Workers(int limit) {
    this.pool = limit == 1 ? null : Executors.newFixedThreadPool(limit, Worker::new);
  }

  /** Does work that nothing waits for, if there is a thread to do it on. */
  void offer(Runnable work) {
    if (pool != null) {
      pool.execute(work);
    }
  }

  <T> Job<T> start(Supplier<T> work) {
    return startAfter(List.of(), work);
  }

  <T> Job<T> startAfter(List<? extends Job<?>> earlier, Supplier<T> work) {
    Job<T> job = new Job<>(work);
    ExecutorService threads = pool;
    if (threads != null) {
      CompletableFuture<?>[] results = new CompletableFuture<?>[earlier.size()];
      for (int i = 0; i < results.length; i++) {
        Job<?> awaited = earlier.get(i);
        results[i] = awaited.result;
      }
      // The job keeps its own outcome, and a pool that has closed wants no more.
      var unused = CompletableFuture.allOf(results).whenComplete((x, y) -> threads.execute(job));
    }
    return job;
  }

  /** Lets started jobs end, so that none is writing a file when the build returns. */
  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
      try {
        pool.awaitTermination(Long.MAX_VALUE, TimeUnit.DAYS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Work that is done once, by whichever thread reaches it first. */
  final class Job<T> implements Runnable {
    private final Supplier<T> work;
    private final AtomicBoolean claimed = new AtomicBoolean();
    private final CompletableFuture<T> result = new CompletableFuture<>();

    private Job(Supplier<T> work) {
      this.work = work;
    }

    @Override
    public void run() {
      if (claimed.compareAndSet(false, true)) {
        try {
          result.complete(work.get());
        } catch (RuntimeException | Error failure) {
          result.completeExceptionally(failure);
        }
      }
    }

    /** Returns what the work returns, or throws what it throws. */
    T await() {
      // A worker that only waited could leave the pool with no thread for this job.
      if (pool == null || Thread.currentThread() instanceof Worker) {
        run();
      }
      return DeepStack.resultOf(result);
    }
  }

  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(null, work, "gavel worker", DeepStack.STACK_BYTES);
    }
  }
}
