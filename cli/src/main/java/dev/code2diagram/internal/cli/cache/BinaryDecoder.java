package dev.code2diagram.internal.cli.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers and strings that {@link BinaryEncoder} wrote. Corrupt input fails quickly with
 * a {@link RuntimeException}.
 */
final class BinaryDecoder {
  static final int UTF8 = 0;
  static final int CHARS = 1;
  static final int FIRST_REPEAT = 2;

  /**
   * Strings up to this length are deduplicated in memory. Names recur in thousands of cache
   * entries, but sentences do not.
   */
  private static final int MAX_DEDUPLICATED_LENGTH = 100;

  /**
   * Recently read strings, indexed by hash. A collision overwrites the older string, which makes
   * this several times faster than interning.
   */
  private static final @Nullable String[] RECENT = new String[1 << 17];

  private final List<String> strings = new ArrayList<>();
  private final byte[] bytes;
  private int at;

  BinaryDecoder(byte[] bytes) {
    this.bytes = bytes;
  }

  long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[at++];
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** Reads a number of elements, and rejects it if the remaining bytes cannot hold that many. */
  int count() {
    long count = number();
    if (count < 0 || count > bytes.length - at) {
      throw new IllegalArgumentException("A count beyond the end");
    }
    return (int) count;
  }

  String string() {
    int form = (int) number();
    if (form >= FIRST_REPEAT) {
      return strings.get(form - FIRST_REPEAT);
    }
    int length = count();
    String text;
    if (form == UTF8) {
      text = new String(bytes, at, length, UTF_8);
      at += length;
    } else {
      var chars = new StringBuilder(length);
      while (chars.length() < length) {
        chars.append((char) number());
      }
      text = chars.toString();
    }
    text = length <= MAX_DEDUPLICATED_LENGTH ? deduplicated(text) : text;
    strings.add(text);
    return text;
  }

  private static String deduplicated(String text) {
    int slot = text.hashCode() & (RECENT.length - 1);
    String known = RECENT[slot];
    if (known != null && known.equals(text)) {
      return known;
    }
    RECENT[slot] = text;
    return text;
  }
}
