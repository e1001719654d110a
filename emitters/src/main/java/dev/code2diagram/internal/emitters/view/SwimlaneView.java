package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Builds a swimlane diagram of one flow: the steps of its sequence diagram, each in the lane of the
 * domain that performs it.
 */
public final class SwimlaneView {

  private static final String OUTSIDE = "outside:";

  private SwimlaneView() {}

  public static Diagram of(CodebaseIndex index, Flow flow) {
    FlowMessageSelector messages = FlowMessageSelector.of(index, flow);
    FlowTitle heading = FlowTitle.of(index, flow);
    List<Box> steps = new ArrayList<>();
    Map<Optional<Domain>, List<Box>> lanes = new LinkedHashMap<>();
    BiConsumer<Optional<Domain>, Box> add =
        (domain, box) -> {
          steps.add(box);
          lanes.computeIfAbsent(domain, key -> new ArrayList<>()).add(box);
        };
    Optional<Domain> first = index.domainOfId(flow.entry());
    add.accept(
        first,
        step(
            1,
            Ids.shortName(flow.entry()),
            flow.title().equals(Ids.shortName(flow.entry())) ? "" : heading.trigger(),
            first));
    for (FlowMessageSelector.Message message : messages.chosen()) {
      Flow.Step step = message.step();
      Optional<Domain> domain =
          message.to().startsWith("module:")
              ? index.domainOfModule(step.system())
              : index.domainOfId(message.to());
      String title =
          message.to().startsWith("module:")
              ? index.moduleName(step.system())
              : index
                  .system(message.to())
                  .map(OutsideSystem::name)
                  .orElse(
                      step.createsARecord()
                          ? "new " + index.ownerName(step.to())
                          : Ids.shortName(step.to()));
      String what =
          step.kind() == Flow.Kind.STORE && domain.isEmpty()
              ? FactPhrases.caption(Ids.memberName(step.to()) + "()", step.detail())
              : FlowTitle.withoutPatterns(step.detail());
      if (index.reachesHandler(step)) {
        what = FactPhrases.caption(what, "in " + index.moduleName(step.system()));
      }
      add.accept(
          domain,
          step(steps.size() + 1, title, FactPhrases.caption(what, message.remarks(index)), domain)
              .withDetail(condition(message.frames())));
    }
    List<Arrow> arrows =
        IntStream.range(1, steps.size())
            .mapToObj(
                at -> new Arrow(steps.get(at - 1).id(), steps.get(at).id(), Arrow.Kind.NEXT, "", 0))
            .toList();
    if (first.isPresent() && lanes.containsKey(Optional.empty())) {
      // Removing and re-inserting the "Outside" lane makes it the last one.
      lanes.put(Optional.empty(), lanes.remove(Optional.empty()));
    }
    List<DiagramNode> zones = new ArrayList<>();
    lanes.forEach(
        (domain, boxes) ->
            zones.add(
                new Zone(
                    domain.map(Domain::id).orElse(OUTSIDE),
                    domain.map(Domain::name).orElse("Outside"),
                    "",
                    boxes,
                    domain.map(Domain::accent).orElse(null),
                    "",
                    false)));
    return new Diagram(
        "swimlane",
        Diagram.Kind.SWIMLANE,
        heading.words(),
        "Which domain does each step, in the order of the code",
        English.capitalized(
            FactPhrases.caption(messages.omissionNote(), "returns, errors and accessors left out")),
        zones,
        arrows,
        Legend.of(arrows));
  }

  private static Box step(int number, String title, String subtitle, Optional<Domain> domain) {
    return Box.of(
        "step:" + number,
        Box.Style.CARD,
        title,
        subtitle,
        domain.map(Domain::accent).orElse(null),
        "");
  }

  private static String condition(List<Flow.Block> blocks) {
    if (blocks.isEmpty()) {
      return "";
    }
    Flow.Block innermost = blocks.get(blocks.size() - 1);
    return (innermost.loop() ? "loop [" : "[") + innermost.label() + "]";
  }
}
