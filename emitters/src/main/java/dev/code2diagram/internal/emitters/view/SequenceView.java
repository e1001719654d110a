package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Workers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the sequence diagram of a flow: what happens on one request, message or call. */
public final class SequenceView {
  private static final int MOST_DRAWN = 12;

  private final CodebaseIndex index;
  private final List<Arrow> arrows = new ArrayList<>();
  private final List<List<Flow.Block>> blocks = new ArrayList<>();
  private final List<DrawnStep> steps = new ArrayList<>();

  /** For each class that handles a request from another service, the module that it serves. */
  private final Map<String, String> moduleByHandler = new HashMap<>();

  /**
   * A step of a flow that is drawn as an arrow.
   *
   * @param arrow the index of the step's arrow in the diagram
   * @param reads whether the step only reads from its target
   * @param blocks the branches and loops around the step, outermost first
   */
  public record DrawnStep(int arrow, Flow.Step step, boolean reads, List<Flow.Block> blocks) {}

  /**
   * A flow's sequence diagram, with the step behind each arrow except the first arrow and the
   * replies.
   */
  public record DrawnFlow(Diagram diagram, List<DrawnStep> steps) {}

  private SequenceView(CodebaseIndex index) {
    this.index = index;
  }

  /**
   * Returns the flows that get a diagram file: first those that the user configured, then the most
   * informative ones, taken from each domain in turn.
   */
  public static List<Flow> mainFlows(CodebaseIndex index) {
    Map<String, Double> interest = new HashMap<>();
    List<Flow> flows = index.codebase().behaviour().flows();
    Workers.map(flows, flow -> Map.entry(flow.id(), FlowMessageSelector.of(index, flow).interest()))
        .forEach(found -> interest.put(found.getKey(), found.getValue()));
    Map<Optional<Domain>, Integer> perDomain = new HashMap<>();
    Map<String, Integer> turn = new HashMap<>();
    List<Flow> ranked =
        flows.stream()
            .filter(flow -> interest.getOrDefault(flow.id(), 0.0) >= 1)
            .sorted(Comparator.comparingDouble(flow -> -interest.getOrDefault(flow.id(), 0.0)))
            .toList();
    ranked.forEach(
        flow ->
            turn.put(flow.id(), perDomain.merge(index.domainOfId(flow.entry()), 1, Integer::sum)));
    Set<String> drawn = new HashSet<>();
    Set<String> configured =
        index.codebase().behaviour().entryPoints().stream()
            .filter(entry -> entry.kind() == EntryPoint.Kind.CONFIGURED)
            .map(EntryPoint::handler)
            .collect(Collectors.toSet());
    return Stream.concat(
            flows.stream().filter(flow -> configured.contains(flow.entry())),
            ranked.stream()
                .sorted(Comparator.comparingInt(flow -> turn.getOrDefault(flow.id(), 0))))
        .filter(flow -> !configured.contains(flow.entry()) || drawn.add(flow.entry()))
        .limit(Math.max(MOST_DRAWN, configured.size()))
        .toList();
  }

  public static Diagram of(CodebaseIndex index, Flow flow) {
    return draw(index, flow).diagram();
  }

  public static DrawnFlow draw(CodebaseIndex index, Flow flow) {
    FlowMessageSelector chosen = FlowMessageSelector.of(index, flow);
    var view = new SequenceView(index);
    String entry = Ids.owner(flow.entry());
    view.add(
        FlowMessageSelector.CALLER,
        entry,
        Arrow.Kind.CALL,
        flow.caller().equals("Client") ? flow.title() : Ids.memberName(flow.entry()) + "()",
        List.of());
    view.addMessages(chosen.chosen());
    if (!flow.result().isEmpty()) {
      view.add(entry, FlowMessageSelector.CALLER, Arrow.Kind.REPLY, flow.result(), List.of());
    }
    List<DiagramNode> participants =
        view.arrows.stream()
            .flatMap(arrow -> Stream.of(arrow.from(), arrow.to()))
            .distinct()
            .<DiagramNode>map(id -> view.participant(id, flow))
            .toList();
    String caption =
        FactPhrases.caption(
            chosen.omissionNote(),
            flow.truncated() ? "not followed to its full depth" : "",
            "accessors and library calls left out");
    var diagram =
        new Diagram(
            OutputPaths.flowDiagram(flow),
            Diagram.Kind.SEQUENCE,
            flow.title(),
            "What happens when " + Ids.shortName(flow.entry()) + " runs",
            English.capitalized(caption),
            participants,
            view.arrows,
            Legend.of(view.arrows),
            SequenceFragments.of(view.blocks));
    return new DrawnFlow(diagram, view.steps);
  }

