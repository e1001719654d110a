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
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.RuntimeConnection;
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

/** What happens on one request, message or call. */
public final class SequenceView {
  private static final int MOST_DRAWN = 12;

  private final CodebaseIndex atlas;
  private final List<Arrow> arrows = new ArrayList<>();
  private final List<List<Flow.Block>> blocks = new ArrayList<>();
  private final List<Beat> beats = new ArrayList<>();

  /**
   * A step of the flow that has an arrow.
   *
   * @param arrow its position among the diagram's
   * @param reads whether it only reads what it reaches
   * @param blocks the branches and loops around it, outermost first
   */
  public record Beat(int arrow, Flow.Step step, boolean reads, List<Flow.Block> blocks) {}

  /** A flow's diagram, and the steps behind its arrows, but for the first arrow and the replies. */
  public record Telling(Diagram diagram, List<Beat> beats) {}

  private SequenceView(CodebaseIndex atlas) {
    this.atlas = atlas;
  }

  /** The flows that the user named, then those that teach most, taken from each domain in turn. */
  public static List<Flow> best(CodebaseIndex atlas) {
    Map<String, Double> interest = new HashMap<>();
    List<Flow> flows = atlas.codebase().behaviour().flows();
    Workers.map(flows, flow -> Map.entry(flow.id(), FlowMessages.of(atlas, flow).interest()))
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
            turn.put(flow.id(), perDomain.merge(atlas.domainOfId(flow.entry()), 1, Integer::sum)));
    Set<String> drawn = new HashSet<>();
    Set<String> configured =
        atlas.codebase().behaviour().entryPoints().stream()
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

  public static Diagram of(CodebaseIndex atlas, Flow flow) {
    return telling(atlas, flow).diagram();
  }

  public static Telling telling(CodebaseIndex atlas, Flow flow) {
    FlowMessages story = FlowMessages.of(atlas, flow);
    var view = new SequenceView(atlas);
    String entry = Ids.owner(flow.entry());
    view.add(
        FlowMessages.CALLER,
        entry,
        Arrow.Kind.CALL,
        flow.caller().equals("Client") ? flow.title() : Ids.memberName(flow.entry()) + "()",
        List.of());
    view.tell(story.told());
    if (!flow.result().isEmpty()) {
      view.add(entry, FlowMessages.CALLER, Arrow.Kind.REPLY, flow.result(), List.of());
    }
    List<DiagramNode> participants =
        view.arrows.stream()
            .flatMap(arrow -> Stream.of(arrow.from(), arrow.to()))
            .distinct()
            .<DiagramNode>map(id -> view.participant(id, flow))
            .toList();
    String caption =
        FactPhrases.caption(
            story.folded(),
            flow.truncated() ? "not followed to its full depth" : "",
            "accessors and library calls left out");
    var diagram =
        new Diagram(
            OutputPaths.flowDiagram(flow),
            Diagram.Kind.SEQUENCE,
            flow.title(),
            "What happens when " + Ids.brief(flow.entry()) + " runs",
            English.capitalized(caption),
            participants,
            view.arrows,
            Legend.of(view.arrows),
            SequenceFragments.of(view.blocks));
    return new Telling(diagram, view.beats);
  }

  private void tell(List<FlowMessages.Message> messages) {
    Deque<FlowMessages.Message> open = new ArrayDeque<>();
    for (FlowMessages.Message message : messages) {
      FlowMessages.Message parent = message.parent();
      while (!open.isEmpty() && (parent == null || open.getFirst().index() != parent.index())) {
        reply(open.pop());
      }
      Flow.Step step = message.step();
      Arrow.Kind kind =
          step.kind() == Flow.Kind.THROW
              ? Arrow.Kind.ERROR
              : step.kind() == Flow.Kind.EVENT
                      || atlas
                          .system(message.to())
                          .filter(system -> system.kind() == OutsideSystem.Kind.BROKER)
                          .isPresent()
                  ? Arrow.Kind.SIGNAL
                  : Arrow.Kind.CALL;
      beats.add(new Beat(arrows.size(), step, DataFlowEdge.reads(step), message.blocks()));
      add(message.from(), message.to(), kind, label(message), message.blocks());
      open.push(message);
    }
    open.forEach(this::reply);
  }

  private void reply(FlowMessages.Message call) {
    if (call.hasReply()) {
      add(call.to(), call.from(), Arrow.Kind.REPLY, call.step().result(), call.blocks());
    }
  }

  private void add(String from, String to, Arrow.Kind kind, String label, List<Flow.Block> around) {
    arrows.add(new Arrow(from, to, kind, label, 0));
    blocks.add(around);
  }

  private String label(FlowMessages.Message message) {
    Flow.Step step = message.step();
    String call = Ids.memberName(step.to()) + "()";
    String text =
        switch (step.kind()) {
          case CALL -> call;
          case STORE ->
              message.to().equals(step.system()) ? FactPhrases.caption(call, step.detail()) : call;
          case REMOTE, EVENT -> step.detail().isEmpty() ? call : step.detail();
          case THROW ->
              Ids.simpleOwner(step.to())
                  + atlas.codebase().behaviour().errors().stream()
                      .filter(
                          failure ->
                              failure.status() > 0
                                  && step.note().isEmpty()
                                  && failure
                                      .thrownAt()
                                      .contains(
                                          new Evidence(step.from(), step.file(), step.line())))
                      .map(failure -> " → " + failure.status())
                      .findFirst()
                      .orElse("");
        };
    return step.note().isEmpty() ? text : text + " (" + step.note().replaceFirst(":.*", "") + ")";
  }

  private Box participant(String id, Flow flow) {
    if (id.equals(FlowMessages.CALLER)) {
      return Box.of(id, Box.Style.TINTED, flow.caller(), "", null, "");
    } else if (id.startsWith(RuntimeConnection.SYSTEM)) {
      return Box.of(
          id,
          Box.Style.TINTED,
          atlas.system(id).map(OutsideSystem::name).orElse(id),
          atlas.system(id).map(system -> English.word(system.kind())).orElse(""),
          null,
          "");
    } else if (id.startsWith("module:")) {
      String module = id.substring("module:".length());
      Optional<Domain> domain = atlas.domainOfModule(module);
      return Box.of(
          id,
          Box.Style.TINTED,
          atlas.moduleName(module),
          "service",
          domain.map(Domain::accent).orElse(null),
          domain.map(OutputPaths::page).orElse(""));
    }
    Optional<CodeType> type = atlas.topLevelOf(id);
    Optional<Domain> domain = atlas.domainOfId(id);
    String table =
        atlas.codebase().behaviour().entities().stream()
            .filter(entity -> entity.repositories().contains(id))
            .map(entity -> "table " + entity.table())
            .findFirst()
            .orElse("");
    return Box.of(
        id,
        Box.Style.TINTED,
        Ids.simpleOwner(id),
        table.isEmpty()
            ? type.filter(top -> top.id().equals(id)).map(FactPhrases::job).orElse("")
            : table,
        domain.map(Domain::accent).orElse(null),
        atlas.catalogue().linkTo(id));
  }
}
