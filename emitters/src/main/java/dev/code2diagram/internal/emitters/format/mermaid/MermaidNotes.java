package dev.code2diagram.internal.emitters.format.mermaid;

import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the boxes of a class or state diagram that Mermaid can show as notes. */
final class MermaidNotes {
  private MermaidNotes() {}

  /**
   * Returns the ids of the notes, each with the id of the node that it is about, or with an empty
   * string if it stands alone. A note has at most one line, which leads to it and says nothing.
   */
  static Map<String, String> subjects(Diagram diagram) {
    Set<String> notes =
        diagram.nodes().stream()
            .filter(
                node ->
                    node instanceof Box box
                        && box.style() == Box.Style.NOTE
                        && box.subtitle().isEmpty())
            .map(DiagramNode::id)
            .collect(Collectors.toSet());
    Map<String, String> subjects = new HashMap<>();
    notes.forEach(note -> subjects.put(note, ""));
    for (Arrow arrow : diagram.arrows()) {
      subjects.remove(arrow.from());
      boolean isPlainLine =
          arrow.label().isEmpty()
              && arrow.head() == Arrow.Head.NONE
              && arrow.tail() == Arrow.Head.NONE;
      if (isPlainLine && !notes.contains(arrow.from()) && "".equals(subjects.get(arrow.to()))) {
        subjects.put(arrow.to(), arrow.from());
      } else {
        subjects.remove(arrow.to());
      }
    }
    return subjects;
  }

  static String text(DiagramNode note, MermaidEscaper escaper) {
    return note.title().isBlank() ? MermaidText.name(note) : escaper.lines(note.title());
  }
}
