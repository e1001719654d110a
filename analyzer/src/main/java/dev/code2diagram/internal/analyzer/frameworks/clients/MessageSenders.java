package dev.code2diagram.internal.analyzer.frameworks.clients;

import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.support.Technologies;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Recognises calls that send a message to a broker, with the topic or queue that they name. */
public final class MessageSenders implements Recogniser.OfCalls {
  private static final Map<String, String> BROKERS =
      Map.ofEntries(
          Map.entry("KafkaTemplate", "kafka"),
          Map.entry("KafkaOperations", "kafka"),
          Map.entry("KafkaProducer", "kafka"),
          Map.entry("RabbitTemplate", "rabbitmq"),
          Map.entry("AmqpTemplate", "rabbitmq"),
          Map.entry("JmsTemplate", "jms"),
          Map.entry("JMSContext", "jms"),
          Map.entry("JMSProducer", "jms"),
          Map.entry("StreamBridge", Technologies.ANY_BROKER),
          Map.entry("Emitter", Technologies.ANY_BROKER),
          Map.entry("MutinyEmitter", Technologies.ANY_BROKER),
          Map.entry("SqsTemplate", "sqs"));
  private static final Set<String> SENDING =
      Set.of("send", "convertAndSend", "convertSendAndReceive");

  @Override
  public Libraries libraries() {
    return Libraries.onJvm(
        "org.springframework",
        "org.apache.kafka",
        "jakarta.jms",
        "org.eclipse.microprofile",
        "io.smallrye",
        "io.awspring");
  }

  @Override
  public List<ExternalCall> effects(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    return effect(context, caller, call).map(List::of).orElse(List.of());
  }

  private Optional<ExternalCall> effect(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    if (!SENDING.contains(call.name()) || !call.target().isEmpty() || call.arguments().isEmpty()) {
      return Optional.empty();
    }
    return call.chain().stream()
        .map(link -> BROKERS.get(link.on().simpleName()))
        .filter(Objects::nonNull)
        .findFirst()
        .map(
            broker ->
                new ExternalCall.Send(
                    broker,
                    keys(caller, call, broker).stream()
                        .map(key -> context.topic(key, caller))
                        .filter(key -> !key.isEmpty() && !key.equals("{}"))
                        .toList()));
  }

  private static List<String> keys(BoundType caller, BodyStep.Invoke call, String broker) {
    Expression first = call.arguments().get(0);
    Stream<Expression> injected =
        Stream.concat(Stream.of(first), Stream.ofNullable(call.receiver()));
    Optional<String> byInjection =
        injected
            .flatMap(
                operand ->
                    Stream.concat(
                            caller.fields().stream(),
                            caller.methods().stream()
                                .filter(method -> method.name().equals(BoundMethod.CONSTRUCTOR))
                                .flatMap(constructor -> constructor.parameters().stream()))
                        .filter(field -> operand.field().endsWith("#" + field.name())))
            .flatMap(field -> field.annotation("Resource", "Channel").stream())
            .map(annotation -> annotation.first("lookup", "mappedName", "value"))
            .filter(name -> !name.isEmpty())
            .findFirst();
    if (byInjection.isPresent()) {
      return List.of(byInjection.get());
    } else if (first.call() != null && first.call().on().isNamed("ProducerRecord")) {
      return List.of(first.call().text(0));
    }
    // The last argument is the message. RabbitMQ takes an exchange and a routing key before it.
    int addresses = Math.min(call.arguments().size() - 1, broker.equals("rabbitmq") ? 2 : 1);
    return call.arguments().stream()
        .limit(addresses)
        .filter(argument -> argument.type().isNamed("String"))
        .map(Expression::text)
        .toList();
  }
}
