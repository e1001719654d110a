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

/** The string and list variables of a script, and the value of simple expressions over them. */
final class GradleVariables {
  private static final Pattern INTERPOLATION =
      Pattern.compile(
          "\\$\\{([^}]{0,500}+)}|\\$([A-Za-z_]\\w*+(?:\\.(?:name|path|projectDir)\\b)?)");
  private static final Set<String> TRANSPARENT =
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

  /** Starts the value of {@code project(':a')}, which is then its path. */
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

  /** The value of an expression that should give one string. */
  Optional<String> one(List<GradleToken> expression) {
    return all(expression).filter(list -> list.size() == 1).map(list -> list.get(0));
  }

  /**
   * The strings that a comma-separated run of literals, variables, lists, concatenations and file
   * expressions gives; nothing when any part takes more than that to know.
   */
  Optional<List<String>> all(List<GradleToken> expression) {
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
      } else if (token.kind() == GradleToken.Kind.WORD && !TRANSPARENT.contains(token.text())) {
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

  /** Fills in the {@code $name} and {@code ${name}} that are known, and leaves the others. */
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

  /** The index after the dotted name that starts here, without methods that are called on it. */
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
    // ext.x, rootProject.x and versions.x all end in the name that was assigned.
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
