package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.model.ControlFlowGraph;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.List;

/** The decisions of one method. */
public final class FlowchartView {
  private FlowchartView() {}

  public static Diagram of(CodebaseIndex atlas, ControlFlowGraph procedure) {
    DomainColour accent = atlas.domainOfId(procedure.method()).map(Domain::accent).orElse(null);
    List<DiagramNode> nodes = new ArrayList<>();
    for (ControlFlowGraph.Step step : procedure.steps()) {
      Box.Style style =
          switch (step.kind()) {
            case START, RETURN, THROW -> Box.Style.TERMINAL;
            case ACTION -> Box.Style.CARD;
            case DECISION -> Box.Style.DECISION;
            case FOLDED -> Box.Style.FOLDED;
          };
      boolean isEnd =
          step.kind() == ControlFlowGraph.Kind.RETURN || step.kind() == ControlFlowGraph.Kind.THROW;
      nodes.add(
          Box.of("step:" + nodes.size(), style, step.text(), "", isEnd ? null : accent, "")
              .withDetail(step.more().isEmpty() ? "" : "then " + String.join("; ", step.more())));
    }
    List<Arrow> arrows =
        procedure.links().stream()
            .map(
                link ->
                    new Arrow(
                        "step:" + link.from(),
                        "step:" + link.to(),
                        link.repeats()
                            ? Arrow.Kind.REPEAT
                            : procedure.steps().get(link.to()).kind() == ControlFlowGraph.Kind.THROW
                                ? Arrow.Kind.ERROR
                                : Arrow.Kind.NEXT,
                        link.label(),
                        0))
            .toList();
    return new Diagram(
        "flowchart",
        Diagram.Kind.FLOWCHART,
        Ids.brief(procedure.method()),
        "Its decisions, from line " + procedure.steps().get(0).line(),
        English.capitalized(
            FactPhrases.caption(
                procedure.folded()
                    ? "dashed boxes fold statements away, with any exits in them"
                    : "",
                "logging and the text of strings left out")),
        nodes,
        arrows,
        Legend.of(arrows));
  }
}
