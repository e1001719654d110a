package dev.code2diagram.internal.analyzer.languages.java.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.SimpleName;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Helpers for reading lines, names and lists from JavaParser's syntax nodes. */
final class JavaSyntaxNodes {
  private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\u+(\\p{XDigit}{4})");

  /** Spares most names the slow native call that interns them. Threads may overwrite each other. */
  private static final String[] RECENT_NAMES = new String[1 << 15];

  private JavaSyntaxNodes() {}

  static int line(Node node) {
    return node.getRange().map(range -> range.begin.line).orElse(0);
  }

  static int endLine(Node node) {
    return node.getRange().map(range -> range.end.line).orElse(0);
  }

  /**
   * Returns a name with its Unicode escapes decoded. The string is interned, since a large
   * repository repeats a few thousand names millions of times.
   */
  static String text(SimpleName name) {
    String written = name.getIdentifier();
    int slot = written.hashCode() & (RECENT_NAMES.length - 1);
    String known = RECENT_NAMES[slot];
    if (!written.equals(known)) {
      known = (written.indexOf('\\') < 0 ? written : decodeEscapes(written)).intern();
      RECENT_NAMES[slot] = known;
    }
    return known;
  }

  private static String decodeEscapes(String written) {
    return UNICODE_ESCAPE
        .matcher(written)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  /**
   * Maps nodes to a compact immutable list. It uses a loop because a stream for each list would
   * double the cost of converting a file.
   */
  static <T, R> List<R> map(List<T> nodes, Function<? super T, ? extends R> convert) {
    if (nodes.size() < 2) {
      return nodes.isEmpty() ? List.of() : List.of(convert.apply(nodes.get(0)));
    }
    List<R> result = new ArrayList<>(nodes.size());
    for (int at = 0; at < nodes.size(); at++) {
      result.add(convert.apply(nodes.get(at)));
    }
    return List.copyOf(result);
  }
}
