package dev.code2diagram.internal.emitters.excalidraw;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.layout.TextMetrics;
import dev.code2diagram.internal.emitters.scene.Look;
import dev.code2diagram.internal.emitters.scene.Palette;
import dev.code2diagram.internal.emitters.scene.Rect;
import dev.code2diagram.internal.emitters.scene.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The elements of one file, back to front, with everything that Excalidraw expects of each. */
final class Elements {
  private static final String BASE_62 =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  private static final int EXCALIFONT = 5;
  private static final int NUNITO = 6;

  final ArrayNode all = JsonNodeFactory.instance.arrayNode();
  final Palette colours;
  private final Look.Stroke hand;
  private final Set<String> ids = new HashSet<>();

  Elements(Look look) {
    this.colours = look.palette();
    this.hand = look.stroke();
  }

  /** How much a box's outline wobbles. */
  int boxRoughness() {
    return hand == Look.Stroke.CLEAN ? 0 : hand == Look.Stroke.MIXED ? 1 : 2;
  }

  /** The id comes from the key, so an element keeps it when others come and go. */
  ObjectNode add(String type, String key, Rect bounds, String stroke, List<String> groups) {
    String id = id(key);
    for (int clash = 2; !ids.add(id); clash++) {
      id = id(key + "#" + clash);
    }
    int position = all.size();
    int seed = (id.hashCode() & 0x3FFFFFFF) + 1;
    ObjectNode element = all.addObject().put("id", id).put("type", type);
    element
        .put("x", rounded(bounds.x()))
        .put("y", rounded(bounds.y()))
        .put("width", rounded(bounds.width()))
        .put("height", rounded(bounds.height()))
        .put("angle", 0);
    element
        .put("strokeColor", stroke)
        .put("backgroundColor", "transparent")
        .put("fillStyle", "solid")
        .put("strokeWidth", 1)
        .put("strokeStyle", "solid")
        .put("roughness", hand == Look.Stroke.SKETCH && !type.equals("text") ? 1 : 0)
        .put("opacity", 100);
    element.put("seed", seed).put("version", 1).put("versionNonce", seed);
    element.put(
        "index",
        "c"
            + BASE_62.charAt(position / 62 / 62)
            + BASE_62.charAt(position / 62 % 62)
            + BASE_62.charAt(position % 62));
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
      String key, Text text, String colour, List<String> groups, @Nullable ObjectNode container) {
    ObjectNode element = add("text", key, text.bounds(), colour, groups);
    String shown = String.join("\n", text.lines());
    // Excalidraw wraps a label itself, but not at camel-case humps.
    boolean wrapsAlike = container != null && text.lines().size() == 1;
    element.put("text", shown).put("originalText", wrapsAlike ? text.unwrapped() : shown);
    boolean byHand = hand == Look.Stroke.SKETCH || (hand == Look.Stroke.MIXED && text.font().bold);
    double size = byHand ? TextMetrics.sizeByHand(text) : text.font().size;
    element
        .put("fontSize", size)
        .put("fontFamily", byHand ? EXCALIFONT : NUNITO)
        .put("lineHeight", Math.floor(1000.0 * text.font().lineHeight / size) / 1000);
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

  static String id(String key) {
    return java.util
        .UUID
        .nameUUIDFromBytes(key.getBytes(UTF_8))
        .toString()
        .replace("-", "")
        .substring(0, 20);
  }

  static double rounded(double value) {
    return Math.round(value * 10_000) / 10_000.0;
  }
}
