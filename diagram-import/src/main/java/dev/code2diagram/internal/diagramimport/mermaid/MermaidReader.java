package dev.code2diagram.internal.diagramimport.mermaid;

import dev.code2diagram.internal.diagramimport.draft.DiagramDraft;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.ScalarNode;

/**
 * Reads the front matter and first keyword of a Mermaid diagram, and passes the rest to the reader
 * for its kind.
 */
public final class MermaidReader {
  private static final Pattern FRONT_MATTER =
      Pattern.compile("(?s)\\s*+---[ \\t]*+\\n(.*?)\\n[ \\t]*+---[ \\t]*+(?=\\n|$)");
  private static final Pattern FLOWCHART = TextCursor.keyword("flowchart-elk|flowchart|graph");
  private static final Pattern SEQUENCE = TextCursor.keyword("sequenceDiagram");
  private static final Pattern OTHER_KIND =
      Pattern.compile(
          "(?i)\\w+Diagram(-v2)?|[\\w-]+-beta|C4\\w+|gantt|pie|journey|gitGraph|mindmap|timeline|quadrantChart|kanban|zenuml|sankey|xychart|block|packet|architecture|radar|treemap|info");

  private MermaidReader() {}

  public static DiagramDraft read(String text, String file) {
    var draft = new DiagramDraft(file);
    var cursor = new TextCursor(text.replace('\u00A0', ' '), file);
    String where = cursor.where();
    cursor
        .take(FRONT_MATTER)
        .map(found -> mapping(found.group(1), where))
        .ifPresent(
            matter -> {
              draft.title = Objects.requireNonNullElse(matter.remove("title"), "");
              if (!matter.isEmpty()) {
                draft.warnings.add(where + ": of the front matter, only the title is used");
              }
            });
    if (text.matches("(?s).*\\$\\$[^$\\n]++\\$\\$.*")) {
      draft.warnings.add(file + ": formulas between $$ are shown as they are written");
    }
    if (!cursor.nextStatement()) {
      throw DiagramDraft.inputError(file, "the graph is empty");
    }
    if (cursor.take(FLOWCHART).isPresent()) {
      new MermaidFlowchartReader(cursor, draft).read();
    } else if (cursor.take(SEQUENCE).isPresent()) {
      new MermaidSequenceReader(cursor, draft).read();
    } else {
      String word = cursor.upcoming().split("[\\s;:]", -1)[0];
      throw cursor.inputError(
          OTHER_KIND.matcher(word).matches()
              ? "'"
                  + word
                  + "' is not supported; of Mermaid, only flowchart and sequenceDiagram are read"
              : "'"
                  + word
                  + "' starts no diagram; the input must be graph JSON, JSON Canvas, Excalidraw, or a Mermaid flowchart or sequenceDiagram");
    }
    return draft;
  }

  /** Parses a YAML mapping. A key or value that is not a scalar becomes an empty string. */
  static Map<String, String> mapping(String yaml, String where) {
    try {
      Map<String, String> values = new LinkedHashMap<>();
      if (new Yaml().compose(new StringReader(yaml)) instanceof MappingNode mapping) {
        mapping
            .getValue()
            .forEach(
                entry ->
                    values.put(
                        entry.getKeyNode() instanceof ScalarNode key ? key.getValue() : "",
                        entry.getValueNode() instanceof ScalarNode value ? value.getValue() : ""));
      }
      return values;
    } catch (YAMLException | NumberFormatException e) {
      throw DiagramDraft.inputError(where, "this is not valid YAML; put texts in double quotes");
    }
  }
}
