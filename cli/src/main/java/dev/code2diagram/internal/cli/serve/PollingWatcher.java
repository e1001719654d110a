package dev.code2diagram.internal.cli.serve;

import java.util.function.Supplier;

/**
 * Notices changes by looking again and again. Unlike the system's notifications, that works on
 * network and container mounts, and in any number of folders.
 */
public final class PollingWatcher {
  private static final long LEAST_PAUSE_MILLIS = 300;

  /** So that looking takes at most a fifth of the time in a large repository. */
  private static final int PAUSE_FOR_WORK = 4;

  private final Supplier<Object> state;
  private Object seen;

  /** The state is equal for as long as nothing changes. */
  public PollingWatcher(Supplier<Object> state) {
    this.state = state;
    this.seen = state.get();
  }

  /** Returns when something has changed and then come to rest, as after a save or a checkout. */
  public void awaitChange() throws InterruptedException {
    Object before = seen;
    long pause = LEAST_PAUSE_MILLIS;
    while (true) {
      Thread.sleep(pause);
      long start = System.nanoTime();
      Object now = state.get();
      pause =
          Math.max(LEAST_PAUSE_MILLIS, PAUSE_FOR_WORK * (System.nanoTime() - start) / 1_000_000);
      if (now.equals(seen) && !now.equals(before)) {
        return;
      }
      seen = now;
    }
  }
}
