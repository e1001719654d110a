package dev.code2diagram.internal.diagramimport.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.diagramimport.draft.DiagramDraft;
import dev.code2diagram.internal.diagramimport.draft.DraftEdge;
import dev.code2diagram.internal.diagramimport.draft.DraftNode;
import dev.code2diagram.internal.diagramimport.draft.GraphKeywords;
import dev.code2diagram.internal.diagramimport.draft.IconRegistry;
import dev.code2diagram.internal.diagramimport.draft.NamedColours;
import dev.code2diagram.internal.emitters.format.canvas.CanvasWriter;
import dev.code2diagram.internal.emitters.layout.LayoutConstraints;
import dev.code2diagram.internal.emitters.layout.scene.ShapeMetadata;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads a JSON Canvas file into a draft. A card's Markdown becomes plain text, and files that a
 * card refers to are never opened.
 */
final class CanvasReader {
  private static final List<String> PRESETS =
      List.of("coral", "amber", "amber", "green", "teal", "violet");
  private static final Pattern HEADING =
      Pattern.compile("#{1,6} .*|\\[?\\*\\*.*\\*\\*(]\\(.*\\))?");
  private static final Pattern LINK =
      Pattern.compile("(?<!\\\\)]\\((?:<([^<>]*+)>|([^()\\s]*+))\\)");
  private static final double FONT_SIZE = 18;

  private final DiagramDraft draft;
  private final DrawnSequenceOrder sequenceOrder;
  private final Map<String, DraftNode> byId = new HashMap<>();

  private CanvasReader(DiagramDraft draft) {
    this.draft = draft;
    this.sequenceOrder = new DrawnSequenceOrder(draft);
  }

  static DiagramDraft read(JsonValue root) {
    var reader = new CanvasReader(new DiagramDraft(root.file()));
    ShapeMetadataReader.diagram(root.json.path(ShapeMetadata.FIELD), reader.draft);
    root.get("nodes").items().forEach(reader::node);
    reader.sequenceOrder.finish();
    reader.draft.nestByPosition();
    root.get("edges").items().forEach(reader::edge);
    return reader.draft;
  }

  private void node(JsonValue node) {
    JsonNode metadata = node.json.path(ShapeMetadata.FIELD);
    String text = node.get("text").text();
    boolean isSequence = draft.kind == Diagram.Kind.SEQUENCE;
    String role = metadata.path("role").asText();
    if (role.equals("title")) {
      draft.title = plain(text.lines().findFirst().orElse(""));
      draft.subtitle = plain(text.lines().skip(1).collect(Collectors.joining("\n")));
    } else if (role.equals("caption")) {
      draft.caption = plain(text);
    } else if (isSequence && role.equals("frame")) {
      sequenceOrder.frame(node.bounds());
    } else if (isSequence && role.equals("section")) {
      sequenceOrder.heading(plain(text), node.bounds().y(), node.where());
    } else if (isSequence && role.equals("edge")) {
      sequenceOrder.message(
          metadata,
          node.bounds().bottom() - 8,
          node.where(),
          edge ->
              edge.label =
                  plain(
                      edge.kind != null && edge.kind.isNote()
                          ? text
                          : text.replaceFirst("^← | [→↩]$", "")));
    } else {
      item(node, metadata);
    }
  }

  private void item(JsonValue node, JsonNode metadata) {
    String id = node.get("id").requiredText();
    DraftNode item =
        draft.add(
            id.equals("node " + metadata.path("id").asText()) ? metadata.path("id").asText() : id,
            node.where());
    byId.put(id, item);
    item.spot =
        draft.kind == Diagram.Kind.SEQUENCE
            ? LayoutConstraints.NodeConstraint.ANY
            : LayoutConstraints.NodeConstraint.of(node.bounds(), FONT_SIZE);
    ShapeMetadataReader.item(metadata, item);
    if (!node.get("color").text().equals(metadata.path("shown").asText())) {
      item.colour = colour(node);
    }
    switch (node.get("type").text()) {
      case "group" -> {
        item.isGroup = true;
        String suffix = " · " + metadata.path("subtitle").asText();
        String label = node.get("label").text();
        item.label =
            label.endsWith(suffix) ? label.substring(0, label.length() - suffix.length()) : label;
        item.subtitle = label.endsWith(suffix) ? metadata.path("subtitle").asText() : "";
      }
      case "file" -> {
        item.label =
            node.get("file").text().replaceFirst(".*/", "").replaceFirst("\\.md$", "")
                + node.get("subpath").text();
        item.link = node.get("file").text();
        item.icon = IconRegistry.builtIn("file").orElseThrow();
      }
      case "link" -> {
        item.label = node.get("url").text();
        item.link = item.label;
        item.icon = IconRegistry.builtIn("globe").orElseThrow();
      }
      default -> card(node.get("text", "label").text(), metadata, item);
    }
  }

