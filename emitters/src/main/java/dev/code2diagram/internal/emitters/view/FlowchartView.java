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

/** Builds the flowchart of one method from its control flow graph. */
public final class FlowchartView {
  private FlowchartView() {}

  public static Diagram of(CodebaseIndex index, ControlFlowGraph graph) {
    DomainColour accent = index.domainOfId(graph.method()).map(Domain::accent).orElse(null);
    List<DiagramNode> nodes = new ArrayList<>();
    for (ControlFlowGraph.Step step : graph.steps()) {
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
    List<Arrow> arrows = new ArrayList<>();
    for (var link : graph.links()) {
      Arrow.Kind kind = Arrow.Kind.NEXT;
      if (link.repeats()) {
        kind = Arrow.Kind.REPEAT;
      } else if (graph.steps().get(link.to()).kind() == ControlFlowGraph.Kind.THROW) {
        kind = Arrow.Kind.ERROR;
      }
      arrows.add(new Arrow("step:" + link.from(), "step:" + link.to(), kind, link.label(), 0));
    }
    return new Diagram(
        "flowchart",
        Diagram.Kind.FLOWCHART,
        Ids.shortName(graph.method()),
        "Its decisions, from line " + graph.steps().get(0).line(),
        English.capitalized(
            FactPhrases.caption(
                graph.folded() ? "dashed boxes fold statements away, with any exits in them" : "",
                "logging and the text of strings left out")),
        nodes,
        arrows,
        Legend.of(arrows));
  }
}
