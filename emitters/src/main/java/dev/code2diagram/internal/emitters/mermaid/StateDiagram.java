package dev.code2diagram.internal.emitters.mermaid;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Diagram;

/** States and their transitions. */
final class StateDiagram {
  private StateDiagram() {}

  static String write(Diagram diagram, boolean sideways) {
    var text = new MermaidText();
    var source = new StringBuilder("stateDiagram-v2\n" + (sideways ? "  direction LR\n" : ""));
    diagram
        .nodes()
        .forEach(
            node ->
                source
                    .append("  state \"")
                    .append(MermaidText.escape(node.title()))
                    .append("\" as ")
                    .append(text.id(node.id()))
                    .append('\n'));
    for (Arrow arrow : diagram.arrows()) {
      source
          .append("  ")
          .append(text.id(arrow.from()))
          .append(" --> ")
          .append(text.id(arrow.to()))
          .append(arrow.label().isEmpty() ? "" : " : " + MermaidText.escape(arrow.label()))
          .append('\n');
    }
    return source.toString();
  }
}
