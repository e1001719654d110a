package dev.code2diagram.internal.analyzer.frameworks;

import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.model.EntryPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Listeners to Kafka, RabbitMQ and JMS, by Spring's, Micronaut's and Jakarta's annotations. */
final class MessageListeners {
  private static final Map<String, String> BROKERS =
      Map.of(
          "KafkaListener",
          "kafka",
          "RabbitListener",
          "rabbitmq",
          "JmsListener",
          "jms",
          "MessageDriven",
          "jms",
          "Incoming",
          Technologies.ANY_BROKER,
          "SqsListener",
          "sqs");
  private static final String[] LISTENERS = BROKERS.keySet().toArray(String[]::new);

  private MessageListeners() {}

  static Stream<EntryTrigger> triggers(RecogniserContext context) {
    return context
        .methods()
        .flatMap(
            method -> {
              BoundType type = context.program().ownerOf(method);
              boolean handlesForClass =
                  method.has("KafkaHandler", "RabbitHandler", "Topic", "Queue")
                      || method.name().equals("onMessage");
              return method
                  .marker(LISTENERS)
                  .or(() -> handlesForClass ? type.marker(LISTENERS) : Optional.empty())
                  .stream()
                  .map(
                      listener -> {
                        List<String> topics =
                            topics(method.marker("Topic", "Queue").orElse(listener)).stream()
                                .map(topic -> context.topic(topic, type))
                                .toList();
                        return new EntryTrigger(
                            EntryPoint.Kind.MESSAGE,
                            topics.isEmpty() ? "message" : String.join(", ", topics),
                            BROKERS.getOrDefault(listener.simpleName(), Technologies.ANY_BROKER),
                            topics,
                            method,
                            method.line());
                      });
            });
  }

  private static List<String> topics(Annotation listener) {
    List<String> topics =
        new ArrayList<>(
            listener.all("topics", "topicPattern", "queues", "destination", "mappedName", "value"));
    listener.nested().getOrDefault("activationConfig", List.of()).stream()
        .filter(property -> property.first("propertyName").matches("destination(Lookup)?"))
        .forEach(property -> topics.add(property.first("propertyValue")));
    listener
        .nested()
        .getOrDefault("queuesToDeclare", List.of())
        .forEach(queue -> topics.addAll(queue.all("value", "name")));
    for (Annotation binding : listener.nested().getOrDefault("bindings", List.of())) {
      binding
          .nested()
          .getOrDefault("value", List.of())
          .forEach(queue -> topics.addAll(queue.all("value", "name")));
      topics.addAll(binding.all("key"));
    }
    return topics;
  }
}
