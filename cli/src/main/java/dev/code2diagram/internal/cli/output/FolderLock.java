package dev.code2diagram.internal.cli.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Semaphore;

/**
 * A lock that lets only one run at a time write to a folder. The operating system releases it when
 * the process dies, so it is never stale.
 */
final class FolderLock implements AutoCloseable {
  private static final String FILE_NAME = ".code2diagram-lock";

  /**
   * A file lock belongs to the whole process, so this semaphore separates two runs in the same JVM.
   */
  private static final Semaphore IN_THIS_PROCESS = new Semaphore(1);

  private final FileChannel channel;

  FolderLock(Path folder, Runnable beforeWaiting) throws IOException {
    IN_THIS_PROCESS.acquireUninterruptibly();
    FileChannel opened = null;
    try {
      opened =
          FileChannel.open(
              folder.resolve(FILE_NAME),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              LinkOption.NOFOLLOW_LINKS);
      if (opened.tryLock() == null) {
        beforeWaiting.run();
        opened.lock();
      }
      channel = opened;
    } catch (IOException e) {
      IN_THIS_PROCESS.release();
      if (opened != null) {
        opened.close();
      }
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      IN_THIS_PROCESS.release();
    }
  }
}
