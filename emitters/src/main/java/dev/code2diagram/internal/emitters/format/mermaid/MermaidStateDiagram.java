package dev.code2diagram.internal.emitters.format.mermaid;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes states and their transitions as a Mermaid {@code stateDiagram-v2}. */
final class MermaidStateDiagram {
  private MermaidStateDiagram() {}

  static String write(Diagram diagram, boolean sideways) {
    var text = new MermaidText(diagram);
    var source = new StringBuilder("stateDiagram-v2\n" + MermaidText.direction(diagram, sideways));
    Set<String> dots =
        diagram.nodes().stream()
            .filter(node -> node instanceof Box box && box.style() == Box.Style.DOT)
            .map(DiagramNode::id)
            .collect(Collectors.toSet());
    Map<String, String> notes = MermaidNotes.subjects(diagram);
    // Mermaid draws a note only beside a named state, so the others are written as states.
    notes.values().removeIf(subject -> subject.isEmpty() || dots.contains(subject));
    UnaryOperator<String> name = id -> dots.contains(id) ? "[*]" : text.id(id);
    for (DiagramNode node : diagram.nodes()) {
      if (!dots.contains(node.id()) && !notes.containsKey(node.id())) {
        source.append(declaration((Box) node, text.id(node.id())));
      }
    }
    for (Arrow arrow : diagram.arrows()) {
      if (!notes.containsKey(arrow.to())) {
        source
            .append("  ")
            .append(name.apply(arrow.from()))
            .append(" --> ")
            .append(name.apply(arrow.to()))
            .append(
                arrow.label().isEmpty()
                    ? ""
                    : " : " + MermaidEscaper.AFTER_COLON.line(arrow.label()))
            .append('\n');
      }
    }
    for (DiagramNode node : diagram.nodes()) {
      String subject = notes.get(node.id());
      if (subject != null) {
        source
            .append("  note right of ")
            .append(text.id(subject))
            .append(" : ")
            .append(MermaidNotes.text(node, MermaidEscaper.AFTER_COLON))
            .append('\n');
      }
    }
    return source.toString();
  }

  private static String declaration(Box state, String id) {
    if (state.style() == Box.Style.DIAMOND && state.title().isEmpty()) {
      return "  state " + id + " <<choice>>\n";
    } else if (state.style() == Box.Style.DECISION && state.title().matches("fork|join")) {
      return "  state " + id + " <<" + state.title() + ">>\n";
    }
    return "  state \""
        + MermaidText.name(state)
        + "\" as "
        + id
        + "\n"
        + state
            .subtitle()
            .lines()
            .filter(line -> !line.isBlank())
            .map(line -> "  " + id + " : " + MermaidEscaper.AFTER_COLON.line(line) + "\n")
            .collect(Collectors.joining());
  }
}
