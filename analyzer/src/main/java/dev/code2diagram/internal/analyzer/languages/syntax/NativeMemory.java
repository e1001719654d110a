package dev.code2diagram.internal.analyzer.languages.syntax;

import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads memory that native code owns. JNA wraps a range of addresses in a buffer, after which each
 * read is plain Java, with no call into native code.
 */
final class NativeMemory {
  private static final int WINDOW_BITS = 30;
  private static final int WINDOW_SIZE = 1 << WINDOW_BITS;

  /** A window reaches this far into the next, so that no value lies across its end. */
  private static final int OVERLAP = Long.BYTES;

  private final Map<Long, ByteBuffer> windows = new HashMap<>();
  private long currentIndex = -1;
  private ByteBuffer current = ByteBuffer.allocate(0);

  long longAt(long address) {
    return windowOf(address).getLong((int) address & (WINDOW_SIZE - 1));
  }

  int intAt(long address) {
    return windowOf(address).getInt((int) address & (WINDOW_SIZE - 1));
  }

  int unsignedShortAt(long address) {
    return windowOf(address).getChar((int) address & (WINDOW_SIZE - 1));
  }

  int unsignedByteAt(long address) {
    return Byte.toUnsignedInt(windowOf(address).get((int) address & (WINDOW_SIZE - 1)));
  }

  private ByteBuffer windowOf(long address) {
    long index = address >>> WINDOW_BITS;
    if (index != currentIndex) {
      current = windows.computeIfAbsent(index, NativeMemory::wrap);
      currentIndex = index;
    }
    return current;
  }

  private static ByteBuffer wrap(long index) {
    return new Pointer(index << WINDOW_BITS)
        .getByteBuffer(0, WINDOW_SIZE + OVERLAP)
        .order(ByteOrder.nativeOrder());
  }
}
