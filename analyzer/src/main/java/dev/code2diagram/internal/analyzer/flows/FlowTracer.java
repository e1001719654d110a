package dev.code2diagram.internal.analyzer.flows;

import dev.code2diagram.internal.analyzer.flows.FlowRecorder.Frame;
import dev.code2diagram.internal.analyzer.flows.FlowRecorder.StepTexts;
import dev.code2diagram.internal.analyzer.frameworks.EntryTrigger;
import dev.code2diagram.internal.analyzer.frameworks.ExternalCall;
import dev.code2diagram.internal.analyzer.frameworks.RecogniserContext;
import dev.code2diagram.internal.analyzer.program.BodyStep;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.analyzer.program.BoundType;
import dev.code2diagram.internal.analyzer.program.Expression;
import dev.code2diagram.internal.analyzer.program.Program;
import dev.code2diagram.internal.analyzer.program.TypeReference;
import dev.code2diagram.internal.analyzer.topology.Topology;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows one entry point through the program, in execution order. */
final class FlowTracer {
  private static final int MAX_STEPS = 4000;
  private static final int MAX_DEPTH = 12;

  /**
   * What the tracers of all entry points share.
   *
   * @param routeHandlers the ids of the methods that handle routes
   * @param backgroundLoops the ids of the methods that run beside the program, each as a flow of
   *     its own
   */
  record Surroundings(
      RecogniserContext context,
      ImplementationResolver dispatch,
      IndirectCalls indirect,
      Function<BodyStep.Invoke, @Nullable ExternalCall> effects,
      Topology topology,
      List<EntryTrigger> triggers,
      Set<String> routeHandlers,
      Set<String> backgroundLoops) {}

  private final Surroundings around;
  private final Program program;

  private final FlowRecorder steps;
  private final Set<BoundMethod> running = new HashSet<>();
  private final Map<BoundMethod, Boolean> hadSteps = new HashMap<>();

  /**
   * The methods whose tables depend on the class of their object, and that are followed at every
   * call.
   */
  private final Set<BoundMethod> varyingByObject = new HashSet<>();

  private final CatchClauses catchClauses;

  private final Set<BoundType> representatives = new HashSet<>();
  private int blocks;
  private boolean cut;
  private boolean isInAHandler;

  FlowTracer(Surroundings around) {
    this.around = around;
    this.program = around.context().program();
    this.steps = new FlowRecorder(around.context());
    this.catchClauses = new CatchClauses(program);
  }

  FlowTracer run(BoundMethod entry, BoundType on) {
    isInAHandler = around.routeHandlers().contains(entry.id());
    expand(entry, on, 0);
    var frame = new Frame(entry, on, 0, List.of());
    new DjangoConventions(around.context())
        .ofInherited(entry, on)
        .forEach(action -> addInherited(action, frame));
    return this;
  }

  /** Adds something that a framework does in a handler whose code is not in the repository. */
  private void addInherited(DjangoConventions.Action action, Frame frame) {
    int line = frame.method().line();
    if (action instanceof DjangoConventions.Hook hook) {
      enter(
          frame,
          new ImplementationResolver.Target(hook.method(), hook.on(), ""),
          Flow.Kind.CALL,
          StepTexts.NONE,
          line);
    } else if (action instanceof DjangoConventions.Access access) {
      ExternalCall.Store store = access.store();
      steps.add(
          frame,
          "django#" + English.word(Objects.requireNonNull(store.access())) + "()",
          Flow.Kind.STORE,
          new StepTexts(
              "",
              ModuleConnection.SYSTEM_PREFIX + store.technology(),
              String.join(", ", store.tables()),
              Flow.INHERITED,
              store.access()),
          line);
    } else if (action instanceof DjangoConventions.Render render) {
      steps.add(
          frame,
          "django#render()",
          Flow.Kind.CALL,
          new StepTexts("", "", render.template(), ""),
          line);
    }
  }

  List<Flow.Step> steps() {
    return steps.all();
  }

  boolean wasCut() {
    return cut;
  }

