package dev.code2diagram.internal.emitters.format.mermaid;

import dev.code2diagram.internal.emitters.layout.scene.Palette;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes a diagram of class boxes as a Mermaid {@code classDiagram}. */
final class MermaidClassDiagram {
  private MermaidClassDiagram() {}

  static String write(Diagram diagram, Palette palette, boolean sideways) {
    var text = new MermaidText(diagram);
    var source = new StringBuilder("classDiagram\n" + MermaidText.direction(diagram, sideways));
    Map<String, String> notes = MermaidNotes.subjects(diagram);
    List<DiagramNode> classes =
        diagram.nodes().stream().filter(node -> !notes.containsKey(node.id())).toList();
    for (DiagramNode node : classes) {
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
      if (!notes.containsKey(arrow.to())) {
        source.append("  ").append(relation(arrow, text, diagram.authored())).append('\n');
      }
    }
    for (DiagramNode node : diagram.nodes()) {
      String subject = notes.get(node.id());
      if (subject != null) {
        source
            .append(subject.isEmpty() ? "  note" : "  note for " + text.id(subject))
            .append(" \"")
            .append(MermaidNotes.text(node, MermaidEscaper.QUOTED))
            .append("\"\n");
      }
    }
    for (DiagramNode node : classes) {
      source
          .append("  style ")
          .append(text.id(node.id()))
          .append(' ')
          .append(MermaidText.style(node, palette))
          .append('\n');
    }
    return source.toString();
  }

  private static String relation(Arrow arrow, MermaidText text, boolean authored) {
    String from = text.id(arrow.from());
    String to = text.id(arrow.to());
    if (!authored && arrow.kind() == Arrow.Kind.HOLDS) {
      return from + " --> " + multiplicity(arrow) + to;
    }
    String line = arrow.line() == Arrow.Line.SOLID ? "--" : "..";
    String label =
        arrow.label().isEmpty() ? "" : " : " + MermaidEscaper.AFTER_COLON.line(arrow.label());
    // Mermaid puts the class on the left above the other, which is where a supertype belongs.
    return arrow.head() == Arrow.Head.HOLLOW && arrow.tail() != Arrow.Head.HOLLOW
        ? to
            + " "
            + sign(arrow.head(), true)
            + line
            + sign(arrow.tail(), false)
            + " "
            + from
            + label
        : from
            + " "
            + sign(arrow.tail(), true)
            + line
            + sign(arrow.head(), false)
            + " "
            + to
            + label;
  }

  private static String sign(Arrow.Head head, boolean isLeft) {
    return switch (head) {
      case NONE -> "";
      case HOLLOW -> isLeft ? "<|" : "|>";
      case DIAMOND -> "*";
      case HOLLOW_DIAMOND -> "o";
      default -> isLeft ? "<" : ">";
    };
  }

  private static List<String> body(Box box) {
    List<String> lines = new ArrayList<>();
    if (!box.subtitle().isEmpty()) {
      lines.add("<<" + MermaidEscaper.MEMBER.line(box.subtitle()).replace(">", "#gt;") + ">>");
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
    String start = row.visibility() + MermaidEscaper.MEMBER.line(row.name());
    if (!method) {
      return row.type().isEmpty() ? start : start + ": " + types(row.type());
    }
    return start
        + "("
        + types(Objects.requireNonNullElse(row.parameters(), ""))
        + ")"
        + (row.type().isEmpty() ? "" : " " + types(row.type()));
  }

  /**
   * Escapes a type or a list of parameters. Mermaid writes {@code List<T>} as {@code List~T~}, but
   * garbles that notation when there are several or nested type arguments.
   */
  private static String types(String text) {
    String escaped = MermaidEscaper.MEMBER.line(text);
    return text.matches("[\\w.]+<[A-Za-z][A-Za-z\\d.]*>")
        ? escaped.replace("#lt;", "~").replace('>', '~')
        : escaped;
  }

  private static String multiplicity(Arrow arrow) {
    String label =
        arrow.label().matches("\\d\\.\\.\\*")
            ? arrow.label()
            : MermaidEscaper.QUOTED.line(arrow.label());
    return label.isEmpty() ? "" : "\"" + label + "\" ";
  }
}
