package dev.code2diagram.internal.analyzer.frameworks.routes;

import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.BoundVariable;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Ids;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells which HTTP status an exception becomes, from Spring's annotations and handlers and JAX-RS's
 * mappers.
 */
public final class ExceptionStatusMapper {
  private static final Predicate<String> THROWABLE =
      Pattern.compile(".*(Exception|Error|Throwable)").asMatchPredicate();
  private static final String[] CONTROLLERS = {"Controller", "RestController"};
  private static final String[] CARRIERS = {
    "ResponseStatusException",
    "WebApplicationException",
    "HttpStatusException",
    "ClientErrorException",
    "ServerErrorException",
    "RedirectionException"
  };

  private final RecogniserContext context;

  /** The handlers that hold everywhere, by the exception that they name. */
  private final Map<String, Mapping> global = new TreeMap<>();

  /** The handlers of each controller, by the controller's id and then by exception. */
  private final Map<String, Map<String, Mapping>> byController = new TreeMap<>();

  /** An HTTP status and the place that gives it. The status is 0 if a handler does not show one. */
  public record Mapping(int status, Evidence place) {}

  public ExceptionStatusMapper(RecogniserContext context) {
    this.context = context;
    context.methods().filter(this::isHandler).forEach(this::addHandler);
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
    BoundType owner = context.program().ownerOf(handler);
    Map<String, Mapping> handled =
        owner.has(CONTROLLERS) && !owner.has("ControllerAdvice", "RestControllerAdvice")
            ? byController.computeIfAbsent(owner.id(), id -> new TreeMap<>())
            : global;
    exceptions.forEach(
        exception ->
            handled.putIfAbsent(
                exception,
                new Mapping(HttpStatuses.ofHandler(handler, owner), context.at(handler, 0))));
  }

  /** Returns the exceptions that some handler names, each with the status that it becomes. */
  public Map<String, Mapping> handled() {
    Map<String, Mapping> handled = new TreeMap<>(global);
    byController.values().forEach(own -> own.forEach(handled::putIfAbsent));
    return handled;
  }

  /**
   * Spring asks the controller's own handlers first, then those of advices, and only then the
   * exception itself. In JAX-RS a mapper also comes before the status that an exception carries.
   */
  public Optional<Mapping> of(BodyStep.Throw thrown, BoundMethod in) {
    List<TypeReference> lineage = lineageOf(thrown.type());
    Map<String, Mapping> own = byController.getOrDefault(in.owner(), Map.of());
    Optional<Mapping> ofException =
        lineage.stream()
            .flatMap(type -> context.program().type(type.id()).stream())
            .flatMap(type -> annotated(type).stream())
            .findFirst()
            .or(() -> carried(thrown, lineage, in));
    return nearest(own, lineage, in)
        .or(() -> nearest(global, lineage, in))
        .map(handler -> answerOf(handler, lineage, ofException))
        .or(() -> ofException)
        .or(() -> ofCallingController(lineage, in));
  }

  /**
   * A handler of many exceptions may answer some in a branch of their own, or pass on the status
   * that they carry. Its fallback is not their status.
   */
  private Mapping answerOf(
      Mapping fallback, List<TypeReference> lineage, Optional<Mapping> ofException) {
    BoundMethod handler = context.program().method(fallback.place().member()).orElse(null);
    if (handler == null) {
      return fallback;
    }
    List<String> names = new ArrayList<>(lineage.stream().map(TypeReference::simpleName).toList());
    if (lineage.stream().anyMatch(this::isWebApplicationException)) {
      names.add("WebApplicationException");
    }
    var branches = new HandlerBranches(handler);
    List<BodyStep.Invoke> branch = branches.branchFor(names).orElse(null);
    boolean hasOwnStatus =
        ofException.isPresent() || names.stream().anyMatch(List.of(CARRIERS)::contains);
    if (hasOwnStatus
        && HandlerBranches.passesOn(branch == null ? branches.forAllOthers() : branch)) {
      return ofException.orElse(new Mapping(0, fallback.place()));
    }
    return branch == null || handler.has("ResponseStatus")
        ? fallback
        : new Mapping(HttpStatuses.single(branch.stream()), fallback.place());
  }

  private boolean isWebApplicationException(TypeReference type) {
    return isOfJaxRs(type) && HttpStatuses.named(type.simpleName().replace("Exception", "")) > 0;
  }

