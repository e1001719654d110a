package dev.code2diagram.internal.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Runs work in parallel, on threads with stacks large enough to parse deeply nested generated code.
 * An exception from the work reaches the caller unwrapped.
 */
public final class Workers {
  /**
   * The stack size of a worker thread. The memory is only reserved, and is not used until a deeply
   * nested source file needs it.
   */
  private static final long STACK_BYTES = 256L << 20;

  private Workers() {}

  /**
   * Applies a function to all items on all cores, and returns the results in the order of the
   * items.
   */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    var next = new AtomicInteger();
    Supplier<Boolean> worker =
        () -> {
          try {
            for (int at = next.getAndIncrement(); at < items.size(); at = next.getAndIncrement()) {
              results.set(at, work.apply(items.get(at)));
            }
            return true;
          } finally {
            // After a failure, the other threads start nothing new.
            next.set(items.size());
          }
        };
    IntStream.range(0, Math.min(items.size(), Runtime.getRuntime().availableProcessors()))
        .mapToObj(core -> start(worker))
        .toList()
        .forEach(Workers::await);
    return results;
  }

  /** Runs one piece of work on a thread with a large stack, and waits for its result. */
  public static <R> R runWithLargeStack(Supplier<R> work) {
    return startInBackground(work).get();
  }

  /**
   * Starts one piece of work in the background, and returns a supplier that waits for its result.
   */
  public static <R> Supplier<R> startInBackground(Supplier<R> work) {
    FutureTask<R> task = start(work);
    return () -> await(task);
  }

  private static <R> FutureTask<R> start(Supplier<R> work) {
    var task = new FutureTask<>(work::get);
    var thread = new Thread(null, task, "code2diagram", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private static <R> R await(FutureTask<R> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
