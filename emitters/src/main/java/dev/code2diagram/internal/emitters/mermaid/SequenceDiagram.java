package dev.code2diagram.internal.emitters.mermaid;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.diagram.Fragment;

/** Participants and messages as a sequence diagram. */
final class SequenceDiagram {
  private SequenceDiagram() {}

  static String write(Diagram diagram) {
    var text = new MermaidText();
    var source = new StringBuilder("sequenceDiagram\n");
    diagram
        .nodes()
        .forEach(
            node ->
                source
                    .append("  participant ")
                    .append(text.id(node.id()))
                    .append(" as ")
                    .append(MermaidText.escape(node.title()))
                    .append('\n'));
    for (int at = 0; at < diagram.arrows().size(); at++) {
      for (Fragment fragment : diagram.fragments()) {
        for (Fragment.Section section : fragment.sections()) {
          if (section.first() == at) {
            source
                .append("  ")
                .append(at == fragment.first() ? fragment.operator() : "else")
                .append(' ')
                .append(heading(section.label()))
                .append('\n');
          }
        }
      }
      Arrow arrow = diagram.arrows().get(at);
      String line =
          switch (arrow.kind()) {
            case REPLY -> "-->>";
            case SIGNAL -> "-)";
            case ERROR -> "--x";
            default -> "->>";
          };
      source
          .append("  ")
          .append(text.id(arrow.from()))
          .append(line)
          .append(text.id(arrow.to()))
          .append(": ")
          .append(MermaidText.escape(arrow.label()))
          .append('\n');
      for (Fragment fragment : diagram.fragments()) {
        source.append(fragment.end() == at + 1 ? "  end\n" : "");
      }
    }
    return source.toString();
  }

  /** Wrapping tears escapes apart in headings, so what would need one is dropped or spaced out. */
  private static String heading(String label) {
    return label
        .replaceAll("[#;`\\p{Cc}]", " ")
        .replaceAll("([%$])(?=\\1)", "$1 ")
        .replaceAll("<(?=\\p{L}|/)", "< ");
  }
}
