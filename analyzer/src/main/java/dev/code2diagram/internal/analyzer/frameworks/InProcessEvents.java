package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Ids;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Events within the process: Spring's, CDI's, Micronaut's and Guava's. */
final class InProcessEvents implements ExternalCall.Recogniser {
  static Stream<EntryTrigger> triggers(RecogniserContext context) {
    return context
        .methods()
        .flatMap(
            method -> {
              List<String> events = eventsOf(method);
              if (events.isEmpty()) {
                return Stream.empty();
              }
              String label =
                  events.stream().map(Ids::simpleOwner).collect(Collectors.joining(", "));
              return Stream.of(
                  new EntryTrigger(
                      EntryPoint.Kind.EVENT, label, "", events, method, method.line()));
            });
  }

  @Override
  public Optional<ExternalCall> of(BoundType caller, BodyStep.Invoke call) {
    boolean publishes =
        switch (call.name()) {
          case "publishEvent", "publishEventAsync", "registerEvent" -> true;
          case "fire", "fireAsync" -> call.on().isNamed("Event");
          case "post" -> call.on().isNamed("EventBus", "AsyncEventBus");
          default -> false;
        };
    return publishes && call.target().isEmpty() && call.arguments().size() == 1
        ? Optional.of(new ExternalCall.Publish(call.arguments().get(0).type()))
        : Optional.empty();
  }

  private static List<String> eventsOf(BoundMethod method) {
    Optional<Annotation> listener =
        method.marker(
            "EventListener",
            "TransactionalEventListener",
            "ApplicationModuleListener",
            "Subscribe");
    List<String> named = listener.map(marker -> marker.all("value", "classes")).orElse(List.of());
    boolean takesEvent =
        listener.isPresent() || (method.name().equals("onApplicationEvent") && method.hasBody());
    return !named.isEmpty()
        ? named
        : method.parameters().stream()
            .filter(parameter -> takesEvent || parameter.has("Observes", "ObservesAsync"))
            .limit(1)
            .map(parameter -> parameter.type().key())
            .toList();
  }
}
