package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.analyzer.files.CommentAndLiteralMask;
import dev.code2diagram.internal.analyzer.files.SecretRedactor;
import dev.code2diagram.internal.analyzer.languages.display.SourceSpan;
import dev.code2diagram.internal.analyzer.languages.display.SourceTrees;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.model.RepositoryContent.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * Splits a source file into coloured tokens for the site. No rule can tell a password from another
 * string for sure, so a string is shown only when it is plainly something else: a route, a
 * sentence, or a name from the code or the model.
 */
final class SourceHighlighter {
  private static final Pattern WORD = Pattern.compile("@?\\p{javaJavaIdentifierPart}+");
  private static final Pattern ROUTE =
      Pattern.compile(
          "(redirect:|forward:)?/([a-z/*._-]|(?<=[a-z])[A-Z](?=[a-z]{2})|v\\d|\\{\\w+})*+");
  private static final Pattern HARMLESS =
      Pattern.compile(
          "[^\\p{L}\\p{N}]{0,6}|true|false|null|UTF-8|[a-z]+(/[A-Z]?[a-z]{2,}([A-Z][a-z]{2,})*+)++|\\$\\{[\\w.-]+}|\\p{IsHan}[^\\p{Alnum}]*");
  private static final Pattern HTTP_METHOD =
      Pattern.compile("GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS");
  private static final Pattern SENTENCE =
      Pattern.compile("(?s)(?!.*(://|\\w=\\w|\\p{L}\\d|\\d{5}|'\\w+'|Bearer|Basic)).*\\p{L} .*");
  private static final Pattern MAPPING = Pattern.compile("((@|#\\[)[\\w.]+\\([\\w ={]*|return )$");

  /** Matches a call whose first argument may be a piece of a route without any slash. */
  private static final Pattern ROUTE_CALL =
      Pattern.compile(
          "(?i)(\\b(re_path|path|url|route|group|scope|resource|nest|mount)|router\\w*+\\.\\w++)\\(\\s*+$");

  /**
   * Matches calls and annotations whose argument is the name of a value, and never the value
   * itself.
   */
  private static final Pattern KEYED =
      Pattern.compile(
          "((Query|FormValue|FormFile|PostForm|Attribute|Parameter|Param|Header|Variable|Property|\\.[gG]et|\\.put|[gG]etenv)\\(|\\bname = |\\w\\[)$");

  private static final Pattern QUOTED_OR_ODD =
      Pattern.compile("\"[^\"]*\"|(?<!\\w)'[^']*'|`[^`]*`|\\S*\\d\\S*");
  private static final Pattern ARGUMENT =
      Pattern.compile("(?<=[(,=:\\[] ?[\"']|[(=] ?`)[^\"'`\\s]+(?=[\"'`])");
  private static final Pattern KEY = Pattern.compile("[a-zA-Z][a-zA-Z._-]{0,30}");
  private static final int REACH = 400;

  /** Splits a literal into its opening delimiter with any prefix, its text and its closing one. */
  private static final Pattern DELIMITED =
      Pattern.compile("(?s)(\\w{0,3}+(#*+)(\"\"\"|'''|[\"'`/]))(.*)(\\3\\2[a-z]{0,8})");

  private static final Pattern KOTLIN_KEYWORD =
      Pattern.compile("fun|val|when|is|in|object|override|suspend");

  private final String source;
  private final String code;
  private final List<SourceSpan> spans;
  private final Language language;
  private final ModelStrings shownAnyway;
  private final Set<String> names = new HashSet<>();
  private final List<List<Token>> lines = new ArrayList<>(List.of(new ArrayList<>()));

  private SourceHighlighter(String path, String source, ModelStrings shownAnyway) {
    this.source = source;
    this.shownAnyway = shownAnyway;
    language = Language.of(path).orElseThrow();
    spans = SourceSpan.of(path, source);
    var masked = new StringBuilder(source);
    spans.stream()
        .filter(span -> span.kind() != SourceSpan.Kind.KEYWORD)
        .forEach(span -> CommentAndLiteralMask.blank(masked, span.from(), span.to()));
    code = masked.toString();
    WORD.matcher(code).results().forEach(word -> names.add(word.group()));
  }

