package dev.code2diagram.internal.emitters.view.diagram;

import java.util.List;

/**
 * A frame around consecutive messages of a sequence diagram (a UML combined fragment).
 *
 * @param operator the kind of frame, such as {@code alt}, {@code opt} or {@code loop}
 * @param end the index after the last message in the frame
 * @param depth the number of frames that enclose this one
 */
public record SequenceFragment(String operator, List<Section> sections, int end, int depth) {
  /** One branch of a frame, which starts at the message with index {@code first}. */
  public record Section(String label, int first) {}

  public int first() {
    return sections.get(0).first();
  }

  /** Returns the keyword that goes before a branch's label, such as {@code alt} or {@code else}. */
  public String word(Section section) {
    return section.first() == first()
        ? operator
        : switch (operator) {
          case "par" -> "and";
          case "critical" -> "option";
          default -> "else";
        };
  }
}