  /**
   * Below a controller it is not known which one calls, so its handler counts if it is the only
   * one.
   */
  private Optional<Mapping> ofCallingController(List<TypeReference> lineage, BoundMethod in) {
    List<Mapping> found =
        byController.values().stream()
            .flatMap(own -> Stream.ofNullable(own.get(lineage.get(0).key())))
            .toList();
    return found.size() == 1 && !context.program().ownerOf(in).has(CONTROLLERS)
        ? Optional.of(found.get(0))
        : Optional.empty();
  }

  /** A handler applies only to the code that runs in the same program. */
  private Optional<Mapping> nearest(
      Map<String, Mapping> handlers, List<TypeReference> lineage, BoundMethod in) {
    String module = context.program().ownerOf(in).model().module();
    return lineage.stream()
        .flatMap(type -> Stream.of(type.key(), type.name().replace("java.lang.", "")))
        .flatMap(name -> Stream.ofNullable(handlers.get(name)))
        .filter(
            mapping ->
                context
                    .program()
                    .type(Ids.owner(mapping.place().member()))
                    .filter(
                        owner -> context.relations().mayRunTogether(owner.model().module(), module))
                    .isPresent())
        .findFirst();
  }

  /**
   * Returns an exception's class and its superclasses, as far as the repository and the JDK know
   * them.
   */
  private List<TypeReference> lineageOf(TypeReference exception) {
    List<TypeReference> lineage = new ArrayList<>(List.of(exception));
    context.program().type(exception.id()).ifPresent(own -> lineage.addAll(own.ancestors()));
    List<String> above =
        lineage.stream()
            .filter(type -> type.id().isEmpty())
            .flatMap(type -> superclassesOf(type))
            .distinct()
            .toList();
    above.forEach(name -> lineage.add(new TypeReference(name, "", List.of())));
    return lineage;
  }

  private static Stream<String> superclassesOf(TypeReference library) {
    if (!library.name().startsWith("java.")) {
      return library.simpleName().endsWith("Exception")
          ? Stream.of("java.lang.Exception", "java.lang.Throwable")
          : Stream.empty();
    }
    try {
      Class<?> known = Class.forName(library.name(), false, ClassLoader.getPlatformClassLoader());
      return Stream.<Class<?>>iterate(known.getSuperclass(), Objects::nonNull, Class::getSuperclass)
          .map(Class::getName);
    } catch (ClassNotFoundException e) {
      return Stream.empty();
    }
  }

  /**
   * Finds the status that is given to an exception's constructor, or that JAX-RS gives its class.
   */
  private Optional<Mapping> carried(
      BodyStep.Throw thrown, List<TypeReference> lineage, BoundMethod in) {
    boolean carriesStatus =
        lineage.stream()
            .anyMatch(ancestor -> ancestor.id().isEmpty() && ancestor.isNamed(CARRIERS));
    Stream<BodyStep.Invoke> toSuperclasses =
        lineage.stream()
            .flatMap(type -> context.program().type(type.id()).stream())
            .flatMap(type -> type.methods().stream())
            .filter(method -> method.name().equals(BoundMethod.CONSTRUCTOR))
            .flatMap(
                constructor ->
                    constructor.invocations().stream()
                        .filter(call -> call.name().equals(BoundMethod.CONSTRUCTOR)));
    IntStream given =
        Stream.concat(Stream.ofNullable(thrown.creation()), toSuperclasses)
            .filter(creation -> carriesStatus)
            .flatMap(creation -> creation.arguments().stream())
            .mapToInt(HttpStatuses::givenBy);
    IntStream byName =
        lineage.stream()
            .filter(this::isOfJaxRs)
            .mapToInt(
                ancestor -> HttpStatuses.named(ancestor.simpleName().replace("Exception", "")));
    return IntStream.concat(given, byName)
        .filter(status -> status > 0)
        .mapToObj(status -> new Mapping(status, context.at(in, thrown.line())))
        .findFirst();
  }

  /** After a wildcard import, the package of a library's class is not known. */
  private boolean isOfJaxRs(TypeReference type) {
    return type.name().contains(".ws.rs.")
        || (type.id().isEmpty()
            && !type.name().contains(".")
            && !context.usage().modulesUsing(Libraries.onJvm("jakarta.ws.rs")).isEmpty());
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
                    HttpStatuses.of(annotation),
                    new Evidence(exception.id(), exception.model().file(), annotation.line())));
  }
}