  static List<List<Token>> lines(String path, String text, ModelStrings shownAnyway) {
    var highlighter = new SourceHighlighter(path, SourceTrees.codeOf(path, text), shownAnyway);
    highlighter.scan();
    return highlighter.lines;
  }

  private void scan() {
    int at = 0;
    for (SourceSpan span : spans) {
      addCode(at, span.from());
      String text = source.substring(span.from(), span.to());
      switch (span.kind()) {
        case COMMENT -> add(Token.Kind.COMMENT, keepingLines(text, comment(text)));
        case LITERAL ->
            add(Token.Kind.LITERAL, keepingLines(text, literal(span.from(), span.to())));
        case KEYWORD -> add(Token.Kind.KEYWORD, text);
        case UNREADABLE -> add(Token.Kind.PLAIN, keepingLines(text, SecretRedactor.GAP));
      }
      at = span.to();
    }
    addCode(at, source.length());
  }

  private void addCode(int from, int to) {
    Matcher word = WORD.matcher(source);
    for (int at = from; at < to; ) {
      int end = at + 1;
      char first = source.charAt(at);
      if ((first == '@' || Character.isJavaIdentifierPart(source.codePointAt(at)))
          && word.region(at, to).lookingAt()) {
        end = word.end();
        boolean isPin =
            Character.isDigit(source.charAt(at))
                && word.group().matches("\\d\\w{3,}")
                && isNearSecret(at, end);
        add(kind(word.group()), isPin ? SecretRedactor.GAP : word.group());
      } else {
        while (end < to && source.charAt(end) == ' ') {
          end++;
        }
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
    return Stream.of(SecretRedactor.redact(text).split("\n", -1))
        .map(
            line ->
                (SecretRedactor.mentionsSecret(line) ? QUOTED_OR_ODD : ARGUMENT)
                    .matcher(line)
                    .replaceAll(SecretRedactor.GAP))
        .collect(Collectors.joining("\n"));
  }

  private String literal(int from, int to) {
    String whole = source.substring(from, to);
    Matcher parts = DELIMITED.matcher(whole);
    boolean isDelimited = parts.matches();
    String text = isDelimited ? parts.group(4) : whole;
    if (text.isBlank() || (text.length() <= REACH && isPlain(text, from, to))) {
      return whole;
    }
    return isDelimited
        ? parts.group(1) + SecretRedactor.GAP + parts.group(3) + parts.group(2)
        : SecretRedactor.GAP;
  }

  private boolean isPlain(String text, int from, int to) {
    if (HTTP_METHOD.matcher(text).matches()) {
      return true;
    }
    boolean isMapping = follows(MAPPING, from);
    // A password may happen to be a word of a route, such as "admin", but hardly a path.
    if ((isMapping && ROUTE.matcher(text).matches())
        || ((isMapping || text.contains("/") || follows(ROUTE_CALL, from))
            && shownAnyway.isInRoute(text))) {
      return true;
    }
    return !isNearSecret(from, to)
        && (text.length() == 1
            || ROUTE.matcher(text).matches()
            || (KEY.matcher(text).matches() && follows(KEYED, from))
            || names.contains(text)
            || shownAnyway.isName(text)
            || HARMLESS.matcher(text).matches()
            || SENTENCE.matcher(text).matches());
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

  private Token.Kind kind(String word) {
    if (word.startsWith("@")) {
      return Token.Kind.ANNOTATION;
    } else if (Character.isDigit(word.charAt(0))) {
      return Token.Kind.LITERAL;
    } else if (isJvmKeyword(word)) {
      return Token.Kind.KEYWORD;
    }
    return Character.isUpperCase(word.charAt(0)) && word.chars().anyMatch(Character::isLowerCase)
        ? Token.Kind.TYPE
        : Token.Kind.PLAIN;
  }

  private boolean isJvmKeyword(String word) {
    return language.traits().runsOnJvm()
        && (SourceVersion.isKeyword(word, SourceVersion.RELEASE_17)
            || word.equals("var")
            || (language == Language.KOTLIN && KOTLIN_KEYWORD.matcher(word).matches()));
  }

  private void add(Token.Kind kind, String text) {
    List<String> parts = text.indexOf('\n') < 0 ? List.of(text) : List.of(text.split("\n", -1));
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
