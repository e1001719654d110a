package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.support.English;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Builds the sequence diagram of a flow: what happens on one request, message or call. */
public final class SequenceView {
  private static final int MOST_ARROWS = 30;
  private static final int LONGEST_ROUTE = 44;
  private static final Pattern LONG_ROUTE =
      Pattern.compile("^([A-Z]+ )/.+(/[^/{]+(?:/\\{\\w+})*/?)$");

  /** A count of changed rows, a flag or an error value is not worth an arrow back. */
  private static final Pattern DULL_RESULT =
      Pattern.compile("(?i)|int|bool(ean)?|error|none|unit|void|\\(\\)|Promise<void>");

  private final CodebaseIndex index;
  private final List<Arrow> arrows = new ArrayList<>();
  private final List<List<Flow.Block>> blocks = new ArrayList<>();
  private final List<DrawnStep> steps = new ArrayList<>();

  /** The messages whose results are drawn, by their identity. */
  private final Set<FlowMessageSelector.Message> answered =
      Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * The module of each handler in another service, and the package of each chosen implementation.
   */
  private final Map<String, String> placeByParticipant = new HashMap<>();

  /**
   * A step of a flow that is drawn as an arrow.
   *
   * @param arrow the index of the step's arrow in the diagram
   * @param reads whether the step only reads from its target
   * @param note what is to be said about the called method, such as which implementations it has
   * @param blocks the branches and loops around the step and its callers, outermost first
   */
  public record DrawnStep(
      int arrow, Flow.Step step, boolean reads, String note, List<Flow.Block> blocks) {}

  /**
   * A flow's sequence diagram, with the step behind each arrow except the first arrow and the
   * replies.
   *
   * @param crowdedOut the steps that would be drawn too if there were room
   */
  public record DrawnFlow(Diagram diagram, List<DrawnStep> steps, Set<Flow.Step> crowdedOut) {}

  private SequenceView(CodebaseIndex index) {
    this.index = index;
  }

  /** Tells whether a result type says more than that a call has ended. */
  public static boolean isTelling(String result) {
    return !DULL_RESULT.matcher(result).matches();
  }

  public static Diagram of(CodebaseIndex index, Flow flow) {
    return draw(index, flow).diagram();
  }

  /** Returns a flow's diagram, which several pages ask for and which is made only once. */
  public static DrawnFlow draw(CodebaseIndex index, Flow flow) {
    return index.drawnFlows().computeIfAbsent(flow, key -> drawAfresh(index, flow));
  }

  private static DrawnFlow drawAfresh(CodebaseIndex index, Flow flow) {
    FlowMessageSelector chosen = FlowMessageSelector.of(index, flow);
    FlowTitle title = FlowTitle.of(index, flow);
    var view = new SequenceView(index);
    String entry = Ids.owner(flow.entry());
    view.add(
        FlowMessageSelector.CALLER,
        entry,
        Arrow.Kind.CALL,
        flow.caller().equals("Client")
            ? shortened(title.trigger())
            : Ids.memberName(flow.entry()) + "()",
        List.of());
    view.addMessages(chosen.chosen());
    if (!flow.result().isEmpty()) {
      view.add(entry, FlowMessageSelector.CALLER, Arrow.Kind.REPLY, flow.result(), List.of());
    }
    List<DiagramNode> participants =
        view.arrows.stream()
            .flatMap(arrow -> Stream.of(arrow.from(), arrow.to()))
            .distinct()
            // Databases and other outside systems stand at the right edge.
            .sorted(Comparator.comparing(id -> id.startsWith(ModuleConnection.SYSTEM_PREFIX)))
            .<DiagramNode>map(id -> view.participant(id, flow))
            .toList();
    String failures = FlowFailure.note(FlowFailure.of(index, flow));
    if (!failures.isEmpty()) {
      String last = participants.get(Math.min(participants.size() - 1, 2)).id();
      view.add(FlowMessageSelector.CALLER, last, Arrow.Kind.NOTE_OVER, failures, List.of());
    }
    String caption =
        FactPhrases.caption(
            "the successful path",
            chosen.omissionNote(),
            flow.truncated() ? "not followed to its full depth" : "",
            "early exits, accessors and library calls left out");
    var diagram =
        new Diagram(
            OutputPaths.flowDiagram(flow),
            Diagram.Kind.SEQUENCE,
            title.words(),
            title.beneath().isEmpty()
                ? "What happens when " + Ids.shortName(flow.entry()) + " runs"
                : title.beneath(),
            English.capitalized(caption),
            participants,
            view.arrows,
            Legend.of(view.arrows),
            SequenceFragments.of(view.blocks));
    return new DrawnFlow(diagram, view.steps, chosen.crowdedOut());
  }

