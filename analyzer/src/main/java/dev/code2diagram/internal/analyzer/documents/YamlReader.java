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

/** Reads YAML, and therefore JSON, into trees. No Java object is constructed from a tag. */
public final class YamlReader {
  static final int MAX_DEPTH = 200;
  private static final int MAX_LINE = 1_000_000;
  private static final int MAX_CHARACTERS = 8_000_000;

  private YamlReader() {}

  /**
   * Returns one node for each YAML document. After an error it gives a warning and returns the
   * documents before the error. Aliases are not expanded.
   */
  public static List<DocumentNode> parse(String file, String text, DiagnosticLog diagnostics) {
    List<DocumentNode> documents = new ArrayList<>();
    for (Node document : compose(file, text, diagnostics)) {
      documents.add(element("", document, 1, Collections.newSetFromMap(new IdentityHashMap<>())));
    }
    return documents;
  }

  /** Reads as {@link #parse} does, but follows aliases and merge keys. */
  public static List<YamlNode> resolve(String file, String text, DiagnosticLog diagnostics) {
    return AliasResolver.resolve(file, compose(file, text, diagnostics), diagnostics);
  }

  private static List<Node> compose(String file, String text, DiagnosticLog diagnostics) {
    if (text.lines().anyMatch(line -> line.length() > MAX_LINE)) {
      // The parser's time grows with the square of a value's length.
      diagnostics.fail(
          file, 0, "not read: a line is longer than " + English.count(MAX_LINE, "character"));
      return List.of();
    }
    // Quote Maven's @name@ placeholders. They are not valid YAML, since a build fills them in
    // before the file is read.
    String filtered = text.replaceAll("(?m)(:\\s+)(@[\\w.-]+@.*)$", "$1'$2'");
    List<Node> documents = new ArrayList<>();
    var options = new LoaderOptions();
    options.setTagInspector(tag -> true);
    options.setNestingDepthLimit(MAX_DEPTH);
    options.setCodePointLimit(MAX_CHARACTERS);
    // The parser needs no limit on aliases, because it does not copy what they refer to.
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    try {
      for (Node document :
          new org.yaml.snakeyaml.Yaml(options).composeAll(new StringReader(filtered))) {
        documents.add(document);
      }
    } catch (YAMLException e) {
      // The parser's message is not shown, because it quotes the file, which may hold secrets.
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
      diagnostics.failInPart(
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
