package dev.code2diagram.internal.analyzer.frameworks.clients;

import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.model.Language;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one client library outside the JVM consumes and sends messages.
 *
 * @param broker the broker's id in {@link Technologies}
 */
record BrokerLibrary(
    String broker, Libraries libraries, List<Consuming> consuming, List<Sending> sending) {
  /** Stands for the position of an argument that can only be given by name. */
  private static final int NAMED = -1;

  /**
   * An argument, by its position or as a keyword or property with one of the names.
   *
   * @param of a pattern for the name of the call that has it, if that is another than the call at
   *     hand: one that made the client or an argument, or is made on the same client
   */
  record Argument(String of, int position, List<String> names) {
    @Nullable Expression in(BodyStep.Invoke call) {
      Expression named = call.option(names.toArray(String[]::new));
      return named == null ? call.argument(position) : named;
    }
  }

  /**
   * The calls that start to consume, as a pattern for their names.
   *
   * @param callback the function that is given each message, or null if the caller takes them
   *     itself
   */
  record Consuming(String call, Argument topics, @Nullable Argument callback) {}

  /** The calls that send, with each argument by which a consumer could know the message. */
  record Sending(String call, List<Argument> keys) {}

  static final List<BrokerLibrary> ALL =
      List.of(
          new BrokerLibrary(
              "kafka",
              Libraries.of(Language.JAVASCRIPT, "kafkajs"),
              List.of(
                  new Consuming(
                      "run",
                      of("subscribe", NAMED, "topic", "topics"),
                      at(NAMED, "eachMessage", "eachBatch"))),
              List.of(sending("send", at(NAMED, "topic")))),
          new BrokerLibrary(
              "kafka",
              Libraries.of(Language.PYTHON, "confluent_kafka", "kafka", "aiokafka"),
              List.of(
                  new Consuming(
                      "consume|poll|getone|getmany",
                      of("subscribe|(AIO)?KafkaConsumer", 0, "topics"),
                      null)),
              List.of(sending("produce|send|send_and_wait", at(0, "topic")))),
          new BrokerLibrary(
              "kafka",
              Libraries.of(Language.GO, "github.com/segmentio/kafka-go"),
              List.of(
                  new Consuming(
                      "ReadMessage|FetchMessage",
                      of("NewReader", NAMED, "Topic", "GroupTopics"),
                      null)),
              List.of()),
          new BrokerLibrary(
              "rabbitmq",
              Libraries.of(Language.JAVASCRIPT, "amqplib"),
              List.of(new Consuming("consume", at(0), at(1))),
              List.of(sending("sendToQueue", at(0)), sending("publish", at(0), at(1)))),
          new BrokerLibrary(
              "rabbitmq",
              Libraries.of(Language.PYTHON, "pika"),
              List.of(
                  new Consuming("basic_consume", at(0, "queue"), at(1, "on_message_callback")),
                  new Consuming("consume", at(0, "queue"), null)),
              List.of(sending("basic_publish", at(0, "exchange"), at(1, "routing_key")))),
          new BrokerLibrary(
              "rabbitmq",
              Libraries.of(
                  Language.GO, "github.com/rabbitmq/amqp091-go", "github.com/streadway/amqp"),
              List.of(
                  new Consuming("Consume", at(0), null),
                  new Consuming("ConsumeWithContext", at(1), null)),
              List.of(
                  sending("Publish", at(0), at(1)), sending("PublishWithContext", at(1), at(2)))),
          new BrokerLibrary(
              "nats",
              Libraries.of(Language.GO, "github.com/nats-io/nats.go"),
              List.of(
                  new Consuming("Subscribe", at(0), at(1)),
                  new Consuming("QueueSubscribe", at(0), at(2)),
                  new Consuming("(Chan|Pull)(Queue)?Subscribe|(Queue)?SubscribeSync", at(0), null)),
              List.of(sending("Publish|Request", at(0)))),
          new BrokerLibrary(
              "nats",
              Libraries.of(Language.PYTHON, "nats"),
              List.of(new Consuming("subscribe", at(0, "subject"), at(2, "cb"))),
              List.of(sending("publish|request", at(0, "subject")))),
          new BrokerLibrary(
              "nats",
              Libraries.of(Language.JAVASCRIPT, "nats", "@nats-io"),
              List.of(new Consuming("subscribe", at(0), at(NAMED, "callback"))),
              List.of(sending("publish|request", at(0)))),
          new BrokerLibrary(
              "redis",
              Libraries.of(Language.JAVASCRIPT, "bullmq"),
              List.of(new Consuming("Worker", at(0), at(1))),
              List.of(sending("add|addBulk", of("Queue", 0)))),
          new BrokerLibrary(
              "redis",
              Libraries.of(Language.GO, "github.com/hibiken/asynq"),
              List.of(new Consuming("Handle|HandleFunc", at(0), at(1))),
              List.of(sending("Enqueue|EnqueueContext", of("NewTask", 0)))));

  private static Argument at(int position, String... names) {
    return of("", position, names);
  }

  private static Argument of(String call, int position, String... names) {
    return new Argument(call, position, List.of(names));
  }

  private static Sending sending(String call, Argument... keys) {
    return new Sending(call, List.of(keys));
  }
}
