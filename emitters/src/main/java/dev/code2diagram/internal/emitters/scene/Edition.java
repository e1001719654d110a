package dev.code2diagram.internal.emitters.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;

/**
 * What an output folder is to hold.
 *
 * @param sourceLink a URL with {@code {path}} and perhaps {@code {line}}; empty for no links to the
 *     source
 */
public record Edition(Look look, List<Format> formats, String sourceLink) {
  public static final List<Format> USUAL_FORMATS =
      List.of(Format.SVG, Format.EXCALIDRAW, Format.MERMAID);

  public Edition {
    formats = formats.stream().distinct().sorted().toList();
  }

  /** Empty when there is no link. */
  public String linkTo(String file, int line) {
    var path = new StringBuilder();
    for (byte b : file.getBytes(UTF_8)) {
      boolean plain = b > 0 && (Character.isLetterOrDigit(b) || "/._-".indexOf(b) >= 0);
      path.append(
          plain ? String.valueOf((char) b) : "%" + HexFormat.of().withUpperCase().toHexDigits(b));
    }
    return sourceLink
        .replace("{line}", Integer.toString(Math.max(1, line)))
        .replace("{path}", path);
  }
}
