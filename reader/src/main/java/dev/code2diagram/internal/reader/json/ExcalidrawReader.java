package dev.code2diagram.internal.reader.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.emitters.diagram.Box;
import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.diagram.Icon;
import dev.code2diagram.internal.emitters.excalidraw.Stamp;
import dev.code2diagram.internal.emitters.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.Placement;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.reader.draft.Colours;
import dev.code2diagram.internal.reader.draft.Draft;
import dev.code2diagram.internal.reader.draft.Icons;
import dev.code2diagram.internal.reader.draft.Item;
import dev.code2diagram.internal.reader.draft.Vocabulary;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads an Excalidraw scene. Our own elements say what they are; for those that people drew, {@link
 * Sketch} tells it from how they lie.
 */
final class ExcalidrawReader {
  private final Draft draft;
  private final Field root;
  private final List<Element> elements;
  private final Map<String, Element> labels = new HashMap<>();
  private final Map<String, Item> items = new LinkedHashMap<>();
  private final Map<List<String>, List<Element>> parts;
  private final Sketch sketch;

  private ExcalidrawReader(Field root) {
    this.root = root;
    draft = new Draft(root.file());
    elements =
        root.get("elements").items().stream()
            .filter(field -> !field.json.path("isDeleted").asBoolean())
            .map(Element::of)
            .toList();
    Map<String, Element> byId = new HashMap<>();
    for (Element element : elements) {
      Element earlier = byId.put(element.field().get("id").requiredText(), element);
      if (earlier != null) {
        throw element
            .field()
            .fault(
                "the id '" + element.id() + "' is used twice; first at " + earlier.field().where());
      }
    }
    elements.stream()
        .filter(text -> text.isText() && byId.containsKey(text.get("containerId")))
        .forEach(text -> labels.put(text.get("containerId"), text));
    elements.stream()
        .map(element -> element.meaning().path("diagram"))
        .filter(JsonNode::isObject)
        .findFirst()
        .ifPresent(meaning -> Meanings.diagram(meaning, draft));
    parts =
        elements.stream()
            .collect(Collectors.groupingBy(element -> List.of(element.owner(), element.role())));
    if (elements.stream()
        .anyMatch(
            element -> element.meaning().path("diagram").path("kind").asText().equals("slides"))) {
      throw Draft.fault(
          root.file(),
          "these are slides, which hold several diagrams; draw one from the folder 'diagrams'");
    }
    sketch = new Sketch(elements, labels, draft);
  }

  static Draft read(Field root) {
    var reader = new ExcalidrawReader(root);
    if (reader.draft.kind == Diagram.Kind.SEQUENCE) {
      reader.sequence();
    } else {
      reader.graph();
    }
    reader.page();
    return reader.draft;
  }

  private void graph() {
    elements.stream().filter(element -> element.role().matches("node|group")).forEach(this::ours);
    sketch.addItems(items, this::image);
    draft.nestByPlace();
    sketch.addLines(items);
  }

  /** Its order is all that matters, so it is laid out afresh. */
  private void sequence() {
    elements.stream()
        .filter(element -> element.role().equals("node"))
        .sorted(Comparator.comparingDouble(element -> element.area().x()))
        .forEach(this::ours);
    draft.forgetPlaces();
    var timeline = new Timeline(draft);
    for (Element element : elements) {
      switch (element.role()) {
        case "frame" -> timeline.frame(element.area());
        case "section" ->
            timeline.heading(element.words(), element.area().y(), element.field().where());
        case "edge" ->
            timeline.message(
                element.meaning(),
                element.area().y(),
                element.field().where(),
                edge -> {
                  edge.label = wordsOf(partsOf(element.id(), "label"));
                  if (element.type().equals("arrow")) {
                    Sketch.style(element, edge);
                  }
                });
        default -> {}
      }
    }
    timeline.finish();
    long added = elements.stream().filter(element -> element.meaning().isMissingNode()).count();
    if (added > 0) {
      draft.warnings.add(
          draft.name
              + ": a sequence is drawn afresh from its messages, which leaves out "
              + Prose.count(added, "added element"));
    }
  }

  private void page() {
    draft.title = wordsOf(partsOf("", "title"));
    draft.subtitle = wordsOf(partsOf("", "subtitle"));
    draft.caption = wordsOf(partsOf("", "caption"));
    partsOf("", "key").stream()
        .flatMap(key -> Meanings.key(key.meaning()).stream())
        .distinct()
        .forEach(draft.legend::add);
  }

  private void ours(Element shape) {
    String id = shape.meaning().path("id").asText();
    Item item = draft.addAnother(id, shape.field().where());
    items.put(shape.id(), item);
    Meanings.item(shape.meaning(), item);
    List<Element> title =
        shape.isText() || shape.isFrame()
            ? List.of(shape)
            : labels.containsKey(shape.id())
                ? List.of(labels.get(shape.id()))
                : partsOf(id, "label");
    item.label = wordsOf(title);
    item.link = shape.get("link");
    item.isFrame = shape.isFrame();
    item.subtitle = wordsOf(partsOf(id, "subtitle")).replaceFirst("^«(.*)»$", "$1");
    item.compartments =
        IntStream.rangeClosed(1, item.shape == Box.Style.CLASS ? partsOf(id, "rule").size() : 0)
            .mapToObj(
                at -> wordsOf(partsOf(id, "rows " + at)).lines().map(Vocabulary::row).toList())
            .toList();
    item.spot =
        Placement.Spot.of(
            partsOf(id, "ground").stream().findFirst().orElse(shape).area(),
            title.stream().mapToDouble(Element::fontSize).findFirst().orElse(0));
    if (item.isGroup && !shape.isFrame()) {
      Stream.concat(title.stream(), partsOf(id, "subtitle").stream())
          .map(Element::area)
          .reduce(Rect::union)
          .ifPresent(area -> item.spot = item.spot.headedAt(area.centre()));
    }
    Element painted = partsOf(id, "outline").stream().findFirst().orElse(shape);
    if (painted.isRecoloured()) {
      item.colour =
          Colours.ofShape(
              painted.isEdited(Stamp.Aspect.FILL) ? painted.get("backgroundColor") : "",
              painted.isEdited(Stamp.Aspect.STROKE) ? painted.get("strokeColor") : "");
    }
    List<Element> icon = partsOf(id, "icon");
    if (item.icon == null && !icon.isEmpty()) {
      item.icon =
          image(icon.get(0))
              .or(() -> Tracing.icon(icon.stream().map(Element::field).toList()))
              .orElse(null);
    }
  }

  private Optional<Icon> image(Element element) {
    return Icons.image(
        root.json.path("files").path(element.get("fileId")).path("dataURL").asText(),
        element.area().width(),
        element.area().height());
  }

  private List<Element> partsOf(String owner, String role) {
    return parts.getOrDefault(List.of(owner, role), List.of());
  }

  private static String wordsOf(List<Element> texts) {
    return texts.stream().map(Element::words).collect(Collectors.joining("\n"));
  }
}
