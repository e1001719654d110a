package dev.code2diagram.internal.analyzer.project.gradle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Holds the string and list variables of a Gradle script, and evaluates simple expressions over
 * them.
 */
final class GradleVariables {
  private static final Pattern INTERPOLATION =
      Pattern.compile(
          "\\$\\{([^}]{0,500}+)}|\\$([A-Za-z_]\\w*+(?:\\.(?:name|path|projectDir)\\b)?)");
  private static final Set<String> IGNORED_WORDS =
      Set.of(
          "new",
          "file",
          "files",
          "listOf",
          "setOf",
          "arrayOf",
          "mutableListOf",
          "set",
          "get",
          "toString",
          "asFile",
          "toTypedArray");
  private static final Set<String> CHILD_PATH = Set.of("resolve", "dir");

  /** The prefix that marks the value of {@code project(':a')}. The project's path follows it. */
  static final String PROJECT = "project ";

  private static final int MAX_SIZE = 10_000;

  private final Map<String, List<String>> values = new HashMap<>();

  GradleVariables copy() {
    var copy = new GradleVariables();
    copy.values.putAll(values);
    return copy;
  }

  void set(String name, String value) {
    values.put(name, List.of(value));
  }

  void set(String name, Optional<List<String>> value) {
    value.ifPresentOrElse(known -> values.put(name, known), () -> values.remove(name));
  }

  /**
   * Evaluates an expression that should give exactly one string, and returns empty if it does not.
   */
  Optional<String> evaluateOne(List<GradleToken> expression) {
    return evaluateAll(expression).filter(list -> list.size() == 1).map(list -> list.get(0));
  }

  /**
   * Evaluates a comma-separated sequence of literals, variables, lists, concatenations and file
   * expressions to strings. Returns empty if any part is more complex than that or unknown.
   */
  Optional<List<String>> evaluateAll(List<GradleToken> expression) {
    List<String> result = new ArrayList<>();
    var current = new StringBuilder();
    int depth = 0;
    int fileDepth = -1;
    for (int at = 0; at < expression.size() && !expression.get(at).is("as"); at++) {
      GradleToken token = expression.get(at);
      depth += GradleStatement.nesting(token);
      if (token.kind() == GradleToken.Kind.STRING) {
        String text = interpolate(token.text());
        if (text.contains("$")) {
          return Optional.empty();
        }
        current.append(text);
      } else if ((token.is("project") || token.is("findProject"))
          && at + 1 < expression.size()
          && expression.get(at + 1).is("(")) {
        current.append(PROJECT);
      } else if (token.is("File")) {
        fileDepth = depth + 1;
      } else if (CHILD_PATH.contains(token.text()) && at > 0 && expression.get(at - 1).is(".")) {
        current.append('/');
      } else if (token.is(",")) {
        if (depth == fileDepth) {
          current.append('/');
        } else {
          flush(current, result);
        }
      } else if (token.kind() == GradleToken.Kind.WORD && !IGNORED_WORDS.contains(token.text())) {
        int end = endOfName(expression, at);
        List<String> value = lookUp(text(expression.subList(at, end)));
        if (value == null) {
          return Optional.empty();
        }
        if (value.size() == 1) {
          current.append(value.get(0));
        } else {
          flush(current, result);
          result.addAll(value);
        }
        at = end - 1;
      } else if (token.kind() == GradleToken.Kind.SYMBOL && !"()[]+.=*".contains(token.text())) {
        return Optional.empty();
      }
      fileDepth = depth < fileDepth && !token.is("File") ? -1 : fileDepth;
      if (current.length() > MAX_SIZE || result.size() > MAX_SIZE) {
        return Optional.empty();
      }
    }
    flush(current, result);
    return Optional.of(result);
  }

  /**
   * Replaces each {@code $name} and {@code ${name}} whose value is known, and leaves the others as
   * they are.
   */
  String interpolate(String text) {
    return INTERPOLATION
        .matcher(text)
        .replaceAll(
            match -> {
              List<String> value =
                  lookUp(match.group(1) != null ? match.group(1).strip() : match.group(2));
              return Matcher.quoteReplacement(
                  value != null && value.size() == 1 ? value.get(0) : match.group());
            });
  }

  /**
   * Returns the index after the dotted name that begins at {@code start}, not counting methods that
   * are called on it.
   */
  static int endOfName(List<GradleToken> tokens, int start) {
    int end = start + 1;
    while (end + 1 < tokens.size()
        && tokens.get(end).is(".")
        && tokens.get(end + 1).kind() == GradleToken.Kind.WORD
        && !(end + 2 < tokens.size() && tokens.get(end + 2).is("("))) {
      end += 2;
    }
    return end;
  }

  static String text(List<GradleToken> tokens) {
    return tokens.stream().map(GradleToken::text).collect(Collectors.joining());
  }

  private @Nullable List<String> lookUp(String name) {
    List<String> exact = values.get(name);
    // Fall back on the last segment, since ext.x, rootProject.x and versions.x all refer to the
    // variable x.
    boolean ofAProject = name.endsWith(".name") || name.endsWith(".path");
    return exact != null || ofAProject
        ? exact
        : values.get(name.substring(name.lastIndexOf('.') + 1));
  }

  private static void flush(StringBuilder current, List<String> result) {
    if (!current.isEmpty()) {
      result.add(current.toString());
      current.setLength(0);
    }
  }
}
