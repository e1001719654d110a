package dev.code2diagram.internal.analyzer.frameworks.entrypoints;

import dev.code2diagram.internal.analyzer.frameworks.Callbacks;
import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.InlineHandlers;
import dev.code2diagram.internal.analyzer.frameworks.Libraries;
import dev.code2diagram.internal.analyzer.frameworks.Recogniser;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Form;
import dev.code2diagram.internal.analyzer.program.TracedText;
import dev.code2diagram.internal.analyzer.program.Trail;
import dev.code2diagram.internal.analyzer.program.Value;
import dev.code2diagram.internal.analyzer.program.ValueTracer;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Language;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the subcommands of Python's argparse whose parser is given a function as a default. */
public final class ArgparseCommands implements Recogniser.OfTriggers {
  private static final int MOST_NESTING = 6;

  /** The standard library is declared nowhere, and the names of the calls are its own. */
  @Override
  public Libraries libraries() {
    return Libraries.of(Language.PYTHON);
  }

  @Override
  public Stream<EntryTrigger> triggers(RecogniserContext context) {
    var callbacks = new Callbacks(context);
    List<EntryTrigger> triggers = new ArrayList<>();
    Set<BodyStep.Invoke> listed = Collections.newSetFromMap(new IdentityHashMap<>());
    for (BoundMethod method : context.methods().toList()) {
      for (BodyStep.Invoke call : method.invocations()) {
        for (Value parser :
            call.name().equals("set_defaults")
                ? makersOf(call, "add_parser", Trail.START)
                : List.<Value>of()) {
          List<Value> parsers = withParents(parser);
          String label = labelOf(parsers);
          for (Expression value :
              label.contains("${") ? List.<Expression>of() : call.keywords().values()) {
            for (BoundMethod handler :
                callbacks.of(
                    value,
                    Trail.START.withChoicesOf(parser.trail()),
                    InlineHandlers.nameFor("run", label),
                    method,
                    call.line())) {
              triggers.add(EntryTrigger.of(EntryPoint.Kind.COMMAND, label, handler));
              parsers.forEach(own -> listed.add(own.call()));
            }
          }
        }
      }
    }
    context.methods().forEach(method -> noteUnlisted(context, method, listed));
    return triggers.stream().distinct();
  }

  private static void noteUnlisted(
      RecogniserContext context, BoundMethod method, Set<BodyStep.Invoke> listed) {
    method.invocations().stream()
        .filter(call -> call.name().equals("add_parser") && !listed.contains(call))
        .findFirst()
        .ifPresent(
            call ->
                context.note(
                    method,
                    call.line(),
                    "a command here is not listed, since its name or its function is not written out"));
  }

  /**
   * Returns the calls of a name that may have made the object on which another call is made. One
   * variable often takes each parser in turn, and then holds the last one above the call.
   */
  private static List<Value> makersOf(BodyStep.Invoke call, String name, Trail trail) {
    Expression receiver = call.receiver();
    if (receiver == null) {
      return List.of();
    }
    Expression latest = receiver;
    if (receiver.form() instanceof Form.Variable variable && variable.values().size() > 1) {
      for (Expression value : variable.values()) {
        BodyStep.Invoke assigned = value.call();
        latest = assigned != null && assigned.line() <= call.line() ? value : latest;
      }
    }
    return ValueTracer.trace(latest, trail).stream()
        .flatMap(
            value ->
                value.form() instanceof Form.Call made && made.invoke().name().equals(name)
                    ? eachNaming(value, made.invoke())
                    : Stream.empty())
        .toList();
  }

  /** A call in a loop or in a helper makes one parser for each name that it is given. */
  private static Stream<Value> eachNaming(Value parser, BodyStep.Invoke creation) {
    Expression name = creation.argument(0, "name");
    return name == null
        ? Stream.of(parser)
        : TracedText.of(name, parser.trail()).stream()
            .map(text -> parser.along(parser.trail().withChoicesOf(text.trail())));
  }

  /** Returns a subcommand's parser after those of the commands above it. */
  private static List<Value> withParents(Value parser) {
    List<Value> parsers = new ArrayList<>();
    Optional<Value> next = Optional.of(parser);
    while (next.isPresent() && parsers.size() < MOST_NESTING) {
      parsers.add(0, next.get());
      next =
          next.flatMap(child -> makerOf(child, "add_subparsers"))
              .flatMap(group -> makerOf(group, "add_parser"));
    }
    return parsers;
  }

  private static Optional<Value> makerOf(Value made, String name) {
    return makersOf(Objects.requireNonNull(made.call()), name, made.trail()).stream().findFirst();
  }

  private static String labelOf(List<Value> parsers) {
    List<String> words = new ArrayList<>();
    for (Value parser : parsers) {
      Expression name = Objects.requireNonNull(parser.call()).argument(0, "name");
      words.add(name == null ? "${}" : TracedText.of(name, parser.trail()).get(0).text());
    }
    return String.join(" ", words);
  }
}
