package dev.code2diagram.internal.analyzer.languages.java.parse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.SimpleName;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Small readings of a syntax node that every reduction needs. */
final class JavaSyntaxNodes {
  private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\u+(\\p{XDigit}{4})");

  private JavaSyntaxNodes() {}

  static int line(Node node) {
    return node.getRange().map(range -> range.begin.line).orElse(0);
  }

  static int endLine(Node node) {
    return node.getRange().map(range -> range.end.line).orElse(0);
  }

  /** Interned, since a large repository repeats a few thousand names millions of times. */
  static String text(SimpleName name) {
    String written = name.getIdentifier();
    return (written.indexOf('\\') < 0
            ? written
            : UNICODE_ESCAPE
                .matcher(written)
                .replaceAll(
                    escape ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(escape.group(1), 16)))))
        .intern();
  }

  /** A compact immutable list; a stream per list would double the cost of reduction. */
  static <T, R> List<R> map(List<T> nodes, Function<? super T, ? extends R> reduce) {
    if (nodes.size() < 2) {
      return nodes.isEmpty() ? List.of() : List.of(reduce.apply(nodes.get(0)));
    }
    List<R> result = new ArrayList<>(nodes.size());
    for (int at = 0; at < nodes.size(); at++) {
      result.add(reduce.apply(nodes.get(at)));
    }
    return List.copyOf(result);
  }
}
