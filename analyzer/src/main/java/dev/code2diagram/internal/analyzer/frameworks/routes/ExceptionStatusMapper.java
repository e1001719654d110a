package dev.code2diagram.internal.analyzer.frameworks.routes;

import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.support.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells which HTTP status an exception becomes, from Spring's annotations and handlers and JAX-RS's
 * mappers.
 */
public final class ExceptionStatusMapper {
  private static final Map<String, Integer> STATUS =
      Stream.of(
              "OK 200",
              "NO_CONTENT 204",
              "BAD_REQUEST 400",
              "UNAUTHORIZED 401",
              "NOT_AUTHORIZED 401",
              "PAYMENT_REQUIRED 402",
              "FORBIDDEN 403",
              "NOT_FOUND 404",
              "METHOD_NOT_ALLOWED 405",
              "NOT_ALLOWED 405",
              "NOT_ACCEPTABLE 406",
              "REQUEST_TIMEOUT 408",
              "CONFLICT 409",
              "GONE 410",
              "PRECONDITION_FAILED 412",
              "PAYLOAD_TOO_LARGE 413",
              "UNSUPPORTED_MEDIA_TYPE 415",
              "UNPROCESSABLE_ENTITY 422",
              "UNPROCESSABLE_CONTENT 422",
              "LOCKED 423",
              "TOO_MANY_REQUESTS 429",
              "INTERNAL_SERVER_ERROR 500",
              "SERVER_ERROR 500",
              "NOT_IMPLEMENTED 501",
              "BAD_GATEWAY 502",
              "SERVICE_UNAVAILABLE 503",
              "GATEWAY_TIMEOUT 504")
          .map(pair -> pair.split(" ", -1))
          .collect(Collectors.toMap(pair -> pair[0], pair -> Integer.valueOf(pair[1])));

  private static final Predicate<String> THROWABLE =
      Pattern.compile(".*(Exception|Error|Throwable)").asMatchPredicate();

  private final RecogniserContext context;
  private final Map<String, Mapping> handled = new TreeMap<>();

  /** An HTTP status and the place that gives it. The status is 0 if a handler does not show one. */
  public record Mapping(int status, Evidence place) {}

  public ExceptionStatusMapper(RecogniserContext context) {
    this.context = context;
    // An advice holds everywhere, so it goes before a controller's own handler.
    context
        .methods()
        .filter(this::isHandler)
        .sorted(
            Comparator.comparing(
                method ->
                    !context
                        .program()
                        .ownerOf(method)
                        .has("ControllerAdvice", "RestControllerAdvice")))
        .forEach(this::addHandler);
  }

  private boolean isHandler(BoundMethod method) {
    return method.has("ExceptionHandler", "ServerExceptionMapper")
        || (method.name().equals("toResponse")
            && context.program().ownerOf(method).ancestor("ExceptionMapper"::equals).isPresent());
  }

  private void addHandler(BoundMethod handler) {
    List<String> exceptions =
        handler
            .annotation("ExceptionHandler", "ServerExceptionMapper")
            .map(own -> own.all("value", "exception"))
            .orElse(List.of());
    if (exceptions.isEmpty()) {
      exceptions =
          handler.parameters().stream()
              .map(BoundVariable::type)
              .filter(this::isThrowable)
              .limit(1)
              .map(TypeReference::key)
              .toList();
    }
    for (String exception : exceptions) {
      handled.putIfAbsent(exception, new Mapping(statusOf(handler), context.at(handler, 0)));
    }
  }

  /** Returns the exceptions that some handler names, each with the status that it becomes. */
  public Map<String, Mapping> handled() {
    return Collections.unmodifiableMap(handled);
  }

  public Optional<Mapping> of(BodyStep.Throw thrown, BoundMethod in) {
    TypeReference type = thrown.type();
    Optional<BoundType> own = context.program().type(type.id());
    List<TypeReference> lineage =
        Stream.concat(Stream.of(type), own.stream().flatMap(known -> known.ancestors().stream()))
            .toList();
    for (TypeReference ancestor : lineage) {
      Optional<Mapping> found =
          Optional.ofNullable(handled.get(ancestor.key()))
              .or(
                  () ->
                      context
                          .program()
                          .type(ancestor.id())
                          .flatMap(ExceptionStatusMapper::annotated));
      if (found.isPresent()) {
        return found;
      }
    }
    boolean carriesStatus =
        lineage.stream()
            .anyMatch(
                ancestor ->
                    ancestor.id().isEmpty()
                        && ancestor.isNamed(
                            "ResponseStatusException",
                            "WebApplicationException",
                            "HttpStatusException"));
    Stream<String> given =
        carriesStatus && thrown.creation() != null
            ? thrown.creation().arguments().stream().map(Expression::text)
            : Stream.empty();
    Stream<String> byName =
        lineage.stream()
            .filter(ancestor -> ancestor.name().contains(".ws.rs."))
            .map(ancestor -> constant(ancestor.simpleName().replace("Exception", "")));
    return Stream.concat(given, byName)
        .mapToInt(ExceptionStatusMapper::status)
        .filter(status -> status > 0)
        .mapToObj(status -> new Mapping(status, context.at(in, thrown.line())))
        .findFirst();
  }

  private boolean isThrowable(TypeReference type) {
    return THROWABLE.test(type.simpleName())
        || context.program().type(type.id()).flatMap(own -> own.ancestor(THROWABLE)).isPresent();
  }

  private static Optional<Mapping> annotated(BoundType exception) {
    return exception
        .annotation("ResponseStatus")
        .map(
            annotation ->
                new Mapping(
                    status(annotation.first("value", "code")),
                    new Evidence(exception.id(), exception.model().file(), annotation.line())));
  }

  /** Returns the status that a handler declares or builds, or 0 unless there is exactly one. */
  private static int statusOf(BoundMethod handler) {
    Stream<String> built =
        handler.invocations().stream()
            .flatMap(
                call ->
                    Stream.concat(
                        Stream.of(constant(call.name())),
                        call.arguments().stream()
                            .filter(
                                argument ->
                                    call.name().matches("(set)?[sS]tatus")
                                        || !argument.type().isNamed("int", "String"))
                            .map(Expression::text)));
    int[] found =
        handler
            .annotation("ResponseStatus")
            .map(annotation -> Stream.of(annotation.first("value", "code")))
            .orElse(built)
            .mapToInt(ExceptionStatusMapper::status)
            .filter(status -> status > 0)
            .distinct()
            .toArray();
    return found.length == 1 ? found[0] : 0;
  }

  private static String constant(String name) {
    return String.join("_", Words.of(name)).toUpperCase(Locale.ROOT);
  }

  private static int status(String text) {
    return text.matches("[2-5]\\d\\d")
        ? Integer.parseInt(text)
        : STATUS.getOrDefault(text.replaceFirst("^SC_", ""), 0);
  }
}
