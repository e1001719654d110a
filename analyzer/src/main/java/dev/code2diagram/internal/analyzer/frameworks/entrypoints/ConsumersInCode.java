package dev.code2diagram.internal.analyzer.frameworks.entrypoints;

import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.InlineHandlers;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the consumers that code sets up with the client of Kafka or RabbitMQ, without an
 * annotation.
 */
public final class ConsumersInCode implements Recogniser.OfTriggers {
  private final InlineHandlers inlineHandlers = new InlineHandlers();

  @Override
  public Libraries libraries() {
    return Libraries.onJvm("org.apache.kafka", "com.rabbitmq.client");
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
    List<EntryTrigger> triggers = new ArrayList<>();
    for (BoundMethod method : context.methods().toList()) {
      BoundType type = context.program().ownerOf(method);
      for (BodyStep.Invoke call : method.invocations()) {
        if (call.name().equals("poll") && isKafkaConsumer(call) && !fetchesOnDemand(method, type)) {
          triggers.add(trigger("kafka", subscriptionsIn(type).stream(), method, context));
        } else if (call.name().equals("basicConsume")
            && call.on().name().equals("com.rabbitmq.client.Channel")) {
          callbackOf(call, method, context.program())
              .ifPresent(
                  handler ->
                      triggers.add(trigger("rabbitmq", Stream.of(call.text(0)), handler, context)));
        }
      }
    }
    return triggers.stream().distinct();
  }

  /** A method that picks its own partitions and returns what it finds runs when it is called. */
  private static boolean fetchesOnDemand(BoundMethod method, BoundType type) {
    List<String> asked =
        type.methods().stream()
            .flatMap(own -> own.invocations().stream())
            .filter(ConsumersInCode::isKafkaConsumer)
            .map(BodyStep.Invoke::name)
            .toList();
    return asked.contains("assign")
        && !asked.contains("subscribe")
        && !method.result().isNamed("void", "Void", "Unit", "?");
  }

  private static boolean isKafkaConsumer(BodyStep.Invoke call) {
    return call.on().name().startsWith("org.apache.kafka.clients.consumer.");
  }

  /** Returns the topics that a class subscribes to, where it lists them in the call. */
  private static List<String> subscriptionsIn(BoundType type) {
    return type.methods().stream()
        .flatMap(method -> method.invocations().stream())
        .filter(
            call ->
                call.name().equals("subscribe")
                    && isKafkaConsumer(call)
                    && !call.arguments().isEmpty())
        .flatMap(call -> Stream.ofNullable(call.arguments().get(0).call()))
        .filter(list -> list.name().matches("of|asList|singleton(List)?|listOf"))
        .flatMap(list -> list.arguments().stream())
        .map(Expression::text)
        .toList();
  }

  private Optional<BoundMethod> callbackOf(
      BodyStep.Invoke call, BoundMethod caller, Program program) {
    for (Expression argument : call.arguments()) {
      if (argument.isFunction()) {
        return Optional.of(inlineHandlers.of(argument, "onDelivery", caller, call.line(), program));
      }
      Optional<BoundMethod> handler =
          program
              .type(argument.type().id())
              .flatMap(
                  type ->
                      program.methodsOf(type).stream()
                          .filter(
                              method -> method.name().equals("handleDelivery") && method.hasBody())
                          .findFirst());
      if (handler.isPresent()) {
        return handler;
      }
    }
    return Optional.empty();
  }

  private static EntryTrigger trigger(
      String broker, Stream<String> written, BoundMethod handler, RecogniserContext context) {
    BoundType type = context.program().ownerOf(handler);
    List<String> topics =
        written
            .map(topic -> context.topic(topic, type))
            .filter(topic -> !topic.isEmpty() && !topic.contains("{"))
            .distinct()
            .toList();
    return EntryTrigger.ofMessages(broker, topics, handler);
  }
}
