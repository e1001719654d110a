package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.model.Evidence;
import java.util.List;

/**
 * An HTTP route.
 *
 * @param controller the class whose instance handles it, which may inherit the handler
 * @param writesBody whether the handler's result is the response, and not the name of a page
 */
public record HttpRoute(
    String method,
    String path,
    BoundType controller,
    BoundMethod handler,
    boolean writesBody,
    Evidence place) {
  static final List<String> VERBS =
      List.of("GET", "POST", "PUT", "DELETE", "PATCH", "HEAD", "OPTIONS");

  /** With one slash between the parts, one before and none after. */
  static String join(String... parts) {
    return ("/" + String.join("/", parts)).replaceAll("/{2,}", "/").replaceFirst("(?<=.)/$", "");
  }

  static List<String> orEmpty(List<String> paths) {
    return paths.isEmpty() ? List.of("") : paths;
  }
}
