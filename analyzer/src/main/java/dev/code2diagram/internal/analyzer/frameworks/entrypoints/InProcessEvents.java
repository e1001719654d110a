package dev.code2diagram.internal.analyzer.frameworks.entrypoints;

import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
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

/**
 * Recognises the listeners and publishers of events within a process: Spring's, CDI's, Micronaut's
 * and event buses'.
 */
public final class InProcessEvents implements Recogniser.OfTriggers, Recogniser.OfCalls {
  @Override
  public Libraries libraries() {
    return Libraries.onJvm(
        "org.springframework",
        "jakarta.enterprise",
        "io.quarkus",
        "io.micronaut",
        "com.google.common.eventbus",
        "org.greenrobot.eventbus");
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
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
  public List<ExternalCall> effects(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    boolean publishes =
        switch (call.name()) {
          case "publishEvent", "publishEventAsync", "registerEvent" -> true;
          case "fire", "fireAsync" -> call.on().isNamed("Event");
          case "post" -> call.on().isNamed("EventBus", "AsyncEventBus");
          default -> false;
        };
    return publishes && call.target().isEmpty() && call.arguments().size() == 1
        ? List.of(new ExternalCall.Publish(call.arguments().get(0).type()))
        : List.of();
  }

  private static List<String> eventsOf(BoundMethod method) {
    Optional<Annotation> listener =
        method.annotation(
            "EventListener",
            "TransactionalEventListener",
            "ApplicationModuleListener",
            "Subscribe");
    List<String> named =
        listener.map(annotation -> annotation.all("value", "classes")).orElse(List.of());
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
