package dev.code2diagram.internal.analyzer.documents;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Turns the parser's nodes into {@link YamlNode} trees, by copying what each alias refers to. A few
 * lines of aliases can stand for billions of values, so the size of the result is limited.
 */
final class AliasResolver {
  private static final int MAX_VALUES = 500_000;
  private static final int MAX_CHARACTERS = 32_000_000;

  private final String file;
  private int values;
  private int characters;

  private AliasResolver(String file) {
    this.file = file;
  }

  static List<YamlNode> resolve(String file, List<Node> documents, DiagnosticLog diagnostics) {
    var resolver = new AliasResolver(file);
    List<YamlNode> resolved = new ArrayList<>();
    for (Node document : documents) {
      try {
        resolved.add(resolver.copy(document, lineOf(document), 0));
      } catch (TooLargeException e) {
        diagnostics.failInPart(
            file,
            lineOf(document),
            "too large or endless once its aliases are followed; what it declares from this document on is left out");
        break;
      }
    }
    return resolved;
  }

  private YamlNode copy(Node node, int line, int depth) {
    if (++values > MAX_VALUES || characters > MAX_CHARACTERS || depth > YamlReader.MAX_DEPTH) {
      throw new TooLargeException();
    }
    String tag = node.getTag().getValue().startsWith("!") ? node.getTag().getValue() : "";
    var place = new YamlNode(YamlNode.Kind.NULL, "", Map.of(), List.of(), tag, file, line);
    if (node instanceof MappingNode mapping) {
      return place.withEntries(entriesOf(mapping, depth));
    } else if (node instanceof SequenceNode list) {
      List<YamlNode> items = new ArrayList<>();
      for (Node item : list.getValue()) {
        items.add(copy(item, lineOf(item), depth + 1));
      }
      return place.withItems(items);
    } else if (node instanceof ScalarNode scalar && !node.getTag().equals(Tag.NULL)) {
      characters += scalar.getValue().length();
      return place.withText(scalar.getValue());
    }
    return place;
  }

  /** A mapping's own keys win over merged ones, and an earlier merged mapping over a later one. */
  private Map<String, YamlNode> entriesOf(MappingNode mapping, int depth) {
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      if (entry.getKeyNode() instanceof ScalarNode key) {
        YamlNode value = copy(entry.getValueNode(), lineOf(key), depth + 1);
        if (key.getTag().equals(Tag.MERGE)) {
          value.oneOrMany().forEach(merged -> merged.entries().forEach(entries::putIfAbsent));
        } else {
          entries.put(key.getValue(), value);
        }
      }
    }
    return entries;
  }

  private static int lineOf(Node node) {
    return node.getStartMark().getLine() + 1;
  }

  private static final class TooLargeException extends RuntimeException {}
}
