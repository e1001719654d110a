package dev.code2diagram.internal.diagramimport.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.diagramimport.draft.DiagramDraft;
import dev.code2diagram.internal.diagramimport.draft.DraftNode;
import dev.code2diagram.internal.diagramimport.draft.GraphKeywords;
import dev.code2diagram.internal.diagramimport.draft.IconRegistry;
import dev.code2diagram.internal.diagramimport.draft.NamedColours;
import dev.code2diagram.internal.emitters.format.excalidraw.ElementFingerprint;
import dev.code2diagram.internal.emitters.layout.LayoutConstraints;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.Icon;
import dev.code2diagram.internal.support.English;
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
 * Reads an Excalidraw scene into a draft. Generated elements carry metadata that says what they
 * are; {@link ExcalidrawGraphExtractor} infers the meaning of those that a user drew.
 */
final class ExcalidrawReader {
  private final DiagramDraft draft;
  private final JsonValue root;
  private final List<ExcalidrawElement> elements;
  private final Map<String, ExcalidrawElement> labels = new HashMap<>();
  private final Map<String, DraftNode> items = new LinkedHashMap<>();
  private final Map<List<String>, List<ExcalidrawElement>> parts;
  private final ExcalidrawGraphExtractor extractor;

  private ExcalidrawReader(JsonValue root) {
    this.root = root;
    draft = new DiagramDraft(root.file());
    elements =
        root.get("elements").items().stream()
            .filter(field -> !field.json.path("isDeleted").asBoolean())
            .map(ExcalidrawElement::of)
            .toList();
    Map<String, ExcalidrawElement> byId = new HashMap<>();
    for (ExcalidrawElement element : elements) {
      ExcalidrawElement earlier = byId.put(element.value().get("id").requiredText(), element);
      if (earlier != null) {
        throw element
            .value()
            .inputError(
                "the id '" + element.id() + "' is used twice; first at " + earlier.value().where());
      }
    }
    elements.stream()
        .filter(text -> text.isText() && byId.containsKey(text.get("containerId")))
        .forEach(text -> labels.put(text.get("containerId"), text));
    elements.stream()
        .map(element -> element.metadata().path("diagram"))
        .filter(JsonNode::isObject)
        .findFirst()
        .ifPresent(metadata -> ShapeMetadataReader.diagram(metadata, draft));
    parts =
        elements.stream()
            .collect(Collectors.groupingBy(element -> List.of(element.owner(), element.role())));
    if (elements.stream()
        .anyMatch(
            element -> element.metadata().path("diagram").path("kind").asText().equals("slides"))) {
      throw DiagramDraft.inputError(
          root.file(),
          "these are slides, which hold several diagrams; draw one from the folder 'diagrams'");
    }
    extractor = new ExcalidrawGraphExtractor(elements, labels, draft);
  }

  static DiagramDraft read(JsonValue root) {
    var reader = new ExcalidrawReader(root);
    if (reader.draft.kind == Diagram.Kind.SEQUENCE) {
      reader.sequence();
    } else {
      reader.graph();
    }
    reader.readTitleAndLegend();
    return reader.draft;
  }

  private void graph() {
    elements.stream()
        .filter(element -> element.role().matches("node|group"))
        .forEach(this::addGeneratedNode);
    extractor.addItems(items, this::image);
    draft.nestByPosition();
    extractor.addLines(items);
  }

  /**
   * Reads a sequence diagram. Only the order of its parts matters, so their positions are
   * discarded.
   */
  private void sequence() {
    elements.stream()
        .filter(element -> element.role().equals("node"))
        .sorted(Comparator.comparingDouble(element -> element.area().x()))
        .forEach(this::addGeneratedNode);
    draft.clearPositions();
    var sequenceOrder = new DrawnSequenceOrder(draft);
    for (ExcalidrawElement element : elements) {
      switch (element.role()) {
        case "frame" -> sequenceOrder.frame(element.area());
        case "section" ->
            sequenceOrder.heading(element.text(), element.area().y(), element.value().where());
        case "edge" ->
            sequenceOrder.message(
                element.metadata(),
                element.area().y(),
                element.value().where(),
                edge -> {
                  edge.label = wordsOf(partsOf(element.id(), "label"));
                  if (element.type().equals("arrow")) {
                    ExcalidrawGraphExtractor.style(element, edge);
                  }
                });
        default -> {}
      }
    }
    sequenceOrder.finish();
    long added = elements.stream().filter(element -> element.metadata().isMissingNode()).count();
    if (added > 0) {
      draft.warnings.add(
          draft.name
              + ": a sequence is drawn afresh from its messages, which leaves out "
              + English.count(added, "added element"));
    }
  }

  private void readTitleAndLegend() {
    draft.title = wordsOf(partsOf("", "title"));
    draft.subtitle = wordsOf(partsOf("", "subtitle"));
    draft.caption = wordsOf(partsOf("", "caption"));
    partsOf("", "key").stream()
        .flatMap(key -> ShapeMetadataReader.key(key.metadata()).stream())
        .distinct()
        .forEach(draft.legend::add);
  }

  private void addGeneratedNode(ExcalidrawElement shape) {
    String id = shape.metadata().path("id").asText();
    DraftNode item = draft.addWithUniqueId(id, shape.value().where());
    items.put(shape.id(), item);
    ShapeMetadataReader.item(shape.metadata(), item);
    List<ExcalidrawElement> title =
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
                at -> wordsOf(partsOf(id, "rows " + at)).lines().map(GraphKeywords::row).toList())
            .toList();
    item.spot =
        LayoutConstraints.NodeConstraint.of(
            partsOf(id, "ground").stream().findFirst().orElse(shape).area(),
            title.stream().mapToDouble(ExcalidrawElement::fontSize).findFirst().orElse(0));
    if (item.isGroup && !shape.isFrame()) {
      Stream.concat(title.stream(), partsOf(id, "subtitle").stream())
          .map(ExcalidrawElement::area)
          .reduce(Rect::union)
          .ifPresent(area -> item.spot = item.spot.headedAt(area.centre()));
    }
    ExcalidrawElement painted = partsOf(id, "outline").stream().findFirst().orElse(shape);
    if (painted.isRecoloured()) {
      item.colour =
          NamedColours.ofShape(
              painted.isEdited(ElementFingerprint.Aspect.FILL)
                  ? painted.get("backgroundColor")
                  : "",
              painted.isEdited(ElementFingerprint.Aspect.STROKE) ? painted.get("strokeColor") : "");
    }
    List<ExcalidrawElement> icon = partsOf(id, "icon");
    if (item.icon == null && !icon.isEmpty()) {
      item.icon =
          image(icon.get(0))
              .or(
                  () ->
                      ExcalidrawStrokeConverter.icon(
                          icon.stream().map(ExcalidrawElement::value).toList()))
              .orElse(null);
    }
  }

  private Optional<Icon> image(ExcalidrawElement element) {
    return IconRegistry.image(
        root.json.path("files").path(element.get("fileId")).path("dataURL").asText(),
        element.area().width(),
        element.area().height());
  }

  private List<ExcalidrawElement> partsOf(String owner, String role) {
    return parts.getOrDefault(List.of(owner, role), List.of());
  }

  private static String wordsOf(List<ExcalidrawElement> texts) {
    return texts.stream().map(ExcalidrawElement::text).collect(Collectors.joining("\n"));
  }
}
