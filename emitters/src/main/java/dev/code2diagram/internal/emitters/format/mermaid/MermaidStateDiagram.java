package dev.code2diagram.internal.emitters.format.mermaid;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes states and their transitions as a Mermaid {@code stateDiagram-v2}. */
final class MermaidStateDiagram {
  private MermaidStateDiagram() {}

  static String write(Diagram diagram, boolean sideways) {
    var text = new MermaidText(diagram);
    var source = new StringBuilder("stateDiagram-v2\n" + (sideways ? "  direction LR\n" : ""));
    Set<String> dots =
        diagram.nodes().stream()
            .filter(node -> node instanceof Box box && box.style() == Box.Style.DOT)
            .map(DiagramNode::id)
            .collect(Collectors.toSet());
    UnaryOperator<String> name = id -> dots.contains(id) ? "[*]" : text.id(id);
    diagram.nodes().stream()
        .filter(node -> !dots.contains(node.id()))
        .forEach(
            node ->
                source
                    .append("  state \"")
                    .append(MermaidText.name(node))
                    .append("\" as ")
                    .append(text.id(node.id()))
                    .append('\n'));
    for (Arrow arrow : diagram.arrows()) {
      source
          .append("  ")
          .append(name.apply(arrow.from()))
          .append(" --> ")
          .append(name.apply(arrow.to()))
          .append(arrow.label().isEmpty() ? "" : " : " + MermaidText.escape(arrow.label()))
          .append('\n');
    }
    return source.toString();
  }
}
