package dev.code2diagram.internal.analyzer.frameworks.routes;

import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.support.Words;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the HTTP status that an annotation, an expression or a handler gives. 0 stands for none.
 */
public final class HttpStatuses {
  private static final int OK = 200;
  private static final int INTERNAL_SERVER_ERROR = 500;

  /** The names of RFC 9110 and its extensions, and those that Spring and JAX-RS use besides. */
  private static final Map<String, Integer> BY_NAME =
      Stream.of(
              ("OK 200,CREATED 201,ACCEPTED 202,NO_CONTENT 204,MOVED_PERMANENTLY 301,FOUND 302,SEE_OTHER 303,NOT_MODIFIED 304,"
                      + "BAD_REQUEST 400,UNAUTHORIZED 401,NOT_AUTHORIZED 401,PAYMENT_REQUIRED 402,FORBIDDEN 403,NOT_FOUND 404,METHOD_NOT_ALLOWED 405,NOT_ALLOWED 405,"
                      + "NOT_ACCEPTABLE 406,REQUEST_TIMEOUT 408,CONFLICT 409,GONE 410,LENGTH_REQUIRED 411,PRECONDITION_FAILED 412,PAYLOAD_TOO_LARGE 413,CONTENT_TOO_LARGE 413,"
                      + "REQUEST_ENTITY_TOO_LARGE 413,UNSUPPORTED_MEDIA_TYPE 415,NOT_SUPPORTED 415,EXPECTATION_FAILED 417,UNPROCESSABLE_ENTITY 422,UNPROCESSABLE_CONTENT 422,"
                      + "LOCKED 423,FAILED_DEPENDENCY 424,TOO_EARLY 425,UPGRADE_REQUIRED 426,PRECONDITION_REQUIRED 428,TOO_MANY_REQUESTS 429,UNAVAILABLE_FOR_LEGAL_REASONS 451,"
                      + "INTERNAL_SERVER_ERROR 500,SERVER_ERROR 500,NOT_IMPLEMENTED 501,BAD_GATEWAY 502,SERVICE_UNAVAILABLE 503,GATEWAY_TIMEOUT 504,INSUFFICIENT_STORAGE 507")
                  .split(",", -1))
          .map(pair -> pair.split(" ", -1))
          .collect(Collectors.toMap(pair -> pair[0], pair -> Integer.valueOf(pair[1])));

  private static final Pattern SETS_A_STATUS =
      Pattern.compile("(set|for)?[sS]tatus(Code|AndDetail)?|sendError|valueOf");

  /** A handler with one of these results or parameters chooses the status itself. */
  private static final Pattern CHOOSES_A_STATUS =
      Pattern.compile(
          ".*Response.*|ProblemDetail|ModelAndView|Mono|Object|HttpEntity|ServerWebExchange|String|void|\\?");

  private HttpStatuses() {}

  /** Spring's annotation stands for 500 if it names no status. */
  static int of(Annotation responseStatus) {
    String written = responseStatus.first("value", "code");
    return written.isEmpty() ? INTERNAL_SERVER_ERROR : named(written);
  }

  /**
   * Returns the status for a number, a constant such as {@code SC_NOT_FOUND}, or a name such as
   * {@code notFound}.
   */
  public static int named(String text) {
    String constant =
        String.join("_", Words.of(text)).toUpperCase(Locale.ROOT).replaceFirst("^SC_", "");
    return text.matches("[2-5]\\d\\d") ? Integer.parseInt(text) : BY_NAME.getOrDefault(constant, 0);
  }

  /** Returns the status that an expression is, or that the response which it builds has. */
  static int givenBy(Expression value) {
    BodyStep.Invoke call = value.call();
    return call == null
        ? value.type().isNamed("String") ? 0 : named(value.text())
        : single(call.chain().stream());
  }

  /** Returns the status that a handler declares or builds, or 0 unless there is exactly one. */
  static int ofHandler(BoundMethod handler, BoundType owner) {
    boolean returnsABody =
        handler.has("ExceptionHandler")
            && (handler.has("ResponseBody")
                || owner.has("RestControllerAdvice", "RestController", "ResponseBody"))
            && (!handler.result().id().isEmpty()
                || !CHOOSES_A_STATUS.matcher(handler.result().simpleName()).matches())
            && handler.parameters().stream()
                .noneMatch(
                    parameter ->
                        parameter.type().simpleName().matches(".*Response|ServerWebExchange"));
    return handler
        .annotation("ResponseStatus")
        .or(() -> owner.annotation("ResponseStatus"))
        .map(HttpStatuses::of)
        .orElseGet(
            () -> returnsABody ? OK : single(new HandlerBranches(handler).forAllOthers().stream()));
  }

  /** Returns the one status that some calls name, or 0 unless there is exactly one. */
  static int single(Stream<BodyStep.Invoke> calls) {
    int[] found =
        calls
            .flatMap(HttpStatuses::namesIn)
            .mapToInt(HttpStatuses::named)
            .filter(status -> status > 0)
            .distinct()
            .toArray();
    return found.length == 1 ? found[0] : 0;
  }

  /** The project's own codes and methods may have the names of statuses, and are none. */
  private static Stream<String> namesIn(BodyStep.Invoke call) {
    Stream<String> given =
        call.arguments().stream()
            .filter(
                argument ->
                    argument.type().id().isEmpty()
                        && (SETS_A_STATUS.matcher(call.name()).matches()
                            || !argument.type().isNamed("int", "String")))
            .map(Expression::text);
    return call.target().isEmpty() ? Stream.concat(Stream.of(call.name()), given) : given;
  }
}
