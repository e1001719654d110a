package dev.code2diagram.internal.analyzer.behaviour;

import dev.code2diagram.internal.analyzer.frameworks.HttpRoute;
import dev.code2diagram.internal.analyzer.frameworks.JacksonJson;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Payload;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The bodies that endpoints read and write. */
final class PayloadCollector {
  private static final String[] BODY = {"RequestBody", "Body"};

  private final Program program;
  private final JacksonJson json;
  private final Map<TypeReference, Payload> payloads = new LinkedHashMap<>();

  PayloadCollector(Program program) {
    this.program = program;
    this.json = new JacksonJson(program);
  }

  Endpoint endpoint(HttpRoute route) {
    BoundMethod handler = route.handler();
    List<BoundMethod> lineage = program.lineage(handler);
    // In JAX-RS the body is the parameter that has no annotation of its own.
    boolean jaxRs = lineage.stream().anyMatch(method -> method.has("POST", "PUT", "PATCH"));
    Optional<TypeReference> request =
        IntStream.range(0, handler.parameters().size())
            .filter(
                at ->
                    lineage.stream()
                            .map(method -> method.parameters().get(at))
                            .anyMatch(parameter -> parameter.has(BODY))
                        || (jaxRs
                            && lineage.stream()
                                .flatMap(method -> method.parameters().get(at).markers().stream())
                                .noneMatch(
                                    marker ->
                                        marker
                                            .simpleName()
                                            .matches(".*Param|Context|Suspended|Rest\\w+"))))
            .mapToObj(at -> handler.parameters().get(at).type())
            .findFirst();
    return new Endpoint(
        route.method(),
        route.path(),
        handler.id(),
        request.map(this::name).orElse(""),
        route.writesBody() ? name(handler.result()) : "",
        route.place().file(),
        route.place().line());
  }

  List<Payload> all() {
    return payloads.values().stream().sorted(Comparator.comparing(Payload::type)).toList();
  }

  /** Empty unless one of the repository's types is part of it. */
  private String name(TypeReference wrapped) {
    TypeReference type = JacksonJson.unwrap(wrapped);
    return innermost(type)
        .map(
            own ->
                payloads
                    .computeIfAbsent(
                        type,
                        key -> {
                          boolean clashes =
                              payloads.values().stream()
                                  .anyMatch(other -> other.type().equals(type.display()));
                          return new Payload(
                              clashes ? type.display() + " (" + own.id() + ")" : type.display(),
                              json.of(type),
                              own.model().file(),
                              own.model().line());
                        })
                    .type())
        .orElse("");
  }

  private Optional<BoundType> innermost(TypeReference type) {
    return type.arguments().stream()
        .flatMap(argument -> innermost(argument).stream())
        .findFirst()
        .or(() -> program.type(type.id()));
  }
}
