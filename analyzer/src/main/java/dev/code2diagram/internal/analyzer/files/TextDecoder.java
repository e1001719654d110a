package dev.code2diagram.internal.analyzer.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * The one place where bytes become text. In order: a byte-order mark, the zero bytes of UTF-16, the
 * declared encoding, UTF-8, and last a guess, which is reported.
 */
public final class TextDecoder {
  static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern XML_ENCODING =
      Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

  private static final Pattern FOREIGN_WORD = Pattern.compile("[\\x80-\\xFF]{4}");

  private TextDecoder() {}

  record Decoded(String text, Optional<Charset> guess) {
    /** A stray NUL in a string literal is legal; many of them are not text. */
    boolean looksBinary() {
      return text.chars().filter(c -> c < '\t').count() * 50 > text.length();
    }
  }

  /** The charset of that name, if this Java has it. */
  public static Optional<Charset> charset(String name) {
    try {
      return Optional.of(Charset.forName(name.strip()));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  static @Nullable Charset declaredInXml(byte[] bytes) {
    Matcher found =
        XML_ENCODING.matcher(
            new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
    return found.find() ? charset(found.group(1)).orElse(null) : null;
  }

  static Decoded decode(byte[] bytes, @Nullable Charset declared) {
    Charset marked = marked(bytes);
    if (marked != null) {
      return new Decoded(tidy(new String(bytes, marked)), Optional.empty());
    }
    // Any even number of bytes is valid UTF-16, so declaring it proves nothing that the marks above
    // did not.
    boolean trusted = declared != null && !declared.name().startsWith("UTF-");
    Optional<String> text =
        Optional.ofNullable(trusted ? declared : null)
            .flatMap(charset -> strictly(bytes, charset))
            .or(() -> strictly(bytes, UTF_8));
    if (text.isPresent()) {
      return new Decoded(tidy(text.get()), Optional.empty());
    }
    Charset guess = guess(bytes);
    return new Decoded(tidy(new String(bytes, guess)), Optional.of(guess));
  }

  private static @Nullable Charset marked(byte[] bytes) {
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
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(at -> bytes[at] == (byte) mark[at]);
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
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
    if (lenient.chars().filter(c -> c >= 0x80).count() > 4 * damaged) {
      return UTF_8;
    }
    var detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    return Optional.ofNullable(detector.getDetectedCharset())
        .flatMap(TextDecoder::charset)
        .filter(charset -> strictly(bytes, charset).isPresent())
        // Greek and Cyrillic come in whole words, accents one or two at a time.
        .filter(
            charset ->
                !charset.canEncode()
                    || charset.newEncoder().maxBytesPerChar() > 1
                    || FOREIGN_WORD.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).find())
        .orElse(WESTERN);
  }

  /** Drops byte-order marks and DOS's end-of-file mark, and makes every line end {@code \n}. */
  private static String tidy(String text) {
    String tidy = text.replace("\r\n", "\n").replace('\r', '\n').replace("\uFEFF", "");
    return tidy.endsWith("\u001A") ? tidy.substring(0, tidy.length() - 1) : tidy;
  }
}
