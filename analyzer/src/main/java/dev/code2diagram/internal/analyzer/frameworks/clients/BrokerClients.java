package dev.code2diagram.internal.analyzer.frameworks.clients;

import dev.code2diagram.internal.analyzer.frameworks.Callbacks;
import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.InlineHandlers;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.TracedText;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the consumers and senders of one {@link BrokerLibrary}. */
public final class BrokerClients implements Recogniser.OfTriggers, Recogniser.OfCalls {
  /** The calls that declare a queue, and return an object that has its name. */
  private static final Set<String> DECLARES_A_QUEUE = Set.of("QueueDeclare", "assertQueue");

  private final BrokerLibrary library;

  /** Every call of a module is tested against this, so it is compiled once. */
  private final Pattern sendingCalls;

  private BrokerClients(BrokerLibrary library) {
    this.library = library;
    this.sendingCalls =
        Pattern.compile(
            library.sending().stream()
                .map(BrokerLibrary.Sending::call)
                .collect(Collectors.joining("|")));
  }

  /** Returns a recogniser for each library that is known. */
  public static Stream<Recogniser> all() {
    return BrokerLibrary.ALL.stream().map(BrokerClients::new);
  }

  @Override
  public Libraries libraries() {
    return library.libraries();
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
    var callbacks = new Callbacks(context);
    List<EntryTrigger> triggers = new ArrayList<>();
    for (BrokerLibrary.Consuming consuming : library.consuming()) {
      Pattern name = Pattern.compile(consuming.call());
      for (BoundMethod method : context.methods().toList()) {
        for (BodyStep.Invoke call : takingCalls(method, consuming)) {
          if (name.matcher(call.name()).matches() && isOfLibrary(call)) {
            triggers.addAll(consumers(consuming, call, method, callbacks, context));
          }
        }
      }
    }
    return triggers.stream().distinct();
  }

  /** Returns a method's calls. A loop over a consumer stands for the call that polls it. */
  private static List<BodyStep.Invoke> takingCalls(
      BoundMethod method, BrokerLibrary.Consuming consuming) {
    List<BodyStep.Invoke> calls = new ArrayList<>(method.invocations());
    method.forEachStep(
        step -> {
          if (consuming.callback() == null
              && step instanceof BodyStep.Repeat loop
              && loop.eachElement()) {
            calls.add(
                new BodyStep.Invoke(
                    "poll",
                    "",
                    TypeReference.UNKNOWN,
                    loop.over(),
                    List.of(),
                    TypeReference.UNKNOWN,
                    false,
                    method.line()));
          }
        });
    return calls;
  }

  private List<EntryTrigger> consumers(
      BrokerLibrary.Consuming consuming,
      BodyStep.Invoke call,
      BoundMethod method,
      Callbacks callbacks,
      RecogniserContext context) {
    List<TracedText> topics = texts(consuming.topics(), call, context);
    Expression callback = consuming.callback() == null ? null : consuming.callback().in(call);
    // A producer is polled too, but subscribes to nothing.
    if (topics.isEmpty() && callback == null) {
      return List.of();
    }
    Map<BoundMethod, List<TracedText>> topicsByHandler = new LinkedHashMap<>();
    for (TracedText topic : topics.isEmpty() ? List.of(new TracedText("", Trail.START)) : topics) {
      Trail trail = Trail.START.withChoicesOf(topic.trail());
      String name =
          InlineHandlers.nameFor("on", known(List.of(topic)).isEmpty() ? "message" : topic.text());
      List<BoundMethod> handlers =
          callback == null
              ? List.of(method)
              : callbacks.of(callback, trail, name, method, call.line());
      if (handlers.isEmpty()) {
        context.note(
            method,
            call.line(),
            "the handler of these messages cannot be followed, so it is not listed");
      }
      handlers.forEach(
          handler -> topicsByHandler.computeIfAbsent(handler, key -> new ArrayList<>()).add(topic));
    }
    List<EntryTrigger> triggers = new ArrayList<>();
    topicsByHandler.forEach(
        (handler, own) ->
            triggers.add(EntryTrigger.ofMessages(library.broker(), known(own), handler)));
    return triggers;
  }

  @Override
  public List<ExternalCall> effects(
      RecogniserContext context, BoundType caller, BodyStep.Invoke call) {
    if (!sendingCalls.matcher(call.name()).matches() || !isOfLibrary(call)) {
      return List.of();
    }
    return library.sending().stream()
        .filter(sending -> call.name().matches(sending.call()))
        .<ExternalCall>map(
            sending ->
                new ExternalCall.Send(
                    library.broker(),
                    known(
                        sending.keys().stream()
                            .flatMap(key -> texts(key, call, context).stream())
                            .toList())))
        .toList();
  }

  private boolean isOfLibrary(BodyStep.Invoke call) {
    Expression client = call.receiver() == null ? call.callee() : call.receiver();
    return client != null
        && call.target().isEmpty()
        && (libraries().include(client.origin().library())
            || !TracedRequests.clientChain(client, libraries()).isEmpty());
  }

  private static List<String> known(List<TracedText> topics) {
    return topics.stream()
        .filter(TracedText::isKnownWhole)
        .map(TracedText::text)
        .filter(topic -> !topic.isEmpty())
        .distinct()
        .toList();
  }

  private static List<TracedText> texts(
      BrokerLibrary.Argument argument, BodyStep.Invoke call, RecogniserContext context) {
    if (argument.of().isEmpty()) {
      return texts(argument.in(call), Trail.START);
    }
    List<TracedText> texts = new ArrayList<>();
    Stream.concat(Stream.ofNullable(call.receiver()), call.arguments().stream())
        .flatMap(operand -> ValueTracer.trace(operand, Trail.START).stream())
        .forEach(
            made ->
                Stream.ofNullable(made.call())
                    .filter(maker -> maker.name().matches(argument.of()))
                    .forEach(maker -> texts.addAll(texts(argument.in(maker), made.trail()))));
    if (texts.isEmpty()) {
      Set<Expression> clients = origins(call.receiver());
      context
          .methods()
          .flatMap(method -> method.invocations().stream())
          .filter(
              other ->
                  other.receiver() != null
                      && other.name().matches(argument.of())
                      && !Collections.disjoint(clients, origins(other.receiver())))
          .forEach(other -> texts.addAll(texts(argument.in(other), Trail.START)));
    }
    return texts;
  }

  private static List<TracedText> texts(@Nullable Expression topics, Trail trail) {
    List<TracedText> texts = new ArrayList<>();
    for (Value value : topics == null ? List.<Value>of() : ValueTracer.trace(topics, trail)) {
      Optional<Expression> declared =
          value.form() instanceof Form.MemberAccess access
              ? origins(access.object()).stream()
                  .flatMap(queue -> Stream.ofNullable(queue.call()))
                  .filter(maker -> DECLARES_A_QUEUE.contains(maker.name()))
                  .flatMap(maker -> Stream.ofNullable(maker.argument(0)))
                  .findFirst()
              : Optional.empty();
      declared.ifPresentOrElse(
          name -> texts.addAll(TracedText.of(name, value.trail())),
          () ->
              ValueTracer.elements(value).forEach(element -> texts.addAll(TracedText.of(element))));
    }
    return texts;
  }

  private static Set<Expression> origins(@Nullable Expression value) {
    return Stream.ofNullable(value)
        .flatMap(written -> ValueTracer.trace(written, Trail.START).stream())
        .map(Value::origin)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
