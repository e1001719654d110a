package dev.code2diagram.internal.analyzer.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Decodes the bytes of every file that is read as text. It tries, in order, a byte-order mark, the
 * zero bytes of UTF-16, the declared encoding and UTF-8. As a last resort it guesses the encoding,
 * and the guess is reported.
 */
public final class TextDecoder {
  static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern XML_ENCODING =
      Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

  private static final Pattern PYTHON_ENCODING =
      Pattern.compile("(?:\\h*+(?:#.*+)?\\R)?\\h*+#.*?coding[:=]\\h*+([\\w.-]++)");
  private static final Pattern FOREIGN_WORD = Pattern.compile("[\\x80-\\xFF]{4}");

  /** A file is binary if it has more than one control character in this many characters. */
  private static final int CHARACTERS_PER_CONTROL = 50;

  /**
   * A file is damaged UTF-8, and not another charset, if it has more than this many non-ASCII
   * characters for each invalid one.
   */
  private static final int NON_ASCII_PER_DAMAGED = 4;

  private static final int DECLARATION_BYTES = 200;

  private TextDecoder() {}

  /**
   * The text of a file.
   *
   * @param guess the encoding, if it had to be guessed
   * @param looksBinary whether it has too many control characters to be text. A stray NUL in a
   *     string literal is legal, so a few are allowed.
   */
  record Decoded(String text, Optional<Charset> guess, boolean looksBinary) {
    Decoded(String text, Optional<Charset> guess) {
      this(
          text,
          guess,
          text.indexOf('\0') >= 0
              && text.chars().filter(c -> c < '\t').count() * CHARACTERS_PER_CONTROL
                  > text.length());
    }
  }

  /** Returns the charset of this name, or empty if the running JVM does not have it. */
  public static Optional<Charset> charset(String name) {
    try {
      return Optional.of(Charset.forName(name.strip()));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  static @Nullable Charset declaredInXml(byte[] bytes) {
    Matcher found = XML_ENCODING.matcher(head(bytes));
    return found.find() ? charset(found.group(1)).orElse(null) : null;
  }

  /** Returns the encoding that a Python file names in one of its first two lines (PEP 263). */
  static @Nullable Charset declaredInPython(byte[] bytes) {
    Matcher found = PYTHON_ENCODING.matcher(head(bytes));
    if (!found.lookingAt()) {
      return null;
    }
    // Python writes "latin-1" and "euc_jp" where Java has "latin1" and "euc-jp".
    String name = found.group(1);
    return Stream.of(
            name, name.replace('_', '-'), name.replaceAll("[-_]", ""), name.replace("cp", "ms"))
        .flatMap(spelling -> charset(spelling).stream())
        .findFirst()
        .orElse(null);
  }

  static Decoded decode(byte[] bytes, @Nullable Charset declared) {
    Charset marked = charsetFromFirstBytes(bytes);
    if (marked != null) {
      return new Decoded(tidy(new String(bytes, marked)), Optional.empty());
    }
    // A declared UTF encoding is ignored. Almost any even number of bytes is valid UTF-16, and real
    // UTF-16 was already recognised above.
    boolean trusted = declared != null && !declared.name().startsWith("UTF-");
    Optional<String> text =
        Optional.ofNullable(trusted ? declared : null)
            .flatMap(charset -> decodeStrictly(bytes, charset))
            .or(() -> decodeStrictly(bytes, UTF_8));
    if (text.isPresent()) {
      return new Decoded(tidy(text.get()), Optional.empty());
    }
    Charset guess = guess(bytes);
    return new Decoded(tidy(new String(bytes, guess)), Optional.of(guess));
  }

  private static @Nullable Charset charsetFromFirstBytes(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    if (bytes.length >= 4
        && (bytes[0] == 0) == (bytes[2] == 0)
        && (bytes[1] == 0) == (bytes[3] == 0)
        && (bytes[0] == 0) != (bytes[1] == 0)) {
      return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return null;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int at = 0; at < mark.length; at++) {
      if (at >= bytes.length || bytes[at] != (byte) mark[at]) {
        return false;
      }
    }
    return true;
  }

  private static Optional<String> decodeStrictly(byte[] bytes, Charset charset) {
    String quick = new String(bytes, charset);
    if (quick.indexOf('\uFFFD') < 0) {
      return Optional.of(quick);
    }
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private static Charset guess(byte[] bytes) {
    String lenient = new String(bytes, UTF_8);
    long damaged = lenient.chars().filter(c -> c == '\uFFFD').count();
    if (lenient.chars().filter(c -> c >= 0x80).count() > NON_ASCII_PER_DAMAGED * damaged) {
      return UTF_8;
    }
    var detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    return Optional.ofNullable(detector.getDetectedCharset())
        .flatMap(TextDecoder::charset)
        .filter(charset -> decodeStrictly(bytes, charset).isPresent())
        // Accept a single-byte charset only if non-ASCII bytes form whole words, as in Greek or
        // Cyrillic. Western accents come one or two at a time.
        .filter(
            charset ->
                !charset.canEncode()
                    || charset.newEncoder().maxBytesPerChar() > 1
                    || FOREIGN_WORD.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).find())
        .orElse(WESTERN);
  }

  /** Drops byte-order marks and DOS's end-of-file mark, and makes every line end {@code \n}. */
  private static String tidy(String text) {
    String lines = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    String tidy = lines.replace("\uFEFF", "");
    return tidy.endsWith("\u001A") ? tidy.substring(0, tidy.length() - 1) : tidy;
  }

  /** Returns the start of a file, where an encoding is declared, with one character for a byte. */
  private static String head(byte[] bytes) {
    return new String(
        bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
  }
}
