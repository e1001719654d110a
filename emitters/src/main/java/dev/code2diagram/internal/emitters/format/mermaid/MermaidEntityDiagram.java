package dev.code2diagram.internal.emitters.format.mermaid;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import java.util.List;

/** Writes a diagram of database tables as a Mermaid {@code erDiagram}. */
final class MermaidEntityDiagram {
  private MermaidEntityDiagram() {}

  static String write(Diagram diagram) {
    var text = new MermaidText(diagram);
    var source =
        new StringBuilder(
            "erDiagram\n" + MermaidText.direction(diagram, diagram.way().isSideways()));
    for (DiagramNode node : diagram.nodes()) {
      source
          .append("  ")
          .append(text.id(node.id()))
          .append("[\"")
          .append(MermaidText.name(node, MermaidEscaper.ENTITY_NAME))
          .append("\"] {\n");
      ((Box) node)
          .compartments().stream()
              .flatMap(List::stream)
              .forEach(row -> source.append("    ").append(column(row)).append('\n'));
      source.append("  }\n");
    }
    for (Arrow arrow : diagram.arrows()) {
      String line =
          (arrow.tail() == Arrow.Head.CROW ? "}o" : "||")
              + (arrow.line() == Arrow.Line.SOLID ? "--" : "..")
              + (arrow.head() == Arrow.Head.CROW ? "o{" : "||");
      source
          .append("  ")
          .append(text.id(arrow.from()))
          .append(' ')
          .append(line)
          .append(' ')
          .append(text.id(arrow.to()))
          .append(" : \"")
          .append(MermaidEscaper.ENTITY_NAME.line(arrow.label()))
          .append("\"\n");
    }
    return source.toString();
  }

  /**
   * Formats a table column. Mermaid allows no escapes in its type or name, so if either is not a
   * plain word the full text goes into the column's comment.
   */
  private static String column(Box.Row row) {
    String type = word(row.type());
    String name = word(row.name());
    boolean faithful = name.equals(row.name()) && (row.type().isEmpty() || type.equals(row.type()));
    return (type + " " + name + " " + row.visibility()).strip()
        + (faithful
            ? ""
            : " \""
                + MermaidEscaper.QUOTED.line(
                    row.type().isEmpty() ? row.name() : row.name() + ": " + row.type())
                + "\"");
  }

  static String word(String text) {
    String plain = text.replaceFirst("[^A-Za-z0-9_].*", "");
    return plain.matches("[A-Za-z_].*") && !plain.matches("(?i)[pfu]k") ? plain : "_" + plain;
  }
}
