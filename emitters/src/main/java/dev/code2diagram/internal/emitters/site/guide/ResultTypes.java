package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reduces a method's result type to the part that tells a reader something. */
final class ResultTypes {
  /** Matches a type that only carries a value, and the first of its arguments. */
  private static final Pattern WRAPPER =
      Pattern.compile(
          "(?:\\w+::)*(?:Promise|CompletableFuture|CompletionStage|Mono|ResponseEntity)<(.+)>|\\w+::Result<([^,]+)>|Result<(.+), [\\w:]*Error>");

  private static final Pattern NAME = Pattern.compile("\\p{Lu}\\w*+");

  private ResultTypes() {}

  /**
   * Returns {@code User} for {@code Promise<User>}, and an empty string for a type that names none
   * of the project's own.
   */
  static String payload(CodebaseIndex index, String result) {
    Matcher wrapper = WRAPPER.matcher(result);
    if (wrapper.matches()) {
      return payload(
          index,
          Stream.of(wrapper.group(1), wrapper.group(2), wrapper.group(3))
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow());
    }
    return NAME.matcher(result).results().anyMatch(name -> index.isNameOfAType(name.group()))
        ? result
        : "";
  }
}
