package dev.code2diagram.internal.emitters.scene;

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
}