  private void expand(BoundMethod method, BoundType on, int depth) {
    int before = steps.size();
    running.add(method);

    walk(method.body(), new Frame(method, on, depth, List.of()));
    running.remove(method);
    if (!varyingByObject.contains(method)) {
      hadSteps.put(method, steps.size() > before);
    }
  }

  private void walk(List<BodyStep> body, Frame start) {
    Frame frame = start;
    var callbacks = new LambdaSteps(body);
    for (BodyStep step : body) {
      if (callbacks.contains(step)) {
        continue;
      }
      Frame here = frame;
      if (steps.size() >= MAX_STEPS) {
        cut = true;
      } else if (step instanceof BodyStep.Invoke call) {
        invoke(call, callbacks.givenTo(call), here);
      } else if (step instanceof BodyStep.Throw thrown) {
        addThrow(thrown, here);
      } else if (step instanceof BodyStep.ReturnedError error) {
        steps.add(
            here,
            error.name() + "#<init>()",
            Flow.Kind.THROW,
            new StepTexts("", "", "", Flow.RETURNED),
            error.line());
      } else if (step instanceof BodyStep.Guarded guarded) {
        catchClauses.around(guarded.caught(), () -> walk(guarded.steps(), here));
      } else if (step instanceof BodyStep.Repeat repeat) {
        walk(repeat.steps(), here.in(new Flow.Block(++blocks, true, FlowLabels.ofLoop(repeat))));
      } else if (step instanceof BodyStep.Choice choice) {
        frame = choice(choice, here);
      }
    }
  }

  /** Follows a call, and then the steps of the lambdas that it is given. */
  private void invoke(BodyStep.Invoke call, List<BodyStep> callbacks, Frame frame) {
    ExternalCall effect = around.effects().apply(call);
    if (effect != null) {
      effect(effect, call, frame);
    } else if (!isInAHandler || !respond(call, frame)) {
      call(call, frame);
    }
    if (!callbacks.isEmpty()) {
      catchClauses.around(catchClauses.caughtBy(call), () -> walk(callbacks, frame));
    }
  }

  /** Adds the step of a call that answers the request, and tells whether the call is one. */
  private boolean respond(BodyStep.Invoke call, Frame frame) {
    int status = frame.blocks().isEmpty() ? 0 : Responses.refusal(call);
    String template = Responses.template(call);
    if (status != 0) {
      steps.add(
          frame,
          FlowLabels.calledBy(call),
          Flow.Kind.THROW,
          new StepTexts("", "", String.valueOf(status), Flow.ANSWERED),
          call.line());
    } else if (!template.isEmpty()) {
      steps.add(
          frame,
          FlowLabels.calledBy(call),
          Flow.Kind.CALL,
          new StepTexts("", "", template, ""),
          call.line());
    }
    return status != 0 || !template.isEmpty();
  }

  private void addThrow(BodyStep.Throw thrown, Frame frame) {
    if (thrown.type().equals(TypeReference.UNKNOWN)) {
      return;
    }
    // A class may inherit its constructor, and must still be named itself.
    String constructor =
        thrown.creation() != null
                && thrown.creation().target().startsWith(thrown.type().key() + "#<init>")
            ? thrown.creation().target()
            : thrown.type().key() + "#<init>()";
    String note = catchClauses.catches(thrown.type()) ? Flow.CAUGHT : "";
    steps.add(frame, constructor, Flow.Kind.THROW, new StepTexts("", "", "", note), thrown.line());
  }

  /**
   * Walks a branch, and returns the frame of the code after it. After an early return, that code is
   * the other arm.
   */
  private Frame choice(BodyStep.Choice choice, Frame frame) {
    int id = ++blocks;
    int before = steps.size();
    String subject = choice.subject() == null ? "" : choice.subject().source() + " is ";
    List<String> earlier = new ArrayList<>();
    for (BodyStep.Arm arm : choice.arms()) {
      String test = arm.tests().stream().map(Expression::source).collect(Collectors.joining(", "));
      String label =
          !test.isEmpty()
              ? subject + test
              : arm.note().equals("otherwise")
                  ? FlowLabels.otherwise(earlier, steps.size() > before)
                  : arm.note();
      walk(arm.steps(), frame.in(new Flow.Block(id, false, FlowLabels.shortened(label))));
      earlier.add(label);
    }
    boolean returnsEarly =
        choice.subject() == null
            && choice.arms().stream()
                .allMatch(
                    arm ->
                        !arm.tests().isEmpty()
                            && !arm.steps().isEmpty()
                            && arm.steps().get(arm.steps().size() - 1) instanceof BodyStep.Return);
    return returnsEarly
        ? frame.in(
            new Flow.Block(
                id,
                false,
                FlowLabels.shortened(FlowLabels.otherwise(earlier, steps.size() > before))))
        : frame;
  }

