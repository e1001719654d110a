package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Senders and listeners are recognised for each documented broker and event library. */
class MessagingTest {
  @TempDir Path root;

  @Test
  void anSqsMessageReachesItsListener() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Sender",
                    """
            import io.awspring.cloud.sqs.operations.SqsTemplate;
            import org.springframework.web.bind.annotation.PostMapping;
            import org.springframework.web.bind.annotation.RestController;

            @RestController class Sender {
              SqsTemplate sqs;
              @PostMapping("/orders") void place() { sqs.send("orders", "pen"); }
            }""")
                .type(
                    "shop.Receiver",
                    """
            import io.awspring.cloud.sqs.annotation.SqsListener;

            class Receiver { @SqsListener("orders") void receive(String order) {} }"""));
    assertThat(facts.entryPoints()).containsExactly("message orders > receive");
    assertThat(facts.systems()).containsExactly("broker Amazon SQS [orders]");
    assertThat(facts.flow("POST /orders"))
        .containsExactly("remote SqsTemplate.send orders", "event Receiver.receive orders");
  }

  @Test
  void aRabbitMessageMeetsItsListenerByRoutingKey() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Sender",
                    """
            import org.springframework.amqp.rabbit.core.RabbitTemplate;
            import org.springframework.web.bind.annotation.PostMapping;
            import org.springframework.web.bind.annotation.RestController;

            @RestController class Sender {
              RabbitTemplate rabbit;
              @PostMapping("/orders") void place() { rabbit.convertAndSend("shop", "placed", "pen"); }
            }""")
                .type(
                    "shop.Receiver",
                    """
            import org.springframework.amqp.rabbit.annotation.Exchange;
            import org.springframework.amqp.rabbit.annotation.Queue;
            import org.springframework.amqp.rabbit.annotation.QueueBinding;
            import org.springframework.amqp.rabbit.annotation.RabbitListener;

            class Receiver {
              @RabbitListener(bindings = @QueueBinding(value = @Queue("mail"), exchange = @Exchange("shop"), key = "placed"))
              void receive(String order) {}
              @RabbitListener(queuesToDeclare = @Queue("returns")) void other(String order) {}
            }"""));
    assertThat(facts.entryPoints())
        .containsExactly("message mail, placed > receive", "message returns > other");
    assertThat(facts.flow("POST /orders"))
        .containsExactly(
            "remote RabbitTemplate.convertAndSend shop placed",
            "event Receiver.receive mail, placed");
  }

  @Test
  void aJmsTemplateSendsToItsDestination() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Mail",
                    """
            import org.springframework.jms.annotation.JmsListener;
            import org.springframework.jms.core.JmsTemplate;

            class Mail {
              JmsTemplate jms;
              void send() { jms.convertAndSend("outbox", "hello"); }
              @JmsListener(destination = "inbox") void receive(String text) {}
            }"""));
    assertThat(facts.connections())
        .containsExactly(
            "send > system:jms via JMS: outbox", "receive > system:jms via JMS: inbox");
    assertThat(facts.systems()).containsExactly("broker JMS [inbox, outbox]");
  }

  @Test
  void aJmsContextSendsToTheInjectedQueueOfAMessageDrivenBean() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Sender",
                    """
            import jakarta.annotation.Resource;
            import jakarta.inject.Inject;
            import jakarta.jms.JMSContext;
            import jakarta.jms.Queue;

            class Sender {
              @Inject JMSContext context;
              @Resource(lookup = "jms/orders") Queue queue;
              void place() { context.createProducer().send(queue, "pen"); }
            }""")
                .type(
                    "shop.Receiver",
                    """
            import jakarta.ejb.ActivationConfigProperty;
            import jakarta.ejb.MessageDriven;
            import jakarta.jms.Message;
            import jakarta.jms.MessageListener;

            @MessageDriven(activationConfig = {
              @ActivationConfigProperty(propertyName = "destinationType", propertyValue = "jakarta.jms.Queue"),
              @ActivationConfigProperty(propertyName = "destinationLookup", propertyValue = "jms/orders")})
            class Receiver implements MessageListener { public void onMessage(Message message) {} }"""));
    assertThat(facts.connections())
        .containsExactly(
            "onMessage > system:jms via JMS: jms/orders", "place > system:jms via JMS: jms/orders");
  }

  @Test
  void aKafkaProducerSendsToTheTopicOfItsRecord() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Sender",
                    """
            import org.apache.kafka.clients.producer.KafkaProducer;
            import org.apache.kafka.clients.producer.ProducerRecord;

            class Sender {
              static final String TOPIC = "orders";
              KafkaProducer<String, String> producer;
              void place() { producer.send(new ProducerRecord<>(TOPIC, "pen")); }
            }"""));
    assertThat(facts.connections()).containsExactly("place > system:kafka via Kafka: orders");
  }

  @Test
  void aKafkaListenerOnAClassListensThroughItsHandlers() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Receiver",
                    """
            import org.springframework.kafka.annotation.KafkaHandler;
            import org.springframework.kafka.annotation.KafkaListener;

            @KafkaListener(topics = {"orders", "returns"})
            class Receiver {
              @KafkaHandler void receive(String order) {}
              void helper() {}
            }"""));
    assertThat(facts.entryPoints()).containsExactly("message orders, returns > receive");
  }

  @Test
  void aMicronautKafkaListenerNamesItsTopicOnTheMethod() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Receiver",
                    """
            import io.micronaut.configuration.kafka.annotation.KafkaListener;
            import io.micronaut.configuration.kafka.annotation.Topic;

            @KafkaListener(groupId = "mail")
            class Receiver { @Topic("orders") void receive(String order) {} }"""));
    assertThat(facts.entryPoints()).containsExactly("message orders > receive");
    assertThat(facts.systems()).containsExactly("broker Kafka [orders]");
  }

  @Test
  void aStreamBridgeSendsThroughTheOnlyBrokerInTheSettings() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .file(
                    "src/main/resources/application.properties",
                    """
            spring.rabbitmq.host=broker""")
                .type(
                    "shop.Sender",
                    """
            import org.springframework.cloud.stream.function.StreamBridge;

            class Sender {
              StreamBridge bridge;
              void place() { bridge.send("orders", "pen"); }
            }"""));
    assertThat(facts.connections()).containsExactly("place > system:rabbitmq via RabbitMQ: orders");
  }

  @Test
  void microProfileChannelsMeetAtTheTopicThatTheSettingsGive() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .file(
                    "src/main/resources/application.properties",
                    """
            kafka.bootstrap.servers=broker:9092
            mp.messaging.outgoing.orders-out.topic=orders
            mp.messaging.incoming.orders-in.topic=orders""")
                .type(
                    "shop.Sender",
                    """
            import jakarta.ws.rs.POST;
            import jakarta.ws.rs.Path;
            import org.eclipse.microprofile.reactive.messaging.Channel;
            import org.eclipse.microprofile.reactive.messaging.Emitter;

            @Path("/orders") class Sender {
              @Channel("orders-out") Emitter<String> emitter;
              @POST public void place() { emitter.send("pen"); }
            }""")
                .type(
                    "shop.Receiver",
                    """
            import org.eclipse.microprofile.reactive.messaging.Incoming;

            class Receiver { @Incoming("orders-in") void receive(String order) {} }"""));
    assertThat(facts.systems()).containsExactly("broker Kafka [orders]");
    assertThat(facts.flow("POST /orders"))
        .containsExactly("remote Emitter.send orders", "event Receiver.receive orders");
  }

  @Test
  void aSpringEventReachesEveryKindOfListener() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Placed",
                    """
            import org.springframework.context.ApplicationEvent;

            class Placed extends ApplicationEvent { Placed(Object source) { super(source); } }""")
                .type(
                    "shop.Orders",
                    """
            import org.springframework.context.ApplicationEventPublisher;
            import org.springframework.web.bind.annotation.PostMapping;
            import org.springframework.web.bind.annotation.RestController;

            @RestController class Orders {
              ApplicationEventPublisher events;
              @PostMapping("/orders") void place() { events.publishEvent(new Placed(this)); }
            }""")
                .type(
                    "shop.Mail",
                    """
            import org.springframework.context.ApplicationListener;
            import org.springframework.context.event.EventListener;
            import org.springframework.modulith.events.ApplicationModuleListener;
            import org.springframework.transaction.event.TransactionalEventListener;

            class Mail implements ApplicationListener<Placed> {
              @EventListener(Placed.class) void byClass() {}
              @TransactionalEventListener void inTransaction(Placed event) {}
              @ApplicationModuleListener void inModule(Placed event) {}
              @Override public void onApplicationEvent(Placed event) {}
              @EventListener void unrelated(String event) {}
            }"""));
    assertThat(facts.flow("POST /orders"))
        .containsExactly(
            "event Mail.byClass Placed",
            "event Mail.inTransaction Placed",
            "event Mail.inModule Placed",
            "event Mail.onApplicationEvent Placed");
  }

  @Test
  void aCdiEventReachesItsObserver() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Placed",
                    """
            record Placed(String item) {}""")
                .type(
                    "shop.Orders",
                    """
            import jakarta.enterprise.event.Event;
            import jakarta.inject.Inject;
            import jakarta.ws.rs.POST;
            import jakarta.ws.rs.Path;

            @Path("/orders") class Orders {
              @Inject Event<Placed> placed;
              @POST public void place() { placed.fire(new Placed("pen")); }
            }""")
                .type(
                    "shop.Mail",
                    """
            import jakarta.enterprise.event.Observes;

            class Mail { void send(@Observes Placed event) {} }"""));
    assertThat(facts.entryPoints()).containsExactly("event Placed > send");
    assertThat(facts.flow("POST /orders")).containsExactly("event Mail.send Placed");
  }

  @Test
  void aGuavaEventReachesItsSubscriber() {
    var facts =
        RuntimeFacts.of(
            new Repo(root)
                .type(
                    "shop.Placed",
                    """
            record Placed(String item) {}""")
                .type(
                    "shop.Orders",
                    """
            import com.google.common.eventbus.EventBus;
            import jakarta.ws.rs.POST;
            import jakarta.ws.rs.Path;

            @Path("/orders") class Orders {
              EventBus bus;
              @POST public void place() { bus.post(new Placed("pen")); }
            }""")
                .type(
                    "shop.Mail",
                    """
            import com.google.common.eventbus.Subscribe;

            class Mail { @Subscribe void send(Placed event) {} }"""));
    assertThat(facts.entryPoints()).containsExactly("event Placed > send");
    assertThat(facts.flow("POST /orders")).containsExactly("event Mail.send Placed");
  }
}
