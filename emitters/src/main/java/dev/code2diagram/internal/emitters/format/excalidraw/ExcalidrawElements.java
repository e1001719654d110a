package dev.code2diagram.internal.emitters.format.excalidraw;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.layout.TextMetrics;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.Palette;
import dev.code2diagram.internal.emitters.layout.scene.TextBlock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Collects the elements of one Excalidraw file, from back to front, and gives each the fields that
 * Excalidraw expects.
 */
final class ExcalidrawElements {
  private static final int EXCALIFONT = 5;
  private static final int NUNITO = 6;

  final List<ObjectNode> all = new ArrayList<>();
  private final ObjectNode files = JsonNodeFactory.instance.objectNode();
  private final String background;
  final Palette colours;
  private final DiagramStyle.Stroke strokeStyle;
  private final Set<String> ids = new HashSet<>();
  private String scope = "";

  ExcalidrawElements(DiagramStyle diagramStyle) {
    this.colours = diagramStyle.palette();
    this.strokeStyle = diagramStyle.stroke();
    this.background = diagramStyle.isTransparent() ? DiagramStyle.TRANSPARENT : colours.paper();
  }

  /**
   * Starts a new diagram, so that the ids and groups added next cannot clash with those of other
   * diagrams in the file.
   */
  void startDiagram(String diagram) {
    scope = diagram;
  }

  /**
   * Returns the finished file. It includes a fingerprint in each element and a list of all
   * elements, by which a later run detects edits.
   */
  byte[] file(ObjectNode metadata) {
    all.forEach(element -> ElementFingerprint.of(element).putInto(element));
    metadata
        .put("digest", id(all + background))
        .put("ground", background)
        .put(
            "elements", all.stream().map(ExcalidrawJson::shortId).collect(Collectors.joining(" ")));
    ExcalidrawJson.storeDiagramMetadata(all, metadata);
    return ExcalidrawJson.write(
        "code2diagram",
        all,
        JsonNodeFactory.instance.objectNode().put("viewBackgroundColor", background),
        files);
  }

  ObjectNode addImage(String key, Rect bounds, String address, List<String> groups) {
    String file = id(address);
    files
        .putObject(file)
        .put("id", file)
        .put("mimeType", address.substring("data:".length(), address.indexOf(';')))
        .put("dataURL", address)
        .put("created", 1);
    ObjectNode image =
        add("image", key, bounds, "transparent", groups).put("fileId", file).put("status", "saved");
    image.putArray("scale").add(1).add(1);
    return image;
  }

  static ObjectNode addMetadata(ObjectNode element, ObjectNode metadata) {
    ExcalidrawJson.writableMetadata(element).setAll(metadata);
    return element;
  }

  /**
   * Returns Excalidraw's roughness level for boxes, which sets how hand-drawn their outlines look.
   */
  int boxRoughness() {
    return switch (strokeStyle) {
      case CLEAN -> 0;
      case MIXED -> 1;
      case SKETCH -> 2;
    };
  }

  /**
   * Adds an element. Its id is derived from the key, so it stays the same when other elements are
   * added or removed.
   */
  ObjectNode add(String type, String key, Rect bounds, String stroke, List<String> groups) {
    String id = id(key);
    for (int clash = 2; !ids.add(id); clash++) {
      id = id(key + "#" + clash);
    }

    int seed = (id.hashCode() & 0x3FFFFFFF) + 1;
    ObjectNode element = JsonNodeFactory.instance.objectNode().put("id", id).put("type", type);
    all.add(element);
    ExcalidrawJson.place(element, bounds);
    element.put("angle", 0);
    element
        .put("strokeColor", stroke)
        .put("backgroundColor", "transparent")
        .put("fillStyle", "solid")
        .put("strokeWidth", 1)
        .put("strokeStyle", "solid")
        .put("roughness", strokeStyle == DiagramStyle.Stroke.SKETCH && !type.equals("text") ? 1 : 0)
        .put("opacity", 100);
    element.put("seed", seed).put("version", 1).put("versionNonce", seed);
    element
        .put("isDeleted", false)
        .putNull("frameId")
        .putNull("roundness")
        .put("updated", 1)
        .putNull("link")
        .put("locked", false);
    groups.forEach(element.putArray("groupIds")::add);
    element.putArray("boundElements");
    return element;
  }

  /** Adds a text element, bound to the container as its label unless the container is null. */
  ObjectNode addText(
      String key,
      TextBlock text,
      String colour,
      List<String> groups,
      @Nullable ObjectNode container) {
    ObjectNode element = add("text", key, text.bounds(), colour, groups);
    String shown = String.join("\n", text.lines());
    // Excalidraw wraps a label itself, but not at camel-case boundaries.
    boolean wrapsAlike = container != null && text.lines().size() == 1;
    element.put("text", shown).put("originalText", wrapsAlike ? text.unwrapped() : shown);
    if (!element.path("originalText").asText().equals(text.unwrapped())) {
      ExcalidrawJson.writableMetadata(element).put("text", text.unwrapped());
    }
    boolean isHandwritten =
        strokeStyle == DiagramStyle.Stroke.SKETCH
            || (strokeStyle == DiagramStyle.Stroke.MIXED && text.font().bold());
    double size = isHandwritten ? TextMetrics.handwritingFontSize(text) : text.font().size();
    element
        .put("fontSize", size)
        .put("fontFamily", isHandwritten ? EXCALIFONT : NUNITO)
        .put("lineHeight", Math.floor(1000.0 * text.font().lineHeight() / size) / 1000);
    element
        .put("textAlign", text.centred() ? "center" : "left")
        .put("verticalAlign", "top")
        .putNull("containerId")
        .put("autoResize", true);
    if (container != null) {
      element.set("containerId", container.get("id"));
      addBackReference(container, element);
    }
    return element;
  }

  /**
   * Records a bound label or arrow in its host, because Excalidraw stores a binding on both sides.
   */
  static void addBackReference(ObjectNode host, ObjectNode bound) {
    host.withArrayProperty("boundElements")
        .addObject()
        .put("id", bound.path("id").asText())
        .put("type", bound.path("type").asText());
  }

  String id(String key) {
    return java.util
        .UUID
        .nameUUIDFromBytes((scope + key).getBytes(UTF_8))
        .toString()
        .replace("-", "")
        .substring(0, 20);
  }
}
