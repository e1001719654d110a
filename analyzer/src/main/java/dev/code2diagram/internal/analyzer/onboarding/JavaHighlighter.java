package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.analyzer.files.CommentAndLiteralMask;
import dev.code2diagram.internal.analyzer.files.SecretRedactor;
import dev.code2diagram.internal.model.RepositoryContent.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/**
 * Splits Java and Kotlin source into coloured tokens for the site. No rule can tell a password from
 * another string for sure, so a string is shown only when it is plainly something else: a route, a
 * sentence, or a name from the code.
 */
final class JavaHighlighter {
  private static final Pattern WORD = Pattern.compile("@?\\p{javaJavaIdentifierPart}+");
  private static final Pattern ROUTE =
      Pattern.compile(
          "(redirect:|forward:)?/([a-z/*._-]|(?<=[a-z])[A-Z](?=[a-z]{2})|v\\d|\\{\\w+})*+");
  private static final Pattern HARMLESS =
      Pattern.compile(
          "[^\\p{L}\\p{N}]{0,6}|true|false|null|UTF-8|[a-z]+(/[A-Z]?[a-z]{2,}([A-Z][a-z]{2,})*+)++|\\$\\{[\\w.-]+}|\\p{IsHan}[^\\p{Alnum}]*");
  private static final Pattern SENTENCE =
      Pattern.compile("(?s)(?!.*(://|\\w=\\w|\\p{L}\\d|\\d{5}|'\\w+'|Bearer|Basic)).*\\p{L} .*");
  private static final Pattern MAPPING = Pattern.compile("(@\\w+\\([\\w ={]*|return )$");

  /**
   * Matches calls and annotations whose argument is the name of a value, and never the value
   * itself.
   */
  private static final Pattern KEYED =
      Pattern.compile(
          "((Attribute|Parameter|Param|Header|Variable|Property|\\.get|\\.put)\\(|\\bname = )$");

  private static final Pattern QUOTED_OR_ODD = Pattern.compile("\"[^\"]*\"|\\S*\\d\\S*");
  private static final Pattern ARGUMENT = Pattern.compile("(?<=[(,=] ?\")[^\"\\s]+(?=\")");
  private static final Pattern KEY = Pattern.compile("[a-zA-Z][a-zA-Z._-]{0,30}");
  private static final int REACH = 400;

  private final String source;
  private final String code;
  private final Set<String> names = new HashSet<>();
  private final List<List<Token>> lines = new ArrayList<>(List.of(new ArrayList<>()));

  private JavaHighlighter(String source) {
    this.source = source;
    this.code = CommentAndLiteralMask.of(source);
    WORD.matcher(code).results().forEach(word -> names.add(word.group()));
  }

  static List<List<Token>> lines(String source) {
    var highlighter = new JavaHighlighter(source);
    highlighter.scan();
    return highlighter.lines;
  }

  private void scan() {
    Matcher word = WORD.matcher(source);
    for (int at = 0; at < source.length(); ) {
      int end = CommentAndLiteralMask.endOfCommentOrLiteral(source, at);
      if (end > at && source.charAt(at) == '/') {
        add(
            Token.Kind.COMMENT,
            keepingLines(source.substring(at, end), comment(source.substring(at, end))));
      } else if (end > at) {
        add(Token.Kind.LITERAL, keepingLines(source.substring(at, end), literal(at, end)));
      } else if (word.region(at, source.length()).lookingAt()) {
        end = word.end();
        boolean isPin =
            Character.isDigit(source.charAt(at))
                && word.group().matches("\\d\\w{3,}")
                && isNearSecret(at, end);
        add(kind(word.group()), isPin ? SecretRedactor.GAP : word.group());
      } else {
        end = at + 1;
        add(Token.Kind.PLAIN, source.substring(at, end));
      }
      at = end;
    }
  }

  /**
   * Masks a comment too, since commented-out code keeps its strings and prose may give a password
   * away.
   */
  private static String comment(String text) {
    return SecretRedactor.redact(text)
        .lines()
        .map(
            line ->
                (SecretRedactor.mentionsSecret(line) ? QUOTED_OR_ODD : ARGUMENT)
                    .matcher(line)
                    .replaceAll(SecretRedactor.GAP))
        .collect(Collectors.joining("\n"));
  }

  private String literal(int from, int to) {
    String whole = source.substring(from, to);
    String quote = whole.startsWith("\"\"\"") ? "\"\"\"" : whole.substring(0, 1);
    String text =
        whole.substring(quote.length(), Math.max(quote.length(), whole.length() - quote.length()));
    boolean isPlain =
        text.length() <= REACH
            && ((ROUTE.matcher(text).matches() && follows(MAPPING, from))
                || (!isNearSecret(from, to)
                    && (text.length() == 1
                        || ROUTE.matcher(text).matches()
                        || (KEY.matcher(text).matches() && follows(KEYED, from))
                        || names.contains(text)
                        || HARMLESS.matcher(text).matches()
                        || SENTENCE.matcher(text).matches())));
    return isPlain || text.isEmpty() ? whole : quote + SecretRedactor.GAP + quote;
  }

  private boolean follows(Pattern start, int at) {
    return start.matcher(code).region(Math.max(0, at - 40), at).find();
  }

  /** Tells whether the statement around a range of the text mentions a secret. */
  private boolean isNearSecret(int from, int to) {
    int start = from;
    while (start > Math.max(0, from - REACH) && ";}".indexOf(code.charAt(start - 1)) < 0) {
      start--;
    }
    int end = to;
    while (end < Math.min(code.length(), to + REACH) && ";{".indexOf(code.charAt(end)) < 0) {
      end++;
    }
    return SecretRedactor.mentionsSecret(source.substring(start, end));
  }

  /** Keeps the line breaks of masked text, so that line numbers stay right. */
  private static String keepingLines(String original, String shown) {
    long lost =
        original.chars().filter(c -> c == '\n').count()
            - shown.chars().filter(c -> c == '\n').count();
    return shown + "\n".repeat((int) Math.max(0, lost));
  }

  private static Token.Kind kind(String word) {
    if (word.startsWith("@")) {
      return Token.Kind.ANNOTATION;
    } else if (Character.isDigit(word.charAt(0))) {
      return Token.Kind.LITERAL;
    } else if (SourceVersion.isKeyword(word, SourceVersion.RELEASE_17) || word.equals("var")) {
      return Token.Kind.KEYWORD;
    }
    return Character.isUpperCase(word.charAt(0)) && word.chars().anyMatch(Character::isLowerCase)
        ? Token.Kind.TYPE
        : Token.Kind.PLAIN;
  }

  private void add(Token.Kind kind, String text) {
    List<String> parts = List.of(text.split("\n", -1));
    for (int at = 0; at < parts.size(); at++) {
      if (at > 0) {
        lines.add(new ArrayList<>());
      }
      List<Token> line = lines.get(lines.size() - 1);
      int last = line.size() - 1;
      if (last >= 0 && line.get(last).kind() == kind && line.get(last).text().length() < REACH) {
        line.set(last, new Token(kind, line.get(last).text() + parts.get(at)));
      } else if (!parts.get(at).isEmpty()) {
        line.add(new Token(kind, parts.get(at)));
      }
    }
  }
}
