package dev.code2diagram.internal.cli.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Writes the numbers and strings that {@link BinaryDecoder} reads. A string is spelled out only
 * once.
 */
final class BinaryEncoder {
  private final Map<String, Integer> strings = new HashMap<>();
  private byte[] bytes = new byte[4096];
  private int size;

  /** Seven bits a byte, the lowest first. */
  void number(long value) {
    reserve(10);
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
  }

  void string(String text) {
    Integer known = strings.putIfAbsent(text, strings.size());
    if (known != null) {
      number(BinaryDecoder.FIRST_REPEAT + (long) known);
      return;
    }
    byte[] utf8 = text.getBytes(UTF_8);
    if (new String(utf8, UTF_8).equals(text)) {
      number(BinaryDecoder.UTF8);
      number(utf8.length);
      reserve(utf8.length);
      System.arraycopy(utf8, 0, bytes, size, utf8.length);
      size += utf8.length;
    } else {
      // UTF-8 cannot hold half a surrogate pair.
      number(BinaryDecoder.CHARS);
      number(text.length());
      text.chars().forEach(this::number);
    }
  }

  byte[] bytes() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (bytes.length - size < more) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
    }
  }
}
