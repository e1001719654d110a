package dev.code2diagram.internal.emitters.view.diagram;

import java.util.List;

/**
 * A frame around consecutive messages of a sequence.
 *
 * @param operator such as {@code alt}, {@code opt} or {@code loop}
 * @param end the index after its last message
 * @param depth how many frames lie around it
 */
public record SequenceFragment(String operator, List<Section> sections, int end, int depth) {
  /** One arm, from the message at this index. */
  public record Section(String label, int first) {}

  public int first() {
    return sections.get(0).first();
  }

  /** The word before one arm's label. */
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