  /**
   * Reads a card's text into a node. Headings and bold lines at the top become the label; on a
   * user's card without them, the whole text does.
   */
  private static void card(String text, JsonNode metadata, DraftNode item) {
    List<String> lines =
        new ArrayList<>(text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList());
    List<List<Box.Row>> compartments = new ArrayList<>();
    for (int at = metadata.path("rows").size() - 1; at >= 0; at--) {
      List<String> rows =
          lines.subList(
              Math.min(
                  lines.size(), Math.max(1, lines.size() - metadata.path("rows").path(at).asInt())),
              lines.size());
      compartments.add(0, rows.stream().map(row -> GraphKeywords.row(plain(row))).toList());
      rows.clear();
    }
    int heading = (int) lines.stream().takeWhile(line -> HEADING.matcher(line).matches()).count();
    int split = heading == 0 && metadata.isMissingNode() ? lines.size() : heading;
    item.label = plain(String.join("\n", lines.subList(0, split)));
    item.subtitle = plain(String.join("\n", lines.subList(split, lines.size())));
    item.compartments = compartments;
    Matcher link = LINK.matcher(text);
    item.link = link.find() ? Objects.requireNonNullElse(link.group(1), link.group(2)) : "";
  }

  private void edge(JsonValue field) {
    DraftEdge edge =
        draft.connect(end(field.get("fromNode")), end(field.get("toNode")), field.where());
    ShapeMetadataReader.edge(field.json.path(ShapeMetadata.FIELD), edge);
    String words = edge.kind == null ? "" : CanvasWriter.wordsFor(edge.kind);
    String label = field.get("label").text();
    edge.label = label.startsWith(words) ? label.substring(words.length()) : label;
    edge.colour = edge.kind != null && edge.kind.warns() ? "" : colour(field);
    edge.head =
        field.get("toEnd").text().equals("none")
            ? Arrow.Head.NONE
            : edge.head == Arrow.Head.NONE ? Arrow.Head.SOLID : edge.head;
    if (field.get("fromEnd").text().equals("arrow")
        && (edge.tail == null || edge.tail == Arrow.Head.NONE)) {
      edge.tail = Arrow.Head.SOLID;
    }
  }

  private DraftNode end(JsonValue id) {
    return Optional.ofNullable(byId.get(id.requiredText()))
        .orElseGet(() -> draft.require(id.text(), id.where()));
  }

  private static String colour(JsonValue owner) {
    String written = owner.get("color").text();
    return written.matches("[1-6]")
        ? PRESETS.get(Integer.parseInt(written) - 1)
        : NamedColours.parse(written).orElse("");
  }

  private static String plain(String markdown) {
    return markdown
        .lines()
        .map(
            line ->
                LINK.matcher(line.strip())
                    .replaceAll("]()")
                    .replaceFirst("^(#{1,6}|>) ", "")
                    .replaceFirst("^[-*+] (\\[[ x]] )?", "• ")
                    .replaceAll("!?\\[\\[(?:[^\\[\\]|]*+\\|)?([^\\[\\]]*+)]]", "$1")
                    .replaceAll(
                        "^\\[(\\*\\*.*\\*\\*)]\\(\\)$|(?<!\\\\)!?\\[([^\\[\\]]*+)]\\(\\)", "$1$2")
                    .replaceAll("(?<![\\\\*\\w])\\*([^*\\\\\\s][^*\\\\]*+)\\*(?!\\*)", "$1")
                    .replaceAll("\\\\(\\p{Punct})|\\*\\*|`|~~|==(?=\\w)|(?<=\\w)==", "$1"))
        .collect(Collectors.joining("\n"));
  }
}
