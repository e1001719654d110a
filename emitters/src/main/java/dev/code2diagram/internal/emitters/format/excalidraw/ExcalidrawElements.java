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

/** The elements of one file, back to front, with everything that Excalidraw expects of each. */
final class ExcalidrawElements {
  private static final int EXCALIFONT = 5;
  private static final int NUNITO = 6;

  final List<ObjectNode> all = new ArrayList<>();
  private final ObjectNode files = JsonNodeFactory.instance.objectNode();
  private final String ground;
  final Palette colours;
  private final DiagramStyle.Stroke hand;
  private final Set<String> ids = new HashSet<>();
  private String scope = "";

  ExcalidrawElements(DiagramStyle look) {
    this.colours = look.palette();
    this.hand = look.stroke();
    this.ground = look.isTransparent() ? DiagramStyle.TRANSPARENT : colours.paper();
  }

  /** Keeps the ids and groups of what follows apart from those of other diagrams in the file. */
  void enter(String diagram) {
    scope = diagram;
  }

  /** With the stamps and the list by which edits are known later. */
  byte[] file(ObjectNode meaning) {
    all.forEach(element -> ElementFingerprint.of(element).putInto(element));
    meaning
        .put("digest", id(all + ground))
        .put("ground", ground)
        .put(
            "elements", all.stream().map(ExcalidrawJson::shortId).collect(Collectors.joining(" ")));
    ExcalidrawJson.list(all, meaning);
    return ExcalidrawJson.write(
        "code2diagram",
        all,
        JsonNodeFactory.instance.objectNode().put("viewBackgroundColor", ground),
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

  static ObjectNode mean(ObjectNode element, ObjectNode meaning) {
    ExcalidrawJson.meaningToWrite(element).setAll(meaning);
    return element;
  }

  /** How much a box's outline wobbles. */
  int boxRoughness() {
    return hand == DiagramStyle.Stroke.CLEAN ? 0 : hand == DiagramStyle.Stroke.MIXED ? 1 : 2;
  }

  /** The id comes from the key, so an element keeps it when others come and go. */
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
        .put("roughness", hand == DiagramStyle.Stroke.SKETCH && !type.equals("text") ? 1 : 0)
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

  /** A free text, or the label that is bound to a container. */
  ObjectNode addText(
      String key,
      TextBlock text,
      String colour,
      List<String> groups,
      @Nullable ObjectNode container) {
    ObjectNode element = add("text", key, text.bounds(), colour, groups);
    String shown = String.join("\n", text.lines());
    // Excalidraw wraps a label itself, but not at camel-case humps.
    boolean wrapsAlike = container != null && text.lines().size() == 1;
    element.put("text", shown).put("originalText", wrapsAlike ? text.unwrapped() : shown);
    if (!element.path("originalText").asText().equals(text.unwrapped())) {
      ExcalidrawJson.meaningToWrite(element).put("text", text.unwrapped());
    }
    boolean byHand =
        hand == DiagramStyle.Stroke.SKETCH
            || (hand == DiagramStyle.Stroke.MIXED && text.font().bold());
    double size = byHand ? TextMetrics.sizeByHand(text) : text.font().size();
    element
        .put("fontSize", size)
        .put("fontFamily", byHand ? EXCALIFONT : NUNITO)
        .put("lineHeight", Math.floor(1000.0 * text.font().lineHeight() / size) / 1000);
    element
        .put("textAlign", text.centred() ? "center" : "left")
        .put("verticalAlign", "top")
        .putNull("containerId")
        .put("autoResize", true);
    if (container != null) {
      element.set("containerId", container.get("id"));
      mirror(container, element);
    }
    return element;
  }

  /** Excalidraw stores a binding on both of its sides. */
  static void mirror(ObjectNode host, ObjectNode bound) {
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
