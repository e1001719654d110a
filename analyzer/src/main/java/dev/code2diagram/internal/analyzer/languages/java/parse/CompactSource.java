package dev.code2diagram.internal.analyzer.languages.java.parse;

import dev.code2diagram.internal.analyzer.files.CommentAndLiteralMask;

/**
 * Shortens a Java source before it is parsed, and keeps every token on its line. JavaParser makes
 * several objects for each blank, and reads comments slowly, so this saves about a fifth of its
 * time.
 */
final class CompactSource {
  private static final String PUNCTUATION = "(){}[];,\n";

  private CompactSource() {}

  /**
   * Returns the text without needless blanks, plain comments, and the block tags of doc comments.
   */
  static String of(String text) {
    var kept = new StringBuilder(text.length());
    char[] characters = text.toCharArray();
    int copied = 0;
    int at = 0;
    while (at < characters.length) {
      char character = characters[at];
      int end = at + 1;
      if (character == ' ' || character == '\t') {
        while (end < characters.length && (characters[end] == ' ' || characters[end] == '\t')) {
          end++;
        }
        boolean isNeeded =
            at > 0
                && end < characters.length
                && !isPunctuation(characters[at - 1])
                && !isPunctuation(characters[end]);
        if (!isNeeded || end > at + 1) {
          kept.append(characters, copied, at - copied + (isNeeded ? 1 : 0));
          copied = end;
        }
      } else if (character == '/' || character == '"' || character == '\'') {
        end = Math.max(end, CommentAndLiteralMask.endOfCommentOrLiteral(text, at));
        if (character == '/' && end > at + 1) {
          kept.append(characters, copied, at - copied).append(shortened(text.substring(at, end)));
          copied = end;
        }
      }
      at = end;
    }
    return kept.append(characters, copied, characters.length - copied).toString();
  }

  private static boolean isPunctuation(char character) {
    return PUNCTUATION.indexOf(character) >= 0;
  }

  private static String shortened(String comment) {
    if (comment.startsWith("//")) {
      return comment.startsWith("///") ? comment : "";
    } else if (comment.length() < "/**/".length() || !comment.endsWith("*/")) {
      return comment;
    }
    int cut = comment.startsWith("/**") ? JavadocSummary.endOfDescription(comment) : "/*".length();
    if (cut == comment.length()) {
      return comment;
    }
    var rest = new StringBuilder(comment.substring(0, cut)).append(' ');
    for (int at = comment.indexOf('\n', cut); at >= 0; at = comment.indexOf('\n', at + 1)) {
      rest.append('\n');
    }
    return rest.append("*/").toString();
  }
}
