package dev.code2diagram.internal.analyzer.project.gradle;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.files.Repository;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Steps through a Gradle script without running Gradle, and offers each statement to a visitor. It
 * follows assignments, loops over known lists, the script's own functions and {@code apply from},
 * and takes every branch of a condition.
 */
final class GradleScriptInterpreter {
  private static final int MAX_DEPTH = 150;
  private static final int MAX_STEPS = 200_000;

  /** Handles the statements that matter in one kind of script, such as a settings script. */
  interface Visitor {
    /**
     * Returns true if the statement and its block are handled, so that the interpreter skips them.
     */
    boolean visit(GradleStatement statement, GradleVariables variables);
  }

  private final Repository repository;
  private final String folder;
  private final Map<String, GradleStatement> functions = new HashMap<>();
  private final Map<String, List<GradleStatement>> scripts = new HashMap<>();
  private final Set<String> active = new HashSet<>();
  private int depth;
  private int steps;

  /** Creates an interpreter that resolves relative paths against the given folder. */
  GradleScriptInterpreter(Repository repository, String folder) {
    this.repository = repository;
    this.folder = folder;
  }

  void walkFile(String file, GradleVariables variables, Visitor visitor) {
    if (active.add(file)) {
      List<GradleStatement> script = scripts.computeIfAbsent(file, this::parse);
      script.stream()
          .filter(GradleScriptInterpreter::isFunction)
          .forEach(
              function ->
                  functions.put(function.tokens().get(function.indexOf("(") - 1).text(), function));
      walk(script, variables, visitor);
      active.remove(file);
    }
  }

  void walk(List<GradleStatement> statements, GradleVariables variables, Visitor visitor) {
    depth++;
    for (GradleStatement statement : statements) {
      if (++steps == MAX_STEPS) {
        repository
            .diagnostics()
            .failInPart(
                statement.file(),
                statement.line(),
                "the script loops too much to follow; the rest is left out");
      }
      if (steps < MAX_STEPS
          && depth < MAX_DEPTH
          && !isFunction(statement)
          && !visitor.visit(statement, variables)) {
        step(statement, variables, visitor);
      }
    }
    depth--;
  }

  void warn(GradleStatement statement, String message) {
    repository.diagnostics().warn(statement.file(), statement.line(), message);
  }

  /** Returns the name of a closure's parameter, which is {@code it} unless one is declared. */
  static String parameter(GradleStatement withClosure) {
    List<GradleStatement> block = withClosure.block();
    int arrow = block.isEmpty() ? -1 : block.get(0).indexOf("-", ">");
    return arrow > 0 ? block.get(0).tokens().get(arrow - 1).text() : "it";
  }

  /** Returns the index of the dot in {@code .each} or {@code .forEach}, or -1. */
  static int eachIndex(GradleStatement statement) {
    return Math.max(statement.indexOf(".", "each"), statement.indexOf(".", "forEach"));
  }

  private List<GradleStatement> parse(String file) {
    List<GradleToken> tokens = repository.text(file, null).map(GradleToken::scan).orElse(List.of());
    if (!tokens.isEmpty() && tokens.get(tokens.size() - 1).is(GradleToken.UNCLOSED_COMMENT)) {
      repository
          .diagnostics()
          .failInPart(
              file,
              tokens.get(tokens.size() - 1).line(),
              "a comment is never closed; the rest is left out");
    }
    return GradleStatement.parse(file, tokens);
  }

  private void step(GradleStatement statement, GradleVariables variables, Visitor visitor) {
    GradleStatement function = functions.get(statement.head());
    int each = eachIndex(statement);
    int in = Math.max(statement.indexOf("in"), statement.indexOf(":"));
    if (statement.hasAt(0, "apply") && statement.has("from")) {
      variables
          .evaluateOne(statement.from(statement.indexOf("from") + 2))
          .flatMap(path -> RepoPaths.resolve(folder, path))
          .ifPresent(file -> walkFile(file, variables, visitor));
    } else if (function != null && active.add(statement.head())) {
      walk(function.block(), withArguments(function, statement, variables), visitor);
      active.remove(statement.head());
    } else if (each > 0) {
      loop(
          parameter(statement), statement.tokens().subList(0, each), statement, variables, visitor);
    } else if (statement.hasAt(0, "for", "(") && in > 0) {
      loop(
          statement.tokens().get(in - 1).text(),
          statement.from(in + 1),
          statement,
          variables,
          visitor);
    } else {
      assign(statement, variables);
      walk(statement.block(), variables, visitor);
    }
  }

