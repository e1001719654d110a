package dev.code2diagram.internal.analyzer.languages.java.parse;

import dev.code2diagram.internal.analyzer.files.CommentAndLiteralMask;
import dev.code2diagram.internal.analyzer.languages.java.facts.FileFacts;
import dev.code2diagram.internal.support.English;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Estimates in one pass what a source text would cost JavaParser. The parser's memory grows with
 * the number of tokens and its stack with the nesting of brackets. Its time doubles with each
 * nested callback, meaning a block inside a statement such as {@code run(() -> {…});}, because it
 * scans such a block twice to decide what kind of statement it is in.
 */
final class ParseCostEstimate {
  static final int MAX_TOKENS = 8_000_000;
  static final int MAX_BRACKET_DEPTH = 5_000;

  /** The limit on tokens that the parser scans repeatedly, which amounts to a few seconds. */
  private static final double MAX_RESCANNED_TOKENS = 30_000_000;

  /** The deepest nesting of callbacks that is kept in a file that exceeds the limit. */
  private static final int MAX_CALLBACKS_KEPT = 12;

  private final String text;
  private final long[] tokensByCallbacks = new long[64];
  private long tokens;
  private int deepest;
  private int lineOfCut;

  /** The kind of the current statement, judged by what has been seen of it outside parentheses. */
  private enum StatementKind {
    UNKNOWN,
    CREATION,
    /** An assignment, {@code return} or {@code throw}, which the parser scans only once. */
    PLAIN
  }

  private record Block(StatementKind around, int parentheses, boolean isCallback) {}

  ParseCostEstimate(String text) {
    this.text = text;
    scan(Integer.MAX_VALUE, new StringBuilder());
  }

  /**
   * Returns the reason why the text is too large or too deeply nested to parse at all, if it is.
   */
  Optional<FileFacts.Problem> exceededLimit() {
    if (tokens > MAX_TOKENS) {
      return Optional.of(
          new FileFacts.Problem(0, "more than " + English.count(MAX_TOKENS, "token")));
    }
    if (deepest > MAX_BRACKET_DEPTH) {
      String reason = "brackets nested more than " + English.number(MAX_BRACKET_DEPTH) + " deep";
      return Optional.of(new FileFacts.Problem(0, reason));
    }
    return Optional.empty();
  }

  /**
   * Returns the text, with its innermost callbacks blanked out if they would take too long to
   * parse.
   */
  String affordableText(List<FileFacts.Problem> problems) {
    double repeated = 0;
    for (int callbacks = 1; callbacks < tokensByCallbacks.length; callbacks++) {
      repeated += Math.scalb((double) tokensByCallbacks[callbacks], callbacks);
      if (repeated > MAX_RESCANNED_TOKENS) {
        // Stay well below the limit, since a repository with one such file probably has more.
        int kept = Math.max(1, Math.min(callbacks - 1, MAX_CALLBACKS_KEPT));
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

  /**
   * Counts tokens and nesting, and blanks out in {@code copy} whatever is nested in more than
   * {@code kept} callbacks.
   */
  private void scan(int kept, StringBuilder copy) {
    Deque<Block> blocks = new ArrayDeque<>();
    StatementKind form = StatementKind.UNKNOWN;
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
        case ';' -> form = parentheses == 0 ? StatementKind.UNKNOWN : form;
        case '=' -> form = parentheses == 0 ? StatementKind.PLAIN : form;
        case 'n', 'r', 't' -> form = parentheses == 0 ? afterWord(at, form) : form;
        case '{' -> {
          boolean isCallback =
              parentheses > 0 ? form != StatementKind.PLAIN : form == StatementKind.CREATION;
          blocks.push(new Block(form, parentheses, isCallback));
          cutFrom = isCallback && callbacks == kept ? at + 1 : cutFrom;
          callbacks += isCallback ? 1 : 0;
          deepest = Math.max(deepest, ++brackets);
          form = StatementKind.UNKNOWN;
          parentheses = 0;
        }
        case '}' -> {
          Block block =
              blocks.isEmpty() ? new Block(StatementKind.UNKNOWN, 0, false) : blocks.pop();
          brackets = Math.max(0, brackets - 1 - parentheses);
          callbacks -= block.isCallback() ? 1 : 0;
          if (block.isCallback() && callbacks == kept) {
            cut(copy, cutFrom, at);
          }
          parentheses = block.parentheses();
          form = parentheses > 0 ? block.around() : StatementKind.UNKNOWN;
        }
        default -> {}
      }
    }
    if (callbacks > kept) {
      cut(copy, cutFrom, text.length());
    }
  }

  private StatementKind afterWord(int at, StatementKind before) {
    if (before == StatementKind.PLAIN || isWord(at, "return") || isWord(at, "throw")) {
      return StatementKind.PLAIN;
    }
    return isWord(at, "new") ? StatementKind.CREATION : before;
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
