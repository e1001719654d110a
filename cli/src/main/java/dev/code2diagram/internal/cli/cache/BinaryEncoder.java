package dev.code2diagram.internal.cli.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Writes the numbers and strings that {@link BinaryDecoder} reads. A repeated string is written as
 * a reference to its first occurrence.
 */
final class BinaryEncoder {
  private static final int MAX_BYTES_OF_NUMBER = 10;

  private final Map<String, Integer> strings = new HashMap<>();
  private byte[] bytes = new byte[4096];
  private int size;

  /** Writes a variable-length integer, seven bits per byte and the lowest bits first. */
  void number(long value) {
    reserve(MAX_BYTES_OF_NUMBER);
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
      // UTF-8 cannot encode an unpaired surrogate, so such a string is written char by char.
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