  private void addMessages(List<FlowMessageSelector.Message> messages) {
    Deque<FlowMessageSelector.Message> open = new ArrayDeque<>();
    for (FlowMessageSelector.Message message : messages) {
      FlowMessageSelector.Message parent = message.parent();
      while (!open.isEmpty()
          && (parent == null || open.getFirst().position() != parent.position())) {
        reply(open.pop());
      }
      Flow.Step step = message.step();
      if (index.reachesHandler(step)) {
        moduleByHandler.putIfAbsent(message.to(), step.system());
      }
      steps.add(new DrawnStep(arrows.size(), step, DataFlowEdge.reads(step), message.blocks()));
      add(message.from(), message.to(), arrowKind(message), label(message), message.blocks());
      open.push(message);
    }
    open.forEach(this::reply);
  }

  private Arrow.Kind arrowKind(FlowMessageSelector.Message message) {
    if (message.step().kind() == Flow.Kind.THROW) {
      return Arrow.Kind.ERROR;
    }
    boolean goesToBroker =
        index
            .system(message.to())
            .filter(system -> system.kind() == OutsideSystem.Kind.BROKER)
            .isPresent();
    return message.step().kind() == Flow.Kind.EVENT || goesToBroker
        ? Arrow.Kind.SIGNAL
        : Arrow.Kind.CALL;
  }

  private void reply(FlowMessageSelector.Message call) {
    if (call.hasReply()) {
      add(call.to(), call.from(), Arrow.Kind.REPLY, call.step().result(), call.blocks());
    }
  }

  private void add(String from, String to, Arrow.Kind kind, String label, List<Flow.Block> around) {
    arrows.add(new Arrow(from, to, kind, label, 0));
    blocks.add(around);
  }

  private String label(FlowMessageSelector.Message message) {
    Flow.Step step = message.step();
    String call = Ids.memberName(step.to()) + "()";
    String text =
        switch (step.kind()) {
          case CALL -> call;
          case STORE ->
              message.to().equals(step.system()) ? FactPhrases.caption(call, step.detail()) : call;
          case REMOTE, EVENT -> step.detail().isEmpty() ? call : step.detail();
          case THROW -> Ids.simpleOwner(step.to()) + statusSuffix(step);
        };
    return step.note().isEmpty() ? text : text + " (" + step.note().replaceFirst(":.*", "") + ")";
  }

  /** Returns a suffix such as " → 404" if a thrown exception becomes an HTTP status. */
  private String statusSuffix(Flow.Step step) {
    if (!step.note().isEmpty()) {
      return "";
    }
    var place = new Evidence(step.from(), step.file(), step.line());
    return index.codebase().behaviour().errors().stream()
        .filter(failure -> failure.status() > 0 && failure.thrownAt().contains(place))
        .map(failure -> " → " + failure.status())
        .findFirst()
        .orElse("");
  }

  private Box participant(String id, Flow flow) {
    if (id.equals(FlowMessageSelector.CALLER)) {
      return Box.of(id, Box.Style.TINTED, flow.caller(), "", null, "");
    } else if (id.startsWith(ModuleConnection.SYSTEM_PREFIX)) {
      return Box.of(
          id,
          Box.Style.TINTED,
          index.system(id).map(OutsideSystem::name).orElse(id),
          index.system(id).map(system -> English.word(system.kind())).orElse(""),
          null,
          "");
    } else if (id.startsWith("module:")) {
      String module = id.substring("module:".length());
      Optional<Domain> domain = index.domainOfModule(module);
      return Box.of(
          id,
          Box.Style.TINTED,
          index.moduleName(module),
          "service",
          domain.map(Domain::accent).orElse(null),
          domain.map(OutputPaths::page).orElse(""));
    }
    Optional<CodeType> type = index.topLevelOf(id);
    Optional<Domain> domain = index.domainOfId(id);
    String table =
        index.codebase().behaviour().entities().stream()
            .filter(entity -> entity.repositories().contains(id))
            .map(entity -> "table " + entity.table())
            .findFirst()
            .orElse("");
    String role = type.filter(top -> top.id().equals(id)).map(FactPhrases::role).orElse("");
    if (moduleByHandler.containsKey(id)) {
      role = "in " + index.moduleName(moduleByHandler.get(id));
    }
    return Box.of(
        id,
        Box.Style.TINTED,
        Ids.simpleOwner(id),
        table.isEmpty() ? role : table,
        domain.map(Domain::accent).orElse(null),
        index.typePages().linkTo(id));
  }
}
