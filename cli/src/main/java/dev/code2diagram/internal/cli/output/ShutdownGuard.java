package dev.code2diagram.internal.cli.output;

import java.io.IOException;
import java.util.concurrent.Semaphore;

/**
 * Delays the JVM's shutdown on Ctrl-C or SIGTERM until the guard is closed, so that files being
 * written are finished.
 */
final class ShutdownGuard implements AutoCloseable {
  private final Semaphore done = new Semaphore(0);
  private final Thread hook = new Thread(done::acquireUninterruptibly);

  ShutdownGuard() throws IOException {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException e) {
      throw new IOException("the program is stopping", e);
    }
  }

  @Override
  public void close() {
    done.release();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is already shutting down, so the hook cannot be removed.
    }
  }
}
