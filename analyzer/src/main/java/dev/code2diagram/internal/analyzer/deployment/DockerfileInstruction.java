package dev.code2diagram.internal.analyzer.deployment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One instruction of a Dockerfile, with its continuation lines joined. */
record DockerfileInstruction(String keyword, String arguments, int line) {
  private static final Pattern BACKTICK_DIRECTIVE =
      Pattern.compile("(?i)#\\s*escape\\s*=\\s*`\\s*");
  private static final Pattern HEREDOC =
      Pattern.compile("(?<!\\S)\\d?<<-?([\"']?)([A-Za-z_]\\w*+)\\1");

  /** Splits a Dockerfile into instructions, leaving out comments and here-documents. */
  static List<DockerfileInstruction> split(String text) {
    List<String> lines = text.lines().map(String::strip).toList();
    boolean usesBacktick =
        lines.stream()
            .takeWhile(line -> line.startsWith("#"))
            .anyMatch(BACKTICK_DIRECTIVE.asMatchPredicate());
    String continuation = usesBacktick ? "`" : "\\";
    List<DockerfileInstruction> instructions = new ArrayList<>();
    var joined = new StringBuilder();
    int firstLine = 0;
    int next = 0;
    while (next < lines.size()) {
      String line = lines.get(next++);
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      firstLine = joined.isEmpty() ? next : firstLine;
      boolean continues = line.endsWith(continuation);
      joined.append(line, 0, line.length() - (continues ? 1 : 0)).append(' ');
      if (continues && next < lines.size()) {
        continue;
      }
      String[] parts = joined.toString().split("\\s+", 2);
      String keyword = parts[0].toUpperCase(Locale.ROOT);
      instructions.add(new DockerfileInstruction(keyword, parts[1].strip(), firstLine));
      joined.setLength(0);
      Matcher heredoc = HEREDOC.matcher(parts[1]);
      while (keyword.matches("RUN|COPY|ADD") && heredoc.find()) {
        next += lines.subList(next, lines.size()).indexOf(heredoc.group(2)) + 1;
      }
    }
    return instructions;
  }

  /** Returns the arguments after the options, from either the JSON form or the shell form. */
  List<String> words() {
    String rest = arguments;
    while (rest.startsWith("--") && keyword.matches("FROM|COPY|ADD")) {
      rest = rest.replaceFirst("^\\S+\\s*", "");
    }
    if (!rest.matches("\\[\\s*(\".*)?]")) {
      return ContainerSyntax.words(rest);
    }
    // In the JSON form, commas stand between the quoted words.
    return ContainerSyntax.words(
        rest.substring(1, rest.length() - 1).replaceAll("(?<!\\\\)\"\\s*,\\s*\"", "\" \""));
  }
}
