package dev.code2diagram.internal.emitters.format.excalidraw;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.code2diagram.internal.emitters.layout.geometry.Rect;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Records the state of an Excalidraw element when it was generated, so that any later difference is
 * known to be a user's edit. It is stored in the element itself as the start of the element's id
 * (which tells a copy from the original), its bounds, and a checksum for each {@link Aspect}.
 */
public record ElementFingerprint(Rect bounds, List<String> checksums) {
  private static final Pattern STORED =
      Pattern.compile("(\\S{8})((?: -?\\d{1,9}(?:\\.\\d+)?){4})((?: \\p{XDigit}{6}){4})");

  /** A group of an element's fields that a user edits together and that share one checksum. */
  public enum Aspect {
    WORDS("originalText name"),
    STROKE("strokeColor"),
    FILL("backgroundColor"),
    STYLE(
        "type fillStyle strokeWidth strokeStyle roughness opacity angle link locked roundness fontSize fontFamily textAlign verticalAlign startArrowhead endArrowhead");

    private final String fields;

    Aspect(String fields) {
      this.fields = fields;
    }

    List<String> fields() {
      return List.of(fields.split(" ", -1));
    }

    /**
     * Returns a checksum of this aspect's fields that does not depend on how their numbers were
     * formatted.
     */
    private String checksum(JsonNode element) {
      var sum = new CRC32();
      for (String field : fields()) {
        JsonNode value =
            field.equals("roundness") ? element.path(field).path("type") : element.path(field);
        sum.update(
            ((value.isNumber()
                        ? Long.toString(Math.round(100 * value.asDouble()))
                        : value.asText(""))
                    + "\n")
                .getBytes(UTF_8));
      }
      return HexFormat.of().toHexDigits(sum.getValue(), 6);
    }
  }

  /**
   * Returns the fingerprint stored in an element, or empty if the user added or copied the element.
   */
  public static Optional<ElementFingerprint> in(JsonNode element) {
    Matcher stored = STORED.matcher(ExcalidrawJson.metadata(element).path("drawn").asText());
    if (!stored.matches() || !stored.group(1).equals(ExcalidrawJson.shortId(element))) {
      return Optional.empty();
    }
    double[] place =
        Stream.of(stored.group(2).strip().split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return Optional.of(
        new ElementFingerprint(
            new Rect(place[0], place[1], place[2], place[3]),
            List.of(stored.group(3).strip().split(" ", -1))));
  }

  static ElementFingerprint of(JsonNode element) {
    return new ElementFingerprint(
        ExcalidrawJson.bounds(element),
        Stream.of(Aspect.values()).map(aspect -> aspect.checksum(element)).toList());
  }

  public boolean isEdited(JsonNode element, Aspect aspect) {
    return !aspect
        .checksum(element)
        .equals(checksums.get(List.of(Aspect.values()).indexOf(aspect)));
  }

  void putInto(ObjectNode element) {
    List<String> parts = new ArrayList<>();
    parts.add(ExcalidrawJson.shortId(element));
    for (double value : new double[] {bounds.x(), bounds.y(), bounds.width(), bounds.height()}) {
      parts.add(BigDecimal.valueOf(Math.round(10 * value), 1).stripTrailingZeros().toPlainString());
    }
    parts.addAll(checksums);
    ExcalidrawJson.writableMetadata(element).put("drawn", String.join(" ", parts));
  }
}
