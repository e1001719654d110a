package dev.code2diagram.internal.analyzer.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the text of the files that a run has read, since several stages search all sources. */
final class RecentTexts {
  /** Beyond this many characters in all, files are read again each time. */
  private static final long MOST_CHARACTERS = Runtime.getRuntime().maxMemory() / 32;

  private final Map<String, TextDecoder.Decoded> byPath = new ConcurrentHashMap<>();
  private final AtomicLong characters = new AtomicLong();

  /** Returns a file's text, or null if it is not kept and cannot be read. */
  TextDecoder.@Nullable Decoded get(
      String path, @Nullable Charset declared, Supplier<TextDecoder.@Nullable Decoded> read) {
    if (declared != null && !declared.equals(StandardCharsets.UTF_8)) {
      return read.get();
    }
    TextDecoder.Decoded text = byPath.get(path);
    if (text == null) {
      text = read.get();
      if (text != null && characters.addAndGet(text.text().length()) <= MOST_CHARACTERS) {
        byPath.put(path, text);
      }
    }
    return text;
  }
}
