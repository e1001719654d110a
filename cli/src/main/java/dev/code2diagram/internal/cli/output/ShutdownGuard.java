package dev.code2diagram.internal.cli.output;

import java.io.IOException;
import java.util.concurrent.Semaphore;

/** While one is open, Ctrl-C and a plain kill wait, so that what is being written gets finished. */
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
      // The program is already stopping.
    }
  }
}
