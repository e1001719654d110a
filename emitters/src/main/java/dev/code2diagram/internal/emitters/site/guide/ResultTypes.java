package dev.code2diagram.internal.emitters.site.guide;

import dev.code2diagram.internal.emitters.view.SequenceView;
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

  private static final Pattern PLAIN_VALUE =
      Pattern.compile(
          "(?i)\\?|str(ing)?|long|double|float\\d*|u?int(eger|\\d*)|[iu](\\d+|size)|number|object|any|(Http(Servlet)?)?Response(Entity)?|impl (Responder|IntoResponse)");

  private ResultTypes() {}

  /** Returns {@code User} for {@code Promise<User>}, and an empty string for a plain value. */
  static String payload(String result) {
    Matcher wrapper = WRAPPER.matcher(result);
    if (wrapper.matches()) {
      return payload(
          Stream.of(wrapper.group(1), wrapper.group(2), wrapper.group(3))
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow());
    }
    return SequenceView.isTelling(result) && !PLAIN_VALUE.matcher(result).matches() ? result : "";
  }
}
