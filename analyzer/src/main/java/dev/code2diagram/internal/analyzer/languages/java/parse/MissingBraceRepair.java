package dev.code2diagram.internal.analyzer.languages.java.parse;

import dev.code2diagram.internal.analyzer.files.CommentAndLiteralMask;
import dev.code2diagram.internal.analyzer.languages.java.facts.FileFacts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Repairs a source file that lacks closing braces by inserting each one where the indentation shows
 * that its block ends.
 */
final class MissingBraceRepair {
  private record Opening(int line, int indent) {}

  private MissingBraceRepair() {}

  static String close(String source, List<FileFacts.Problem> problems) {
    String code = CommentAndLiteralMask.of(source);
    long missing = code.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
    String[] lines = source.split("\n", -1);
    String[] masked = code.split("\n", -1);
    Deque<Opening> open = new ArrayDeque<>();
    int indentOfStatement = -1;
    for (int at = 0; at < masked.length && missing > 0; at++) {
      String text = masked[at].strip();
      int indent = masked[at].length() - masked[at].stripLeading().length();
      if (text.startsWith("}") && open.size() > 1 && open.getFirst().indent() > indent) {
        problems.add(
            new FileFacts.Problem(open.pop().line(), "syntax error: this block is never closed"));
        lines[at] = "}" + lines[at];
        missing--;
      }
      indentOfStatement = indentOfStatement < 0 && !text.isEmpty() ? indent : indentOfStatement;
      for (int column = 0; column < text.length(); column++) {
        if (text.charAt(column) == '{') {
          open.push(new Opening(at + 1, indentOfStatement));
        } else if (text.charAt(column) == '}') {
          open.poll();
        }
      }
      indentOfStatement =
          text.endsWith(";") || text.endsWith("{") || text.endsWith("}") ? -1 : indentOfStatement;
    }
    return String.join("\n", lines);
  }
}
