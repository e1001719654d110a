package dev.code2diagram.internal.analyzer.languages.java.parse;

import dev.code2diagram.internal.analyzer.files.CommentAndLiteralMask;
import dev.code2diagram.internal.analyzer.languages.java.facts.FileFacts;
import dev.code2diagram.internal.support.English;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * What a text would cost JavaParser, found in one pass. Its memory grows with the tokens, its stack
 * with the brackets, and its time doubles with each callback: a block inside a statement such as
 * {@code run(() -> {…});}, which it looks through twice before it decides what the statement is.
 */
final class ParseCostEstimate {
  static final int MOST_TOKENS = 8_000_000;
  static final int MOST_BRACKETS = 5_000;

  /** Tokens looked through again: some seconds' worth. */
  private static final double MOST_REPEATED = 30_000_000;

  private final String text;
  private final long[] tokensByCallbacks = new long[64];
  private long tokens;
  private int deepest;
  private int lineOfCut;

  /** What a statement has shown of itself outside parentheses. */
  private enum Form {
    UNKNOWN,
    CREATION,
    /** It assigns, returns or throws, and so is looked through once. */
    PLAIN
  }

  private record Block(Form around, int parentheses, boolean isCallback) {}

  ParseCostEstimate(String text) {
    this.text = text;
    scan(Integer.MAX_VALUE, new StringBuilder());
  }

  /** Why none of the text should be parsed. */
  Optional<FileFacts.Problem> excess() {
    String reason =
        tokens > MOST_TOKENS
            ? "more than " + English.count(MOST_TOKENS, "token")
            : deepest > MOST_BRACKETS
                ? "brackets nested more than " + English.number(MOST_BRACKETS) + " deep"
                : "";
    return reason.isEmpty() ? Optional.empty() : Optional.of(new FileFacts.Problem(0, reason));
  }

  /** The text with its innermost callbacks emptied, if they would take too long. */
  String affordable(List<FileFacts.Problem> problems) {
    double repeated = 0;
    for (int callbacks = 1; callbacks < tokensByCallbacks.length; callbacks++) {
      repeated += Math.scalb((double) tokensByCallbacks[callbacks], callbacks);
      if (repeated > MOST_REPEATED) {
        // Well short of the limit, since a file like this is likely to have company.
        int kept = Math.max(1, Math.min(callbacks - 1, 12));
        var cut = new StringBuilder(text);
        scan(kept, cut);
        if (lineOfCut > 0) {
          problems.add(
              new FileFacts.Problem(
                  lineOfCut,
                  "lambdas and anonymous classes nested more than " + kept + " deep are not read"));
        }
        return cut.toString();
      }
    }
    return text;
  }

  /** Counts, and blanks in the copy what lies inside more callbacks than those kept. */
  private void scan(int kept, StringBuilder copy) {
    Deque<Block> blocks = new ArrayDeque<>();
    Form form = Form.UNKNOWN;
    int parentheses = 0;
    int brackets = 0;
    int callbacks = 0;
    int cutFrom = 0;
    boolean inWord = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean continues = inWord;
      inWord = isWordPart(c);
      if (continues && inWord) {
        continue;
      }
      tokens++;
      tokensByCallbacks[Math.min(callbacks, tokensByCallbacks.length - 1)] += c > ' ' ? 1 : 0;
      switch (c) {
        case '/', '"', '\'' ->
            at = Math.max(at, CommentAndLiteralMask.endOfCommentOrLiteral(text, at) - 1);
        case '(', '[' -> {
          parentheses++;
          deepest = Math.max(deepest, ++brackets);
        }
        case ')', ']' -> {
          brackets -= parentheses > 0 ? 1 : 0;
          parentheses = Math.max(0, parentheses - 1);
        }
        case ';' -> form = parentheses == 0 ? Form.UNKNOWN : form;
        case '=' -> form = parentheses == 0 ? Form.PLAIN : form;
        case 'n', 'r', 't' -> form = parentheses == 0 ? afterWord(at, form) : form;
        case '{' -> {
          boolean isCallback = parentheses > 0 ? form != Form.PLAIN : form == Form.CREATION;
          blocks.push(new Block(form, parentheses, isCallback));
          cutFrom = isCallback && callbacks == kept ? at + 1 : cutFrom;
          callbacks += isCallback ? 1 : 0;
          deepest = Math.max(deepest, ++brackets);
          form = Form.UNKNOWN;
          parentheses = 0;
        }
        case '}' -> {
          Block block = blocks.isEmpty() ? new Block(Form.UNKNOWN, 0, false) : blocks.pop();
          brackets = Math.max(0, brackets - 1 - parentheses);
          callbacks -= block.isCallback() ? 1 : 0;
          if (block.isCallback() && callbacks == kept) {
            cut(copy, cutFrom, at);
          }
          parentheses = block.parentheses();
          form = parentheses > 0 ? block.around() : Form.UNKNOWN;
        }
        default -> {}
      }
    }
    if (callbacks > kept) {
      cut(copy, cutFrom, text.length());
    }
  }

  private Form afterWord(int at, Form before) {
    if (before == Form.PLAIN || isWord(at, "return") || isWord(at, "throw")) {
      return Form.PLAIN;
    }
    return isWord(at, "new") ? Form.CREATION : before;
  }

  private boolean isWord(int at, String word) {
    int end = at + word.length();
    return text.startsWith(word, at) && end < text.length() && !isWordPart(text.charAt(end));
  }

  private static boolean isWordPart(char c) {
    return c >= 'a'
        ? c <= 'z' || c > '~'
        : c >= 'A' ? c <= 'Z' || c == '_' : (c >= '0' && c <= '9') || c == '$';
  }

  private void cut(StringBuilder copy, int from, int to) {
    CommentAndLiteralMask.blank(copy, from, to);
    lineOfCut = lineOfCut > 0 ? lineOfCut : (int) text.substring(0, from).lines().count();
  }
}
