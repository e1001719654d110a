package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Random;

/** Damages a text at random, in the ways that editors, merges and truncated downloads do. */
final class TextMutator {
  private static final List<String> PIECES =
      List.of(
          "{",
          "}",
          "(",
          ")",
          "[",
          "]",
          "<",
          ">",
          "</",
          "\"",
          "'",
          "`",
          "\\",
          "\\u",
          "${",
          "$",
          "#",
          "@",
          "&",
          "*",
          ":",
          ": ",
          "- ",
          ";",
          ",",
          ".",
          "..",
          "/",
          "/*",
          "--",
          "=",
          "\n",
          "\t",
          "\0",
          " ",
          "é",
          "\uD83D\uDE00",
          "null",
          "-1",
          "1e999",
          "99999999999999999999",
          "<<<<<<< ours\n",
          "---\n",
          "!!x ",
          "? ",
          "{}",
          "[]",
          "\"\"");

  private TextMutator() {}

  static String of(String original, Random random) {
    var text = new StringBuilder(original);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 8 : 80));
      int lineStart = text.lastIndexOf("\n", from - 1) + 1;
      int lineEnd = Math.max(lineStart, text.indexOf("\n", from) + 1);
      String[] words = text.toString().split("[^\\w.]+", -1);
      String word = words[random.nextInt(words.length)];
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(12)) {
        case 0 -> text.setLength(from);
        case 1 -> text.delete(from, to);
        case 2 -> text.insert(from, text.substring(from, to).repeat(1 + random.nextInt(40)));
        case 3 -> text.delete(lineStart, lineEnd);
        case 4 -> text.insert(lineStart, text.substring(lineStart, lineEnd));
        case 5 -> text.insert(from, piece.repeat(3000));
        case 6, 7 -> text.insert(from, piece);
        default -> {
          // Replacing one word often keeps the text well-formed, so the damage gets past the
          // parser.
          int at = Math.max(0, text.indexOf(word, random.nextBoolean() ? 0 : from));
          String with =
              random.nextInt(4) == 0
                  ? ""
                  : random.nextInt(4) == 0 ? piece : words[random.nextInt(words.length)];
          text.replace(at, at + word.length(), with);
        }
      }
    }
    // An edit may have parted a surrogate pair, which no file can hold.
    return new String(text.toString().getBytes(UTF_8), UTF_8);
  }
}
