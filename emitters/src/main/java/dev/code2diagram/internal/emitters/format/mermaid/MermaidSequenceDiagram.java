package dev.code2diagram.internal.emitters.format.mermaid;

import dev.code2diagram.internal.emitters.view.diagram.Activation;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.SequenceFragment;

/** Writes participants and messages as a Mermaid {@code sequenceDiagram}. */
final class MermaidSequenceDiagram {
  private MermaidSequenceDiagram() {}

  static String write(Diagram diagram) {
    var text = new MermaidText(diagram);
    var source = new StringBuilder("sequenceDiagram\n");
    for (DiagramNode node : diagram.nodes()) {
      boolean isActor =
          node.nodeStyle().icon() != null && node.nodeStyle().icon().name().equals("user");
      source
          .append(isActor ? "  actor " : "  participant ")
          .append(text.id(node.id()))
          .append(" as ")
          .append(words(node.title()))
          .append('\n');
    }
    for (int at = 0; at < diagram.arrows().size(); at++) {
      for (SequenceFragment fragment : diagram.fragments()) {
        for (SequenceFragment.Section section : fragment.sections()) {
          if (section.first() == at) {
            source
                .append("  ")
                .append(fragment.word(section))
                .append(' ')
                .append(heading(section.label()))
                .append('\n');
          }
        }
      }
      source.append(statement(diagram.arrows().get(at), text));
      for (Activation activation : diagram.activations()) {
        source.append(
            activation.first() == at
                ? "  activate " + text.id(activation.participant()) + "\n"
                : "");
      }
      for (Activation activation : diagram.activations()) {
        source.append(
            activation.last() == at
                ? "  deactivate " + text.id(activation.participant()) + "\n"
                : "");
      }
      for (SequenceFragment fragment : diagram.fragments()) {
        source.append(fragment.end() == at + 1 ? "  end\n" : "");
      }
    }
    return source.toString();
  }

  private static String statement(Arrow arrow, MermaidText text) {
    String from = text.id(arrow.from());
    String to = text.id(arrow.to());
    String line = arrow.line() == Arrow.Line.SOLID ? "-" : "--";
    String start =
        switch (arrow.kind()) {
          case NOTE_OVER -> "Note over " + (from.equals(to) ? from : from + "," + to);
          case NOTE_LEFT -> "Note left of " + from;
          case NOTE_RIGHT -> "Note right of " + from;
          case SIGNAL -> from + line + ")" + to;
          case ERROR -> from + line + "x" + to;
          default ->
              from
                  + (arrow.tail() == Arrow.Head.NONE ? "" : "<<")
                  + line
                  + (arrow.head() == Arrow.Head.NONE && arrow.tail() == Arrow.Head.NONE
                      ? ">"
                      : ">>")
                  + to;
        };
    return arrow.kind() == Arrow.Kind.UNSEEN
        ? ""
        : "  " + start + ": " + words(arrow.label()) + "\n";
  }

  /**
   * Escapes a label. A blank one becomes a no-break space, because old versions of Mermaid fail on
   * an empty label.
   */
  private static String words(String label) {
    return label.isBlank() ? "#160;" : MermaidEscaper.SEQUENCE.lines(label);
  }

  /**
   * Makes a frame's heading safe without using escapes, which Mermaid's line wrapping would tear
   * apart. Unsafe characters are dropped or separated by spaces.
   */
  private static String heading(String label) {
    return label
        .replaceAll("[#;`\\p{Cc}]", " ")
        .replaceAll("([%$])(?=\\1)", "$1 ")
        .replaceAll("<(?=\\p{L}|/)", "< ");
  }
}
