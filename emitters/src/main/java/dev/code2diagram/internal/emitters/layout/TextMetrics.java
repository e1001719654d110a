package dev.code2diagram.internal.emitters.layout;

import dev.code2diagram.internal.emitters.layout.scene.Font;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import dev.code2diagram.internal.support.BundledResources;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Measures and wraps text using a bundled table of glyph widths, so that a layout never depends on
 * installed fonts.
 */
public final class TextMetrics {
  private static final int UNITS_PER_EM = 1000;
  private static final int UNKNOWN_GLYPH_WIDTH = 1050;
  private static final int EMOJI_WIDTH = 1300;
  private static final int[][] REGULAR_AND_BOLD = load();

  private TextMetrics() {}

  /**
   * Returns the font size at which a text still fits its bounds in Excalidraw's handwriting font,
   * which is as wide as our bold font.
   */
  public static double handwritingFontSize(TextBlock text) {
    if (text.font().bold()) {
      return text.font().size();
    }
    double widest =
        text.lines().stream().mapToDouble(line -> widthInEms(line, true)).max().orElse(0);
    return Math.min(text.font().size() - 1, Math.floor(4 * text.bounds().width() / widest) / 4);
  }

  static double width(String text, Font font) {
    return Math.ceil(widthInEms(text, font.bold()) * font.size() - 1e-9) + 2;
  }

  private static double widthInEms(String text, boolean bold) {
    int[] table = REGULAR_AND_BOLD[bold ? 1 : 0];
    long units = 0;
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      int c = text.codePointAt(at);
      boolean isEmoji = c >= 0x1F000 || (c >= 0x2600 && c < 0x2C00);
      int fallback = isEmoji ? EMOJI_WIDTH : UNKNOWN_GLYPH_WIDTH;
      units += c < table.length ? table[c] : fallback;
    }
    return (double) units / UNITS_PER_EM;
  }

  /**
   * Wraps text to a width, preferring to break at spaces, then at camel-case boundaries and
   * punctuation, then anywhere. Text beyond the last line is replaced by "…".
   */
  static List<String> wrap(String text, Font font, double width, int mostLines) {
    List<String> lines = new ArrayList<>();
    String rest = oneLine(text);
    while (!rest.isEmpty()) {
      if (width(rest, font) <= width) {
        lines.add(rest);
        break;
      }
      boolean last = lines.size() == mostLines - 1;
      int limit = fittingLength(rest, font, last ? width - width("…", font) : width);
      int space = rest.lastIndexOf(' ', limit);
      // A word is cut only when it is too long for a line of its own.
      boolean atSpace =
          space > 0
              && (space > limit / 2
                  || width(rest.substring(space + 1).replaceFirst(" .*", ""), font) <= width);
      int end = atSpace ? space : breakPoint(rest, limit);
      lines.add(
          last
              ? rest.substring(0, end).replaceFirst("[\\s,.:;(-]+$", "") + "…"
              : rest.substring(0, end).strip());
      rest = last ? "" : rest.substring(end).strip();
    }
    return lines;
  }

  /**
   * Replaces each run of white space and control characters with one space. Control characters have
   * no place in a label, and XML forbids most of them.
   */
  static String oneLine(String text) {
    return text.chars().allMatch(c -> c >= ' ' && c < 0x7F) && !text.contains("  ")
        ? text.strip()
        : text.replaceAll("[\\s\\p{Cc}\\p{Cs}\\u2028\\u2029\\uFFFE\\uFFFF]+", " ").strip();
  }

  private static int fittingLength(String text, Font font, double width) {
    int end = text.offsetByCodePoints(0, 1);
    while (end < text.length()
        && width(text.substring(0, text.offsetByCodePoints(end, 1)), font) <= width) {
      end = text.offsetByCodePoints(end, 1);
    }
    return end;
  }

  private static int breakPoint(String text, int limit) {

    for (int at = Math.min(limit, text.length() - 1); at > limit / 4; at--) {
      if (Words.startsCamelCaseWord(text, at) || ".-_/:".indexOf(text.charAt(at - 1)) >= 0) {
        return at;
      }
    }
    return limit;
  }

  private static int[][] load() {
    return BundledResources.text(TextMetrics.class, "glyph-widths.txt")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> Stream.of(line.split(" ", -1)).mapToInt(Integer::parseInt).toArray())
        .toArray(int[][]::new);
  }
}
