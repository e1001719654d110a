package dev.code2diagram.internal.analyzer.documents;

import java.util.List;
import java.util.stream.Stream;

/**
 * An XML element or an entry of a YAML mapping. XML attributes are stored as children, and the
 * items of a YAML list are children named by their position.
 */
public record DocumentNode(String name, String text, List<DocumentNode> children, int line) {
  /** Returns the text of the first child of this name, or an empty string if there is none. */
  public String text(String child) {
    return children.stream()
        .filter(found -> found.name.equals(child))
        .map(DocumentNode::text)
        .findFirst()
        .orElse("");
  }

  /** Returns this node and all its descendants, in document order. */
  public Stream<DocumentNode> walk() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(DocumentNode::walk));
  }

  public List<DocumentNode> all(String wanted) {
    return walk().filter(element -> element.name.equals(wanted)).toList();
  }
}