  private void call(BodyStep.Invoke call, Frame frame) {
    BoundMethod declared = program.method(call.target()).orElse(null);
    if (declared != null && !isInAHandler && onlyMakesAHandler(declared)) {
      return;
    }
    List<BoundMethod> indirect =
        around
            .indirect()
            .handlerOf(call)
            .or(() -> declared == null ? around.indirect().heldBy(call) : Optional.empty())
            .map(List::of)
            .orElseGet(() -> declared == null ? around.indirect().tasksOf(call) : List.of());
    for (BoundMethod method : indirect) {
      enter(
          frame,
          new ImplementationResolver.Target(method, program.ownerOf(method), ""),
          Flow.Kind.CALL,
          StepTexts.NONE,
          call.line());
    }
    if (createsARecord(call)) {
      steps.add(
          frame,
          call.result().id() + "#" + BoundMethod.CONSTRUCTOR + "()",
          Flow.Kind.CALL,
          new StepTexts("", "", FlowLabels.ofKeywords(call), ""),
          call.line());
    } else if (indirect.isEmpty() && isInheritedFromALibrary(call)) {
      steps.add(
          frame,
          FlowLabels.calledBy(call),
          Flow.Kind.CALL,
          new StepTexts(FlowLabels.ofResult(call.result()), "", "", ""),
          call.line());
    } else if (indirect.isEmpty()
        && declared != null
        && !declared.name().equals(BoundMethod.CONSTRUCTOR)) {
      ImplementationResolver.Target target =
          around.dispatch().of(declared, call, frame.method(), frame.self(), representatives);
      if (!target.note().isEmpty() && target.method().hasBody()) {
        representatives.add(target.on());
      }
      // Outside the JVM, generated code is checked in, and is mostly the getters of messages.
      boolean isGenerated =
          !call.isOnJvm() && target.on().model().generated() && declared.parameters().isEmpty();
      if (!target.method().isAccessor() && !isGenerated) {
        TypeReference result = call.isOnJvm() ? call.result() : declared.result();
        enter(
            frame,
            target,
            Flow.Kind.CALL,
            new StepTexts(FlowLabels.ofResult(result), "", "", ""),
            call.line());
      }
    }
  }

  /**
   * Tells whether a call asks one of the project's collaborators, which a field holds, for
   * something that its class inherits from a library.
   */
  private boolean isInheritedFromALibrary(BodyStep.Invoke call) {
    return call.target().isEmpty()
        && call.isOnJvm()
        && call.receiver() != null
        && !call.receiver().field().isEmpty()
        && program
            .type(call.on().id())
            .filter(type -> type.model().kind() != TypeKind.ENUM)
            .filter(
                type ->
                    type.ancestors().stream()
                        .anyMatch(
                            ancestor ->
                                ancestor.id().isEmpty() && !ancestor.name().startsWith("java.")))
            .isPresent()
        && !call.name().matches("(get|set|is)\\p{Lu}.*|toString|equals|hashCode");
  }

  /**
   * Tells whether a call creates an object of a class that is mapped to a table, from named values.
   */
  private boolean createsARecord(BodyStep.Invoke call) {
    return !call.keywords().isEmpty()
        && around.context().tableByType().containsKey(call.result().id());
  }

  /** The handler that such a function returns runs when a request comes, and not at the call. */
  private boolean onlyMakesAHandler(BoundMethod method) {
    return FlowLabels.returnsAHandler(method)
        && (method.result().name().endsWith("Func")
            || around.routeHandlers().contains(method.id()));
  }

