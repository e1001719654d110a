package dev.code2diagram.internal.analyzer.frameworks.entrypoints;

import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.support.Technologies;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Recognises listeners to Kafka, RabbitMQ, JMS and SQS by the annotations of Spring, Micronaut and
 * Jakarta.
 */
public final class MessageListeners implements Recogniser.OfTriggers {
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

  @Override
  public Libraries libraries() {
    return Libraries.onJvm(
        "org.springframework",
        "io.micronaut",
        "jakarta.jms",
        "javax.jms",
        "jakarta.ejb",
        "org.eclipse.microprofile",
        "io.smallrye",
        "io.awspring");
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
    return context.methods().flatMap(method -> triggerOf(context, method).stream());
  }

  private static Optional<EntryTrigger> triggerOf(RecogniserContext context, BoundMethod method) {
    BoundType type = context.program().ownerOf(method);
    boolean handlesForClass =
        method.has("KafkaHandler", "RabbitHandler", "Topic", "Queue")
            || method.name().equals("onMessage");
    Annotation listener =
        method
            .annotation(LISTENERS)
            .or(() -> handlesForClass ? type.annotation(LISTENERS) : Optional.empty())
            .orElse(null);
    if (listener == null) {
      // The queue of a class that implements JMS's interface is named where the class is
      // registered.
      return isJmsListener(method, type)
          ? Optional.of(EntryTrigger.ofMessages("jms", List.of(), method))
          : Optional.empty();
    }
    List<String> topics =
        topics(method.annotation("Topic", "Queue").orElse(listener)).stream()
            .map(topic -> context.topic(topic, type))
            .toList();
    String broker = BROKERS.getOrDefault(listener.simpleName(), Technologies.ANY_BROKER);
    return Optional.of(EntryTrigger.ofMessages(broker, topics, method));
  }

  private static boolean isJmsListener(BoundMethod method, BoundType type) {
    return method.name().equals("onMessage")
        && method.hasBody()
        && type.ancestors().stream()
            .anyMatch(
                ancestor -> ancestor.name().matches("(javax|jakarta)\\.jms\\.MessageListener"));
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
