package dev.code2diagram.internal.cli.serve;

import java.util.function.Supplier;

/**
 * Detects changes to files by polling. Unlike the operating system's notifications, polling works
 * on network and container mounts, and for any number of folders.
 */
public final class PollingWatcher {
  private static final long MIN_PAUSE_MILLIS = 300;

  /**
   * The pause is this many times as long as a poll took, so that polling a large repository takes
   * at most a fifth of the time.
   */
  private static final int PAUSE_TO_POLL_RATIO = 4;

  private final Supplier<Object> state;
  private Object seen;

  /**
   * Creates a watcher.
   *
   * @param state returns a value that stays equal as long as the watched files do not change
   */
  public PollingWatcher(Supplier<Object> state) {
    this.state = state;
    this.seen = state.get();
  }

  /**
   * Blocks until something has changed and the changes have stopped, as at the end of a save or a
   * checkout.
   */
  public void awaitChange() throws InterruptedException {
    Object before = seen;
    long pause = MIN_PAUSE_MILLIS;
    while (true) {
      Thread.sleep(pause);
      long start = System.nanoTime();
      Object now = state.get();
      pause =
          Math.max(MIN_PAUSE_MILLIS, PAUSE_TO_POLL_RATIO * (System.nanoTime() - start) / 1_000_000);
      if (now.equals(seen) && !now.equals(before)) {
        return;
      }
      seen = now;
    }
  }
}
