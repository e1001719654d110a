package dev.code2diagram.internal.analyzer.frameworks.data;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.support.Words;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells logs, caches and temporary files from those that a program keeps, by their names. */
final class PassingFiles {
  private static final int MOST_DEPTH = 4;
  private static final Set<String> LOGS_AND_CACHES =
      Set.of(
          "log",
          "logs",
          "logger",
          "logging",
          "logfile",
          "cache",
          "cached",
          "pid",
          "pidfile",
          "lockfile");
  private static final Set<String> TEMPORARY =
      Set.of(
          "tmp",
          "temp",
          "temporary",
          "tmpdir",
          "tempdir",
          "tempfile",
          "tmpfile",
          "gettempdir",
          "mkdtemp",
          "mkstemp");
  private static final Set<String> MOVES =
      Set.of("rename", "Rename", "renameSync", "renameTo", "move", "persist");

  private PassingFiles() {}

  static boolean includes(@Nullable Expression path, BoundMethod method, String file) {
    Set<String> words = new HashSet<>(Words.lowerCase(method.name()));
    words.addAll(Words.lowerCase(RepoPaths.name(file)));
    addWords(path, 0, words);
    // A file is often written under a temporary name, and then moved to the place where it stays.
    return !Collections.disjoint(words, LOGS_AND_CACHES)
        || (!Collections.disjoint(words, TEMPORARY)
            && method.invocations().stream().noneMatch(PassingFiles::movesAFile));
  }

  private static boolean movesAFile(BodyStep.Invoke call) {
    Expression receiver = call.receiver();
    return MOVES.contains(call.name())
        || (call.name().equals("replace") && receiver != null && receiver.source().equals("os"));
  }

  /** Adds the words of the names and strings that a path is made from. */
  private static void addWords(@Nullable Expression path, int depth, Set<String> words) {
    if (path == null || depth > MOST_DEPTH) {
      return;
    }
    Form form = path.form();
    words.addAll(
        Words.lowerCase(
            form instanceof Form.StringLiteral literal ? literal.text() : path.source()));
    List<Expression> parts = List.of();
    if (form instanceof Form.Call call) {
      parts = call.invoke().arguments();
    } else if (form instanceof Form.Concatenation joined) {
      parts = joined.parts();
    } else if (form instanceof Form.Alternatives alternatives) {
      parts = alternatives.options();
    } else if (form instanceof Form.Variable variable) {
      parts = variable.values();
    }
    parts.forEach(part -> addWords(part, depth + 1, words));
  }
}
