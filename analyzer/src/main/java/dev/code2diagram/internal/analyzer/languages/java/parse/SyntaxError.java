package dev.code2diagram.internal.analyzer.languages.java.parse;

import com.github.javaparser.JavaToken;
import com.github.javaparser.Position;
import com.github.javaparser.Problem;
import com.github.javaparser.TokenRange;
import dev.code2diagram.internal.analyzer.files.CommentAndLiteralMask;
import dev.code2diagram.internal.analyzer.languages.java.facts.FileFacts;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The position of a syntax error, with the means to cut the faulty code out so that the rest can be
 * parsed.
 *
 * @param lexical whether the error arose while the text was being split into tokens
 */
record SyntaxError(int line, int offset, boolean lexical, boolean atEnd) {
  private static final Pattern LEXICAL =
      Pattern.compile("Lexical error at line (\\d+), column (\\d+)");

  private static final Pattern TYPE_HEADER =
      Pattern.compile(
          "([^{;]*?)(?:public\\s+)?(?:(?:abstract|final|static)\\s+)*(?<![\\w$.])(?:class|interface|enum)\\s+[\\p{L}\\p{N}_$]+([^{;]*)\\{");

  /**
   * Locates a problem that the parser reported.
   *
   * @param parse returns the problems of a given text, and is used to search for an error that has
   *     no position
   */
  static SyntaxError of(Problem problem, String source, Function<String, List<Problem>> parse) {
    Matcher lexical = LEXICAL.matcher(problem.getMessage());
    boolean atEnd =
        problem.getMessage().contains("Found <EOF>")
            || problem.getMessage().contains("Encountered: <EOF>");
    if (lexical.lookingAt()) {
      var position =
          new Position(Integer.parseInt(lexical.group(1)), Integer.parseInt(lexical.group(2)));
      return new SyntaxError(position.line, offsetOf(position, source), true, atEnd);
    }
    if (problem.getLocation().isEmpty()) {
      return search(
          source,
          start -> parse.apply(start).stream().anyMatch(found -> found.getLocation().isEmpty()));
    }
    Position position =
        problem
            .getLocation()
            .map(SyntaxError::offendingToken)
            .flatMap(JavaToken::getRange)
            .map(range -> range.begin)
            .orElse(Position.HOME);
    return new SyntaxError(position.line, offsetOf(position, source), false, atEnd);
  }

  /**
   * Returns the problem to report. The parser's own message is not used, because it lists dozens of
   * expected tokens and quotes the source, which may hold a secret.
   */
  FileFacts.Problem problem() {
    return new FileFacts.Problem(
        line,
        atEnd ? "syntax error: the file ends in the middle of a declaration" : "syntax error");
  }

  /**
   * Returns the source with the statement or member that holds the error blanked out. Line numbers
   * do not change.
   */
  String cutFrom(String source) {
    String code = CommentAndLiteralMask.of(source);
    var cut = new StringBuilder(source);
    if (atEnd) {
      CommentAndLiteralMask.blank(cut, startOfStatement(code, code.length()), code.length());
      long unclosed =
          code.chars().filter(c -> c == '{').count() - code.chars().filter(c -> c == '}').count();
      return cut + "}".repeat((int) Math.max(0, unclosed));
    }
    if (lexical) {
      // A lexical error is most often an unclosed quote, which has swallowed the rest of its line.
      int end = source.indexOf('\n', offset);
      int start =
          Math.max(
              source.lastIndexOf('\n', offset - 1) + 1,
              startOfStatement(code, Math.min(offset, code.length())));
      CommentAndLiteralMask.blank(cut, start, end < 0 ? source.length() : end);
    } else {
      int start = startOfStatement(code, offset);
      int end = endOfStatement(code, offset);
      Matcher type = TYPE_HEADER.matcher(code).region(start, end);
      if (type.lookingAt() && !(type.group(1) + type.group(2)).isBlank()) {
        // For an error in a class's header, blank only that part and keep the class's body.
        int part =
            type.group(1).isBlank() || (offset > type.start(2) && !type.group(2).isBlank()) ? 2 : 1;
        CommentAndLiteralMask.blank(cut, type.start(part), type.end(part));
      } else {
        CommentAndLiteralMask.blank(
            cut,
            start,
            code.substring(start, end).isBlank() ? Math.min(code.length(), end + 1) : end);
      }
    }
    return cut.toString();
  }

  /** Returns the offset after the brace that closes the one at {@code open}. */
  static int afterBlock(String code, int open) {
    int depth = 0;
    for (int at = open; at < code.length(); at++) {
      depth += code.charAt(at) == '{' ? 1 : code.charAt(at) == '}' ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return code.length();
  }

  private static int startOfStatement(String code, int offset) {
    int start = offset;
    while (start > 0 && ";{}".indexOf(code.charAt(start - 1)) < 0) {
      start--;
    }
    return start;
  }

  private static int endOfStatement(String code, int offset) {
    for (int at = offset; at < code.length(); at++) {
      char c = code.charAt(at);
      if (c == '{') {
        return afterBlock(code, at);
      } else if (c == ';' || c == '}') {
        return c == ';' ? at + 1 : at;
      }
    }
    return code.length();
  }

  /**
   * Returns the token that caused a problem. The problem's range starts one token earlier, at the
   * last one that was understood.
   */
  private static JavaToken offendingToken(TokenRange range) {
    JavaToken token = range.getBegin();
    Optional<JavaToken> next = token.getNextToken();
    while (next.isPresent()) {
      token = next.get();
      next = token.getCategory().isWhitespaceOrComment() ? token.getNextToken() : Optional.empty();
    }
    return token;
  }

  private static int offsetOf(Position position, String source) {
    int start = 0;
    for (int line = 1; line < position.line; line++) {
      int end = source.indexOf('\n', start);
      start = end < 0 ? source.length() : end + 1;
    }
    return Math.max(0, Math.min(source.length(), start + position.column - 1));
  }

  /**
   * Locates an error by binary search for the first statement at which a prefix of the source fails
   * to parse.
   */
  private static SyntaxError search(String source, Predicate<String> fails) {
    String code = CommentAndLiteralMask.of(source);
    int[] ends =
        IntStream.range(0, code.length())
            .filter(at -> ";{}".indexOf(code.charAt(at)) >= 0)
            .toArray();
    int low = 0;
    for (int high = ends.length - 1; low < high; ) {
      int middle = (low + high) / 2;
      if (fails.test(source.substring(0, ends[middle] + 1))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    int offset = ends.length == 0 ? 0 : ends[low];
    offset -= offset > 0 && code.charAt(offset) == '}' && code.charAt(offset - 1) == '{' ? 1 : 0;
    return new SyntaxError(
        (int) source.substring(0, Math.min(source.length(), offset + 1)).lines().count(),
        offset,
        false,
        false);
  }
}
