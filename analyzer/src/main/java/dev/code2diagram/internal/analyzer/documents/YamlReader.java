package dev.code2diagram.internal.analyzer.documents;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.support.English;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Reads YAML, and so JSON, as nodes: no object is constructed, and an alias is not followed. */
public final class YamlReader {
  private static final int MAX_DEPTH = 200;
  private static final int MAX_LINE = 1_000_000;
  private static final int MAX_CHARACTERS = 8_000_000;

  private YamlReader() {}

  /** One element for each document; with a warning, those before the first error. */
  public static List<DocumentNode> parse(String file, String text, DiagnosticLog findings) {
    if (text.lines().anyMatch(line -> line.length() > MAX_LINE)) {
      // The parser's time grows with the square of a value's length.
      findings.fail(
          file, 0, "not read: a line is longer than " + English.count(MAX_LINE, "character"));
      return List.of();
    }
    // Maven's @name@ placeholders are filled in before anyone reads the file as YAML.
    String filtered = text.replaceAll("(?m)(:\\s+)(@[\\w.-]+@.*)$", "$1'$2'");
    List<DocumentNode> documents = new ArrayList<>();
    var options = new LoaderOptions();
    options.setTagInspector(tag -> true);
    options.setNestingDepthLimit(MAX_DEPTH);
    options.setCodePointLimit(MAX_CHARACTERS);
    // What an alias names is read only once, however often it is named.
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    try {
      for (Node document :
          new org.yaml.snakeyaml.Yaml(options).composeAll(new StringReader(filtered))) {
        documents.add(element("", document, 1, Collections.newSetFromMap(new IdentityHashMap<>())));
      }
    } catch (YAMLException e) {
      // The parser's message quotes the file, which may hold secrets.
      int line =
          e instanceof MarkedYAMLException marked && marked.getProblemMark() != null
              ? marked.getProblemMark().getLine() + 1
              : 0;
      String cause =
          line == 0 && String.valueOf(e.getMessage()).matches("(?s).*\\bexceed.*")
              ? "longer than "
                  + English.count(MAX_CHARACTERS, "character")
                  + ", or nested more than "
                  + MAX_DEPTH
                  + " deep"
              : "not valid YAML";
      findings.failInPart(
          file, line, cause + "; what it declares from this document on is left out");
    }
    return documents;
  }

  private static DocumentNode element(String name, Node node, int line, Set<Node> seen) {
    List<DocumentNode> children = new ArrayList<>();
    if (node instanceof MappingNode mapping && seen.add(node)) {
      mapping
          .getValue()
          .forEach(
              entry ->
                  children.add(
                      element(
                          entry.getKeyNode() instanceof ScalarNode key ? key.getValue() : "",
                          entry.getValueNode(),
                          entry.getKeyNode().getStartMark().getLine() + 1,
                          seen)));
    } else if (node instanceof SequenceNode list && seen.add(node)) {
      list.getValue()
          .forEach(
              item ->
                  children.add(
                      element(
                          "[" + children.size() + "]",
                          item,
                          item.getStartMark().getLine() + 1,
                          seen)));
    }
    return new DocumentNode(
        name, node instanceof ScalarNode scalar ? scalar.getValue() : "", children, line);
  }
}
