package dev.code2diagram.internal.analyzer.languages.rust;

import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A top-level item of Rust, or a member of an {@code impl}, with the attributes that precede it.
 */
record RustItem(SyntaxNode node, List<SyntaxNode> attributes) {
  private static final Pattern TEST_ATTRIBUTE =
      Pattern.compile("#\\[(cfg\\((all\\()?test\\b.*|(\\w+::)?test\\b.*)", Pattern.DOTALL);

  /**
   * Returns the items of a file, module or {@code impl}, without those that exist only for tests.
   */
  static List<RustItem> in(SyntaxNode list) {
    List<RustItem> items = new ArrayList<>();
    List<SyntaxNode> attributes = new ArrayList<>();
    for (SyntaxNode node : list.named()) {
      if (node.is("attribute_item")) {
        attributes.add(node);
        continue;
      }
      if (attributes.stream()
          .noneMatch(attribute -> TEST_ATTRIBUTE.matcher(attribute.text()).matches())) {
        items.add(new RustItem(node, List.copyOf(attributes)));
      }
      attributes.clear();
    }
    return items;
  }
}
