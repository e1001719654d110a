package dev.code2diagram.internal.analyzer.frameworks.clients;

import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.Annotation;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import dev.code2diagram.internal.model.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the handlers and senders of NestJS's microservices, and the processors of its queues. */
public final class NestMessages implements Recogniser.OfTriggers, Recogniser.OfCalls {
  private static final String MICROSERVICES = "@nestjs/microservices";
  private static final Map<String, String> BROKERS_BY_TRANSPORT =
      Map.of("KAFKA", "kafka", "RMQ", "rabbitmq", "NATS", "nats", "REDIS", "redis", "MQTT", "mqtt");

  /** The broker of the repository's microservices, once it has been looked for. */
  private volatile @Nullable String broker;

  @Override
  public Libraries libraries() {
    return Libraries.of(Language.JAVASCRIPT, MICROSERVICES, "@nestjs/bull", "@nestjs/bullmq");
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
    List<EntryTrigger> triggers = new ArrayList<>();
    for (BoundType type : context.program().types()) {
      for (BoundMethod method : type.methods()) {
        method
            .annotation("MessagePattern", "EventPattern")
            .ifPresent(
                pattern ->
                    triggers.add(
                        EntryTrigger.ofMessages(broker(context), topicsOf(pattern), method)));
        type.annotation("Processor")
            .filter(queue -> method.name().equals("process") || method.has("Process"))
            .ifPresent(
                queue -> triggers.add(EntryTrigger.ofMessages("redis", topicsOf(queue), method)));
      }
    }
    return triggers.stream();
  }

  @Override
  public List<ExternalCall> effects(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    Expression client = call.receiver();
    boolean sends =
        (call.name().equals("emit") || call.name().equals("send"))
            && client != null
            && client.origin().library().startsWith(MICROSERVICES);
    return sends && !broker(context).isEmpty()
        ? List.of(new ExternalCall.Send(broker(context), topicsIn(call.argument(0))))
        : List.of();
  }

  /** Returns an empty string if the code names several transports, or one that is no broker. */
  private String broker(RecogniserContext context) {
    String known = broker;
    if (known == null) {
      List<String> transports =
          context
              .restrictedTo(libraries())
              .methods()
              .flatMap(method -> method.invocations().stream())
              .filter(call -> call.name().matches("(create|connect)Microservice"))
              .map(
                  call ->
                      Stream.ofNullable(call.option("transport"))
                          .flatMap(given -> ValueTracer.trace(given, Trail.START).stream())
                          .map(Value::name)
                          .collect(Collectors.joining()))
              .distinct()
              .toList();
      known =
          transports.size() == 1 ? BROKERS_BY_TRANSPORT.getOrDefault(transports.get(0), "") : "";
      broker = known;
    }
    return known;
  }

  private static List<String> topicsOf(Annotation decorator) {
    BodyStep.Invoke call = decorator.decorator() == null ? null : decorator.decorator().call();
    if (call == null) {
      return List.of();
    }
    Expression queue = decorator.simpleName().equals("Processor") ? call.option("name") : null;
    return topicsIn(queue == null ? call.argument(0) : queue);
  }

  /**
   * A pattern is a string, or an object such as <code>{cmd: "sum"}</code> that is known by its
   * values.
   */
  private static List<String> topicsIn(@Nullable Expression pattern) {
    return Stream.ofNullable(pattern)
        .flatMap(written -> ValueTracer.trace(written, Trail.START).stream())
        .flatMap(value -> ValueTracer.elements(value).stream())
        .map(
            value ->
                value.form() instanceof Form.ObjectLiteral object
                    ? new TreeMap<>(object.properties())
                        .values().stream().map(Expression::text).collect(Collectors.joining(" "))
                    : value.origin().text())
        .filter(topic -> !topic.isEmpty() && !topic.contains("{"))
        .distinct()
        .toList();
  }
}
