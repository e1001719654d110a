package dev.code2diagram.internal.analyzer.deployment;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The ways of writing ports, images and commands that the container formats share. */
final class ContainerSyntax {
  private static final int MAX_PORT = 65_535;
  private static final int MAX_PORTS_OF_RANGE = 16;
  private static final Pattern PORTS = Pattern.compile("(\\d{1,5})(?:-(\\d{1,5}))?(?:/\\w+)?");

  private ContainerSyntax() {}

  /** Reads {@code 80}, {@code 53/udp} or {@code 8000-8003}. Anything else gives no port. */
  static List<Integer> ports(String written) {
    Matcher range = PORTS.matcher(written.strip());
    if (!range.matches()) {
      return List.of();
    }
    int first = Integer.parseInt(range.group(1));
    int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
    return IntStream.rangeClosed(Math.max(first, 1), Math.min(last, MAX_PORT))
        .limit(MAX_PORTS_OF_RANGE)
        .boxed()
        .toList();
  }

  /** Returns an image's name without its tag and digest. */
  static String withoutTag(String image) {
    return image.replaceFirst("@.*", "").replaceFirst(":[^/:]*$", "");
  }

  /** Splits a command into words as a shell would, and removes the quotes. */
  static List<String> words(String command) {
    List<String> words = new ArrayList<>();
    var word = new StringBuilder();
    char quote = 0;
    int at = 0;
    while (at < command.length()) {
      char next = command.charAt(at++);
      if (next == '\\'
          && quote != '\''
          && at < command.length()
          && "\"' \\".indexOf(command.charAt(at)) >= 0) {
        word.append(command.charAt(at++));
      } else if (quote != 0 && next == quote) {
        quote = 0;
      } else if (quote == 0 && (next == '"' || next == '\'')) {
        quote = next;
      } else if (quote != 0 || !Character.isWhitespace(next)) {
        word.append(next);
      } else if (!word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    if (!word.isEmpty()) {
      words.add(word.toString());
    }
    return words;
  }
}