  private void enter(
      Frame frame,
      ImplementationResolver.Target target,
      Flow.Kind kind,
      StepTexts texts,
      int line) {
    BoundMethod method = target.method();
    if (around.backgroundLoops().contains(method.id())) {
      steps.add(frame, method.id(), kind, new StepTexts("", "", "", Flow.OWN_FLOW), line);
      return;
    }
    String note =
        running.contains(method)
            ? "recursion"
            : hadSteps.getOrDefault(method, false) ? "as before" : target.note();
    steps.add(
        frame,
        method.id(),
        kind,
        new StepTexts(texts.result(), texts.system(), texts.detail(), note),
        line);
    if (!running.contains(method)
        && !hadSteps.containsKey(method)
        && (note.isEmpty() || method.hasBody())) {
      if (frame.depth() + 1 < MAX_DEPTH) {
        expand(method, target.on(), frame.depth() + 1);
      } else {
        cut |= !method.body().isEmpty();
      }
    }
  }

  private void effect(ExternalCall effect, BodyStep.Invoke call, Frame frame) {
    String to = FlowLabels.calledBy(call);
    if (effect instanceof ExternalCall.Store store) {
      steps.addStore(
          frame,
          call,
          store,
          store.tables().isEmpty()
              ? inheritedTable(call, frame)
              : String.join(", ", store.tables()));
    } else if (effect instanceof ExternalCall.Request) {
      request(call, to, frame);
    } else if (effect instanceof ExternalCall.Send send) {
      steps.add(
          frame,
          to,
          Flow.Kind.REMOTE,
          new StepTexts(
              "", around.topology().systemOf(send.broker()), String.join(" ", send.keys()), ""),
          call.line());
      deliver(
          frame,
          trigger -> trigger.receives(send),
          around.topology().systemOf(send.broker()),
          call.line());
    } else if (effect instanceof ExternalCall.Publish publish) {
      List<String> types =
          Stream.concat(
                  Stream.of(publish.event()),
                  program.type(publish.event().id()).stream()
                      .flatMap(type -> type.ancestors().stream()))
              .map(TypeReference::key)
              .toList();
      deliver(
          frame,
          trigger ->
              trigger.kind() == EntryPoint.Kind.EVENT
                  && !Collections.disjoint(trigger.keys(), types),
          "",
          call.line());
    }
  }

  /** Adds a request, and goes on into its handler if that is in the repository. */
  private void request(BodyStep.Invoke call, String client, Frame frame) {
    Topology.Destination destination = around.topology().destinationOf(call);
    var texts =
        new StepTexts(
            call.target().isEmpty() ? "" : FlowLabels.ofResult(call.result()),
            destination.system(),
            destination.detail(),
            "");
    BoundMethod handler = destination.handler();
    BoundType owner = destination.handlerOwner();
    if (handler != null && owner != null) {
      enter(
          frame,
          new ImplementationResolver.Target(handler, owner, ""),
          Flow.Kind.REMOTE,
          texts,
          call.line());
    } else {
      steps.add(frame, client, Flow.Kind.REMOTE, texts, call.line());
    }
  }

  /** Returns the table that a generic repository reaches for this object, or an empty string. */
  private String inheritedTable(BodyStep.Invoke call, Frame frame) {
    Optional<String> table =
        new GenericRepositories(around.context()).tableOf(call, frame.method(), frame.self());
    if (table.isPresent()) {
      running.stream()
          .filter(
              method ->
                  !program.ownerOf(method).typeParameters().isEmpty()
                      || method.owner().equals(frame.method().owner()))
          .forEach(varyingByObject::add);
    }
    return table.orElse("");
  }

  private void deliver(Frame frame, Predicate<EntryTrigger> listens, String broker, int line) {
    for (EntryTrigger listener : around.triggers().stream().filter(listens).toList()) {
      enter(
          frame,
          new ImplementationResolver.Target(
              listener.handler(), program.ownerOf(listener.handler()), ""),
          Flow.Kind.EVENT,
          new StepTexts("", broker, listener.label(), ""),
          line);
    }
  }
}
