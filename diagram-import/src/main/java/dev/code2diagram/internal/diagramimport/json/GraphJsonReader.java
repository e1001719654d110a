package dev.code2diagram.internal.diagramimport.json;

import dev.code2diagram.internal.diagramimport.draft.DiagramDraft;
import dev.code2diagram.internal.diagramimport.draft.DraftEdge;
import dev.code2diagram.internal.diagramimport.draft.DraftNode;
import dev.code2diagram.internal.diagramimport.draft.DraftStep;
import dev.code2diagram.internal.diagramimport.draft.GraphKeywords;
import dev.code2diagram.internal.diagramimport.draft.IconRegistry;
import dev.code2diagram.internal.emitters.layout.LayoutConstraints;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.view.diagram.Arrow;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.support.SpellingSuggestions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads graph JSON, code2diagram's own input format, into a draft. Other tools add fields of their
 * own, so an unknown field only causes a warning.
 */
final class GraphJsonReader {
  private static final List<String> GRAPH_FIELDS =
      words("$schema kind title subtitle caption direction columns nodes groups edges links");
  private static final List<String> NODE_FIELDS =
      words(
          "id label subtitle shape color colour icon link fields methods columns x y width height");
  private static final List<String> GROUP_FIELDS =
      words("id label subtitle color colour link children frame x y width height");
  private static final List<String> EDGE_FIELDS =
      words("id from to source target label kind style head tail color colour");
  private static final List<String> BLOCKS = words("alt opt loop par critical break");

  private final DiagramDraft draft;
  private final IconRegistry icons;
  private final Set<String> ignored = new HashSet<>();

  private GraphJsonReader(DiagramDraft draft, IconRegistry icons) {
    this.draft = draft;
    this.icons = icons;
  }

  static DiagramDraft read(JsonValue root, IconRegistry icons) {
    var reader = new GraphJsonReader(new DiagramDraft(root.file()), icons);
    reader.graph(root);
    return reader.draft;
  }

  private void graph(JsonValue root) {
    if (root.get("nodes").items().isEmpty()) {
      throw root.get("nodes")
          .inputError(
              "the graph is empty; it needs at least one node, as in {\"nodes\": [{\"id\": \"a\"}]}");
    }
    warnOfUnknownFields(root, GRAPH_FIELDS);
    root.get("kind").as(GraphKeywords::kind).ifPresent(kind -> draft.kind = kind);
    root.get("direction").as(GraphKeywords::way).ifPresent(way -> draft.way = way);
    draft.title = root.get("title").text();
    draft.subtitle = root.get("subtitle").text();
    draft.caption = root.get("caption").text();
    draft.columns = (int) root.get("columns").number();
    if (root.get("columns").isPresent() && draft.columns < 1) {
      throw root.get("columns").inputError("must be 1 or more");
    }
    root.get("nodes").items().forEach(this::node);
    for (JsonValue group : root.get("groups").items()) {
      DraftNode item = item(group, GROUP_FIELDS);
      item.isGroup = true;
      item.isFrame = group.get("frame").json.asBoolean();
    }
    for (JsonValue group : root.get("groups").items()) {
      group
          .get("children")
          .items()
          .forEach(child -> draft.put(named(child), named(group.get("id")), child.where()));
    }
    root.get("edges", "links").items().forEach(this::step);
  }

  private void node(JsonValue node) {
    if (!node.json.isContainerNode()) {
      draft.add(node.requiredText(), node.where());
      return;
    }
    DraftNode item = item(node, NODE_FIELDS);
    item.shape = node.get("shape").as(GraphKeywords::shape).orElse(null);
    item.icon = node.get("icon").as(icons::require).orElse(null);
    List<Box.Row> fields = rows(node.get("fields", "columns"));
    List<Box.Row> methods = rows(node.get("methods"));
    item.compartments =
        !methods.isEmpty()
            ? List.of(fields, methods)
            : fields.isEmpty() ? List.of() : List.of(fields);
  }

  private static List<Box.Row> rows(JsonValue list) {
    return list.items().stream().map(row -> GraphKeywords.row(row.requiredText())).toList();
  }

  private DraftNode item(JsonValue field, List<String> known) {
    DraftNode item = draft.add(field.get("id").requiredText(), field.where());
    warnOfUnknownFields(field, known);
    item.label = field.get("label").isPresent() ? field.get("label").text() : item.id;
    item.subtitle = field.get("subtitle").text();
    item.link = field.get("link").text();
    item.colour = field.get("color", "colour").as(GraphKeywords::colour).orElse("");
    if (field.get("x").isPresent() != field.get("y").isPresent()) {
      throw field.inputError("has one of x and y; give both or neither");
    }
    Rect bounds = field.bounds();
    item.spot =
        new LayoutConstraints.NodeConstraint(
            field.get("x").isPresent() ? bounds.corner() : null,
            bounds.width(),
            bounds.height(),
            0);
    return item;
  }

  private void step(JsonValue step) {
    if (step.get("block").isPresent()) {
      block(step);
    } else if (step.get("note").isPresent()) {
      note(step);
    } else {
      warnOfUnknownFields(step, EDGE_FIELDS);
      DraftEdge edge =
          draft.connect(
              named(step.get("from", "source")), named(step.get("to", "target")), step.where());
      edge.label = step.get("label").text();
      edge.kind = step.get("kind").as(GraphKeywords::relation).orElse(null);
      edge.head = step.get("head").as(GraphKeywords::head).orElse(null);
      edge.tail = step.get("tail").as(GraphKeywords::head).orElse(null);
      edge.colour = step.get("color", "colour").as(GraphKeywords::colour).orElse("");
      if (!step.get("style").text().isBlank()) {
        edge.style(step.get("style").text(), step.get("style").where());
      }
    }
  }

  private void block(JsonValue block) {
    warnOfUnknownFields(block, words("block label edges else"));
    String operator = block.get("block").text();
    if (!BLOCKS.contains(operator)) {
      throw block.get("block").inputError("must be one of " + String.join(", ", BLOCKS));
    }
    if (block.get("else").isPresent() && !operator.matches("alt|par|critical")) {
      throw block.get("else").inputError("only alt, par and critical have further arms");
    }
    draft.steps.add(new DraftStep.FrameStart(operator, block.get("label").text(), block.where()));
    block.get("edges").items().forEach(this::step);
    for (JsonValue arm : block.get("else").items()) {
      draft.steps.add(new DraftStep.FrameBranch(arm.get("label").text()));
      arm.get("edges").items().forEach(this::step);
    }
    draft.steps.add(new DraftStep.FrameEnd());
  }

  private void note(JsonValue note) {
    warnOfUnknownFields(note, words("note over"));
    List<JsonValue> over = note.get("over").items();
    if (over.isEmpty()) {
      throw note.get("over").inputError("must list one or two participants");
    }
    DraftEdge edge =
        draft.connect(named(over.get(0)), named(over.get(over.size() - 1)), note.where());
    edge.kind = Arrow.Kind.NOTE_OVER;
    edge.label = note.get("note").text();
  }

  private DraftNode named(JsonValue id) {
    return draft.require(id.requiredText(), id.where());
  }

  private void warnOfUnknownFields(JsonValue object, List<String> known) {
    object
        .json
        .fieldNames()
        .forEachRemaining(
            name -> {
              if (!known.contains(name) && ignored.add(name)) {
                draft.warnings.add(
                    object.where()
                        + ": the field '"
                        + name
                        + "' is ignored"
                        + SpellingSuggestions.hint(name, known));
              }
            });
  }

  private static List<String> words(String spaced) {
    return List.of(spaced.split(" ", -1));
  }
}
