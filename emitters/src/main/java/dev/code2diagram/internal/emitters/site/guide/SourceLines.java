package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.model.RepositoryContent.Token;
import java.util.List;
import java.util.stream.Collectors;

/** The masked lines of a source file, and where its methods end. Line numbers start at 1. */
public record SourceLines(List<List<Token>> source) {
  /** Returns the text of the method that is declared on this line, without its comments. */
  String codeOf(int method) {
    if (method < 1 || method > source.size()) {
      return "";
    }
    return source.subList(method - 1, end(method)).stream()
        .map(
            line ->
                line.stream()
                    .filter(token -> token.kind() != Token.Kind.COMMENT)
                    .map(Token::text)
                    .collect(Collectors.joining()))
        .collect(Collectors.joining("\n"));
  }

  /**
   * Returns a method's last line: where its braces close or its indentation ends, or its semicolon
   * if it has no body.
   */
  public int end(int method) {
    int depth = 0;
    for (int line = method; line <= source.size(); line++) {
      String code =
          source.get(line - 1).stream()
              .filter(token -> token.kind() == Token.Kind.PLAIN)
              .map(Token::text)
              .collect(Collectors.joining())
              .strip();
      depth += code.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
      if (depth <= 0 && (code.endsWith("}") || code.endsWith(";"))) {
        return line;
      } else if (depth == 0 && code.matches(".*\\)( ?->.*)?:")) {
        return endOfIndentation(method, line);
      }
    }
    return source.size();
  }

  private int endOfIndentation(int method, int endOfHeader) {
    int last = endOfHeader;
    while (last < source.size()
        && (text(last + 1).isBlank() || indent(text(last + 1)) > indent(text(method)))) {
      last++;
    }
    return last;
  }

  public static int indent(String text) {
    return text.length() - text.stripLeading().length();
  }

  public String text(int line) {
    return source.get(line - 1).stream().map(Token::text).collect(Collectors.joining());
  }
}
