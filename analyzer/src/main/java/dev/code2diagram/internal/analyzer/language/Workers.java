package dev.code2diagram.internal.analyzer.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs work on all cores, on threads whose stacks suit deeply nested generated code. */
public final class Workers {
  /** Reserved, not used, until some source needs it. */
  private static final long STACK_BYTES = 256L << 20;

  private Workers() {}

  /** The results in the order of the items, however the threads were scheduled. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    var next = new AtomicInteger();
    List<FutureTask<Boolean>> tasks = new ArrayList<>();
    for (int core = 0;
        core < Math.min(items.size(), Runtime.getRuntime().availableProcessors());
        core++) {
      var task =
          new FutureTask<>(
              () -> {
                for (int at = next.getAndIncrement();
                    at < items.size();
                    at = next.getAndIncrement()) {
                  results.set(at, work.apply(items.get(at)));
                }
                return true;
              });
      var thread = new Thread(null, task, "code2diagram-" + core, STACK_BYTES);
      thread.setDaemon(true);
      thread.start();
      tasks.add(task);
    }
    tasks.forEach(Workers::await);
    return results;
  }

  /** Runs one piece of work on such a thread. */
  public static <R> R deeply(Supplier<R> work) {
    return map(List.of(work), Supplier::get).get(0);
  }

  private static void await(FutureTask<Boolean> task) {
    try {
      task.get();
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
