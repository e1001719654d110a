package dev.code2diagram.internal.analyzer.project.gradle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One statement of a Gradle script.
 *
 * @param tokens the tokens outside the statement's braces, never empty
 * @param block the statements inside its braces
 */
record GradleStatement(String file, List<GradleToken> tokens, List<GradleStatement> block) {
  private static final int MAX_DEPTH = 100;

  static List<GradleStatement> parse(String file, List<GradleToken> script) {
    return block(file, new ArrayDeque<>(script), 0);
  }

  int line() {
    return tokens.get(0).line();
  }

  String head() {
    return tokens.get(0).text();
  }

  /** Returns the index at which this sequence of words and symbols first occurs, or -1. */
  int indexOf(String... sequence) {
    for (int at = 0; at < tokens.size(); at++) {
      if (hasAt(at, sequence)) {
        return at;
      }
    }
    return -1;
  }

  boolean has(String... sequence) {
    return indexOf(sequence) >= 0;
  }

  boolean hasAt(int start, String... sequence) {
    boolean fits = start >= 0 && start + sequence.length <= tokens.size();
    for (int at = 0; fits && at < sequence.length; at++) {
      fits = tokens.get(start + at).is(sequence[at]);
    }
    return fits;
  }

  List<GradleToken> from(int index) {
    return tokens.subList(Math.min(index, tokens.size()), tokens.size());
  }

  /**
   * Returns the arguments of the call whose name is at this index, whether or not they are in
   * parentheses.
   */
  List<GradleToken> arguments(int nameIndex) {
    if (!hasAt(nameIndex + 1, "(")) {
      return from(nameIndex + 1);
    }
    int depth = 0;
    for (int at = nameIndex + 1; at < tokens.size(); at++) {
      depth += nesting(tokens.get(at));
      if (depth == 0) {
        return tokens.subList(nameIndex + 2, at);
      }
    }
    return from(nameIndex + 2);
  }

  /** Returns 1 for an opening bracket, -1 for a closing one and 0 for any other token. */
  static int nesting(GradleToken token) {
    if (token.is("(") || token.is("[")) {
      return 1;
    }
    return token.is(")") || token.is("]") ? -1 : 0;
  }

  private static List<GradleStatement> block(String file, Deque<GradleToken> input, int level) {
    List<GradleStatement> statements = new ArrayList<>();
    List<GradleToken> tokens = new ArrayList<>();
    List<GradleStatement> block = new ArrayList<>();
    int depth = 0;
    while (true) {
      GradleToken token = input.poll();
      boolean closes = token == null || (token.is("}") && level > 0);
      if (token == null || closes || (depth <= 0 && ends(token, tokens, input.peek()))) {
        if (!tokens.isEmpty()) {
          statements.add(new GradleStatement(file, List.copyOf(tokens), List.copyOf(block)));
        }
        if (closes) {
          return statements;
        }
        tokens.clear();
        block.clear();
        depth = 0;
      } else if (token.is("{") && level < MAX_DEPTH) {
        block.addAll(block(file, input, level + 1));
      } else if (token.is(">")
          && depth == 0
          && !tokens.isEmpty()
          && tokens.get(tokens.size() - 1).is("-")) {
        // A closure's parameters become a statement of their own.
        tokens.add(token);
        input.push(new GradleToken(GradleToken.Kind.SYMBOL, ";", token.line()));
      } else if (!token.is("\n")) {
        depth += nesting(token);
        tokens.add(token);
      }
    }
  }

  private static boolean ends(
      GradleToken token, List<GradleToken> soFar, @Nullable GradleToken next) {
    if (!token.is("\n")) {
      return token.is(";");
    }
    boolean unfinished =
        !soFar.isEmpty() && Stream.of(",", "=", "+", ".").anyMatch(soFar.get(soFar.size() - 1)::is);
    return !unfinished && !(next != null && (next.is(".") || next.is("{")));
  }
}