  private void addMessages(List<FlowMessageSelector.Message> messages) {
    // Three arrows are kept for the entry point's call, its result and the note on failures.
    messages.stream()
        .filter(message -> !message.from().equals(message.to()))
        .filter(message -> isTelling(message.step().result()))
        .sorted(Comparator.comparingDouble(message -> -message.score()))
        .limit(MOST_ARROWS - 3L - messages.size())
        .forEach(answered::add);
    Deque<FlowMessageSelector.Message> open = new ArrayDeque<>();
    for (FlowMessageSelector.Message message : messages) {
      while (open.size() > message.depth()) {
        reply(open.pop());
      }
      Flow.Step step = message.step();
      if (index.reachesHandler(step)) {
        placeByParticipant.putIfAbsent(message.to(), index.moduleName(step.system()));
      } else if (message.note().contains(" of ")) {
        index
            .declared(message.to())
            .filter(CodeType::topLevel)
            .ifPresent(
                type ->
                    placeByParticipant.putIfAbsent(
                        type.id(), type.packageName().replaceFirst(".*\\.", "")));
      }
      steps.add(
          new DrawnStep(
              arrows.size(), step, DataFlowEdge.reads(step), message.note(), message.conditions()));
      add(message.from(), message.to(), arrowKind(message), label(message), message.frames());
      open.push(message);
    }
    open.forEach(this::reply);
  }

  private Arrow.Kind arrowKind(FlowMessageSelector.Message message) {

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
    if (answered.contains(call)) {
      add(call.to(), call.from(), Arrow.Kind.REPLY, call.step().result(), call.frames());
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
          case CALL, THROW ->
              step.createsARecord()
                  ? "create"
                  : step.rendersATemplate() ? "render " + step.detail() : call;
          case STORE ->
              message.to().equals(step.system())
                  ? FactPhrases.caption(
                      step.note().equals(Flow.INHERITED) ? Ids.memberName(step.to()) : call,
                      step.detail())
                  : call;
          case REMOTE -> requestLabel(step, call);
          case EVENT -> step.detail().isEmpty() ? call : step.detail();
        };
    String remarks = message.remarks(index);
    return remarks.isEmpty() ? text : text + " (" + remarks + ")";
  }

  /** Labels a request with its route, after the method's name if the project chose that name. */
  private String requestLabel(Flow.Step step, String call) {
    String route = shortened(FlowTitle.withoutPatterns(step.detail()));
    boolean addsName =
        index.declared(Ids.owner(step.to())).isPresent()
            && !route.endsWith("/" + Ids.memberName(step.to()));
    return route.isEmpty() || addsName ? FactPhrases.caption(call, route) : route;
  }

  /** Drops the middle of a long route, since its last segments say most about it. */
  private static String shortened(String route) {
    return route.length() <= LONGEST_ROUTE
        ? route
        : LONG_ROUTE.matcher(route).replaceFirst("$1…$2");
  }

  private Box participant(String id, Flow flow) {
    if (id.equals(FlowMessageSelector.CALLER)) {
      return Box.of(id, Box.Style.TINTED, flow.caller(), "", null, "");
    } else if (id.startsWith(ModuleConnection.SYSTEM_PREFIX)) {
      return Box.of(
          id,
          Box.Style.TINTED,
          index.system(id).map(OutsideSystem::name).orElse(id),
          index.system(id).map(FactPhrases::kind).orElse(""),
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
    if (placeByParticipant.containsKey(id)) {
      role = "in " + placeByParticipant.get(id);
    } else if (type.isPresent() && !type.get().id().equals(id)) {
      role = "in " + type.get().name();
    }
    return Box.of(
        id,
        Box.Style.TINTED,
        distinctName(id),
        table.isEmpty() ? role : table,
        domain.map(Domain::accent).orElse(null),
        index.typePages().linkTo(id));
  }

  /** Returns a participant's name, after that of its folder if another participant has the same. */
  private String distinctName(String id) {
    String name = index.ownerName(id);
    boolean isShared =
        arrows.stream()
            .map(Arrow::to)
            .anyMatch(
                other ->
                    !other.equals(id)
                        && index.declared(other).isPresent()
                        && index.ownerName(other).equals(name));
    String[] path = index.declared(id).map(CodeType::file).orElse("").split("/", -1);
    return isShared && path.length > 1 ? path[path.length - 2] + "/" + name : name;
  }
}
