package dev.code2diagram.internal.reader.json;

import dev.code2diagram.internal.emitters.diagram.Arrow;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.Placement;
import dev.code2diagram.internal.model.Suggestions;
import dev.code2diagram.internal.reader.draft.Draft;
import dev.code2diagram.internal.reader.draft.Edge;
import dev.code2diagram.internal.reader.draft.Icons;
import dev.code2diagram.internal.reader.draft.Item;
import dev.code2diagram.internal.reader.draft.Step;
import dev.code2diagram.internal.reader.draft.Vocabulary;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads graph JSON. Other tools add fields of their own, so an unknown one is only warned of. */
final class GraphReader {
  private static final List<String> OF_GRAPH =
      words("$schema kind title subtitle caption direction columns nodes groups edges links");
  private static final List<String> OF_NODE =
      words(
          "id label subtitle shape color colour icon link fields methods columns x y width height");
  private static final List<String> OF_GROUP =
      words("id label subtitle color colour link children frame x y width height");
  private static final List<String> OF_EDGE =
      words("id from to source target label kind style head tail color colour");
  private static final List<String> BLOCKS = words("alt opt loop par critical break");

  private final Draft draft;
  private final Icons icons;
  private final Set<String> ignored = new HashSet<>();

  private GraphReader(Draft draft, Icons icons) {
    this.draft = draft;
    this.icons = icons;
  }

  static Draft read(Field root, Icons icons) {
    var reader = new GraphReader(new Draft(root.file()), icons);
    reader.graph(root);
    return reader.draft;
  }

  private void graph(Field root) {
    if (root.get("nodes").items().isEmpty()) {
      throw root.get("nodes")
          .fault(
              "the graph is empty; it needs at least one node, as in {\"nodes\": [{\"id\": \"a\"}]}");
    }
    review(root, OF_GRAPH);
    root.get("kind").as(Vocabulary::kind).ifPresent(kind -> draft.kind = kind);
    root.get("direction").as(Vocabulary::way).ifPresent(way -> draft.way = way);
    draft.title = root.get("title").text();
    draft.subtitle = root.get("subtitle").text();
    draft.caption = root.get("caption").text();
    draft.columns = (int) root.get("columns").number();
    if (root.get("columns").isPresent() && draft.columns < 1) {
      throw root.get("columns").fault("must be 1 or more");
    }
    root.get("nodes").items().forEach(this::node);
    for (Field group : root.get("groups").items()) {
      Item item = item(group, OF_GROUP);
      item.isGroup = true;
      item.isFrame = group.get("frame").json.asBoolean();
    }
    for (Field group : root.get("groups").items()) {
      group
          .get("children")
          .items()
          .forEach(child -> draft.put(named(child), named(group.get("id")), child.where()));
    }
    root.get("edges", "links").items().forEach(this::step);
  }

  private void node(Field node) {
    if (!node.json.isContainerNode()) {
      draft.add(node.requiredText(), node.where());
      return;
    }
    Item item = item(node, OF_NODE);
    item.shape = node.get("shape").as(Vocabulary::shape).orElse(null);
    item.icon = node.get("icon").as(icons::require).orElse(null);
    List<Box.Row> fields = rows(node.get("fields", "columns"));
    List<Box.Row> methods = rows(node.get("methods"));
    item.compartments =
        !methods.isEmpty()
            ? List.of(fields, methods)
            : fields.isEmpty() ? List.of() : List.of(fields);
  }

  private static List<Box.Row> rows(Field list) {
    return list.items().stream().map(row -> Vocabulary.row(row.requiredText())).toList();
  }

  private Item item(Field field, List<String> known) {
    Item item = draft.add(field.get("id").requiredText(), field.where());
    review(field, known);
    item.label = field.get("label").isPresent() ? field.get("label").text() : item.id;
    item.subtitle = field.get("subtitle").text();
    item.link = field.get("link").text();
    item.colour = field.get("color", "colour").as(Vocabulary::colour).orElse("");
    if (field.get("x").isPresent() != field.get("y").isPresent()) {
      throw field.fault("has one of x and y; give both or neither");
    }
    Rect bounds = field.bounds();
    item.spot =
        new Placement.Spot(
            field.get("x").isPresent() ? bounds.corner() : null,
            bounds.width(),
            bounds.height(),
            0);
    return item;
  }

  private void step(Field step) {
    if (step.get("block").isPresent()) {
      block(step);
    } else if (step.get("note").isPresent()) {
      note(step);
    } else {
      review(step, OF_EDGE);
      Edge edge =
          draft.connect(
              named(step.get("from", "source")), named(step.get("to", "target")), step.where());
      edge.label = step.get("label").text();
      edge.kind = step.get("kind").as(Vocabulary::relation).orElse(null);
      edge.head = step.get("head").as(Vocabulary::head).orElse(null);
      edge.tail = step.get("tail").as(Vocabulary::head).orElse(null);
      edge.colour = step.get("color", "colour").as(Vocabulary::colour).orElse("");
      if (!step.get("style").text().isBlank()) {
        edge.style(step.get("style").text(), step.get("style").where());
      }
    }
  }

  private void block(Field block) {
    review(block, words("block label edges else"));
    String operator = block.get("block").text();
    if (!BLOCKS.contains(operator)) {
      throw block.get("block").fault("must be one of " + String.join(", ", BLOCKS));
    }
    if (block.get("else").isPresent() && !operator.matches("alt|par|critical")) {
      throw block.get("else").fault("only alt, par and critical have further arms");
    }
    draft.steps.add(new Step.Open(operator, block.get("label").text(), block.where()));
    block.get("edges").items().forEach(this::step);
    for (Field arm : block.get("else").items()) {
      draft.steps.add(new Step.Arm(arm.get("label").text()));
      arm.get("edges").items().forEach(this::step);
    }
    draft.steps.add(new Step.Close());
  }

  private void note(Field note) {
    review(note, words("note over"));
    List<Field> over = note.get("over").items();
    if (over.isEmpty()) {
      throw note.get("over").fault("must list one or two participants");
    }
    Edge edge = draft.connect(named(over.get(0)), named(over.get(over.size() - 1)), note.where());
    edge.kind = Arrow.Kind.NOTE_OVER;
    edge.label = note.get("note").text();
  }

  private Item named(Field id) {
    return draft.require(id.requiredText(), id.where());
  }

  private void review(Field object, List<String> known) {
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
                        + Suggestions.hint(name, known));
              }
            });
  }

  private static List<String> words(String spaced) {
    return List.of(spaced.split(" ", -1));
  }
}