  private void loop(
      String name,
      List<GradleToken> list,
      GradleStatement loop,
      GradleVariables variables,
      Visitor visitor) {
    Optional<List<String>> items = variables.evaluateAll(list);
    GradleVariables inner = variables.copy();
    inner.set(name, Optional.empty());
    if (items.isEmpty()) {
      walk(loop.block(), inner, visitor);
    }
    for (String item : items.orElse(List.of())) {
      if (steps >= MAX_STEPS) {
        break;
      }
      inner.set(name, item);
      walk(loop.block(), inner, visitor);
    }
  }

  private static void assign(GradleStatement statement, GradleVariables variables) {
    int equals = statement.indexOf("=");
    if (equals < 1
        || statement.hasAt(equals + 1, "=")
        || statement.tokens().get(equals - 1).kind() != GradleToken.Kind.WORD) {
      return;
    }
    boolean typedAfter = statement.hasAt(0, "val") || statement.hasAt(0, "var");
    variables.set(
        statement.tokens().get(typedAfter ? 1 : equals - 1).text(),
        variables.evaluateAll(statement.from(equals + 1)));
    // Also record the entries of a map such as libraries = [guava: 'group:name:1.0'], which builds
    // used before version catalogs.
    for (int at = equals + 2; at + 1 < statement.tokens().size(); at++) {
      GradleToken value = statement.tokens().get(at + 1);
      if (statement.hasAt(at, ":") && value.kind() == GradleToken.Kind.STRING) {
        variables.set(statement.tokens().get(at - 1).text(), variables.interpolate(value.text()));
      } else if (statement.hasAt(at, ":", "project", "(")) {
        variables.set(
            statement.tokens().get(at - 1).text(),
            variables
                .evaluateOne(statement.arguments(at + 1))
                .map(path -> List.of(GradleVariables.PROJECT + path)));
      }
    }
  }

  private static boolean isFunction(GradleStatement statement) {
    int open = statement.indexOf("(");
    return open > 1
        && Set.of("def", "fun", "void", "private", "static").contains(statement.head())
        && !statement.hasAt(2, "=")
        && !statement.block().isEmpty()
        && (!statement.has("=") || statement.indexOf("=") > open);
  }

  private static GradleVariables withArguments(
      GradleStatement function, GradleStatement call, GradleVariables variables) {
    List<List<GradleToken>> parameters =
        splitAtCommas(function.arguments(function.indexOf("(") - 1));
    List<List<GradleToken>> arguments = splitAtCommas(call.arguments(0));
    GradleVariables inner = variables.copy();
    for (int at = 0; at < parameters.size(); at++) {
      // A parameter's name is the last word before any colon or default value, as in "String name"
      // and "name: String".
      List<GradleToken> declared =
          parameters.get(at).stream().takeWhile(token -> !token.is(":") && !token.is("=")).toList();
      if (!declared.isEmpty()) {
        inner.set(
            declared.get(declared.size() - 1).text(),
            at < arguments.size() ? variables.evaluateAll(arguments.get(at)) : Optional.empty());
      }
    }
    return inner;
  }

  static List<List<GradleToken>> splitAtCommas(List<GradleToken> tokens) {
    List<List<GradleToken>> parts = new ArrayList<>();
    int start = 0;
    int nesting = 0;
    for (int at = 0; at <= tokens.size(); at++) {
      if (at == tokens.size() || (nesting == 0 && tokens.get(at).is(","))) {
        if (at > start) {
          parts.add(tokens.subList(start, at));
        }
        start = at + 1;
      } else {
        nesting += GradleStatement.nesting(tokens.get(at));
      }
    }
    return parts;
  }
}
