package dev.code2diagram.internal.emitters.format.mermaid;

import dev.code2diagram.internal.emitters.layout.scene.Palette;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes a diagram of class boxes as a Mermaid {@code classDiagram}. */
final class MermaidClassDiagram {
  private MermaidClassDiagram() {}

  static String write(Diagram diagram, Palette palette, boolean sideways) {
    var text = new MermaidText(diagram);
    var source = new StringBuilder("classDiagram\n" + (sideways ? "  direction LR\n" : ""));
    for (DiagramNode node : diagram.nodes()) {
      List<String> body = body((Box) node);
      source
          .append("  class ")
          .append(text.id(node.id()))
          .append("[\"")
          .append(MermaidText.name(node))
          .append("\"]");
      // Old versions of Mermaid reject empty braces.
      source.append(
          body.isEmpty()
              ? "\n"
              : body.stream().collect(Collectors.joining("\n    ", " {\n    ", "\n  }\n")));
    }
    for (Arrow arrow : diagram.arrows()) {
      String from = text.id(arrow.from());
      String to = text.id(arrow.to());
      String note = arrow.label().isEmpty() ? "" : " : " + MermaidText.escape(arrow.label());
      source
          .append("  ")
          .append(
              switch (arrow.kind()) {
                case EXTENDS -> to + " <|-- " + from + note;
                case IMPLEMENTS -> to + " <|.. " + from + note;
                case COMPOSES -> from + " *-- " + to + note;
                case AGGREGATES -> from + " o-- " + to + note;
                case HOLDS ->
                    diagram.authored()
                        ? from + " --> " + to + note
                        : from + " --> " + multiplicity(arrow) + to;
                default ->
                    from
                        + (arrow.tail() == Arrow.Head.NONE ? " " : " <")
                        + (arrow.line() == Arrow.Line.SOLID && diagram.authored() ? "--" : "..")
                        + (arrow.head() == Arrow.Head.NONE ? " " : "> ")
                        + to
                        + (diagram.authored() ? note : "");
              })
          .append('\n');
    }
    diagram
        .nodes()
        .forEach(
            node ->
                source
                    .append("  style ")
                    .append(text.id(node.id()))
                    .append(' ')
                    .append(MermaidText.style(node, palette))
                    .append('\n'));
    return source.toString();
  }

  private static List<String> body(Box box) {
    List<String> lines = new ArrayList<>();
    if (!box.subtitle().isEmpty()) {
      lines.add("<<" + MermaidText.escape(box.subtitle()) + ">>");
    }
    for (int at = 0; at < box.compartments().size(); at++) {
      boolean methods = at > 0;
      box.compartments().get(at).forEach(row -> lines.add(row(row, methods)));
    }
    return lines;
  }

  /**
   * Formats a field or method. Mermaid recognises a method by its parentheses, and adds the colon
   * before the return type itself.
   */
  private static String row(Box.Row row, boolean method) {
    String start = row.visibility() + MermaidText.escape(row.name());
    if (!method) {
      return row.type().isEmpty() ? start : start + MermaidText.escape(": " + row.type());
    }
    return start
        + "("
        + MermaidText.escape(Objects.requireNonNullElse(row.parameters(), ""))
        + ")"
        + (row.type().isEmpty() ? "" : " " + MermaidText.escape(row.type()));
  }

  private static String multiplicity(Arrow arrow) {
    return arrow.label().isEmpty() ? "" : "\"" + MermaidText.escape(arrow.label()) + "\" ";
  }
}
