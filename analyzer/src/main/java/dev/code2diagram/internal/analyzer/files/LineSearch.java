package dev.code2diagram.internal.analyzer.files;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the lines of a text that contain any of a few words, in one pass. It spares a scan of a
 * whole repository from splitting every file and trying a regular expression on every line.
 */
public final class LineSearch {
  private static final int CHARACTER_BITS = 7;
  private static final int CHARACTER_MASK = (1 << CHARACTER_BITS) - 1;

  private final List<String> words;

  /** For each pair of characters, whether a word may start with it. */
  private final boolean[] isStart = new boolean[1 << (2 * CHARACTER_BITS)];

  /** A line without its line break. The first has the number 1. */
  public record Line(int number, String text) {}

  /** Takes words of at least two characters, without line breaks. */
  public LineSearch(List<String> words) {
    this.words = List.copyOf(words);
    words.forEach(word -> isStart[pair(word.charAt(0), word.charAt(1))] = true);
  }

  /** Returns the lines that contain a word, given a text whose lines end with {@code \n}. */
  public List<Line> in(String text) {
    List<Line> lines = new ArrayList<>();
    char[] characters = text.toCharArray();
    int number = 1;
    int lineStart = 0;
    for (int at = 0; at < characters.length - 1; at++) {
      if (characters[at] == '\n') {
        number++;
        lineStart = at + 1;
      } else if (isStart[pair(characters[at], characters[at + 1])] && hasWordAt(text, at)) {
        int lineBreak = text.indexOf('\n', at);
        int end = lineBreak < 0 ? text.length() : lineBreak;
        lines.add(new Line(number, text.substring(lineStart, end)));
        at = end - 1;
      }
    }
    return lines;
  }

  public static List<Line> allOf(String text) {
    List<Line> lines = new ArrayList<>();
    text.lines().forEach(line -> lines.add(new Line(lines.size() + 1, line)));
    return lines;
  }

  private boolean hasWordAt(String text, int at) {
    for (String word : words) {
      if (text.startsWith(word, at)) {
        return true;
      }
    }
    return false;
  }

  private static int pair(char first, char second) {
    return ((first & CHARACTER_MASK) << CHARACTER_BITS) | (second & CHARACTER_MASK);
  }
}
