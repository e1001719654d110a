package dev.code2diagram.internal.emitters.scene;

import java.util.List;

/**
 * What an output folder is to hold.
 *
 * @param sourceLink a URL with {@code {path}} and perhaps {@code {line}}; empty for no links to the
 *     source
 */
public record Edition(Look look, List<Format> wanted, String sourceLink) {
  public static final List<Format> USUAL_FORMATS =
      List.of(Format.SVG, Format.EXCALIDRAW, Format.MERMAID);

  public Edition {
    wanted = wanted.stream().distinct().sorted().toList();
  }

  /** Those of each diagram. Slides alone come on top of the usual ones. */
  public List<Format> formats() {
    List<Format> named = wanted.stream().filter(format -> format != Format.SLIDES).toList();
    return named.isEmpty() ? USUAL_FORMATS : named;
  }

  public boolean hasSlides() {
    return wanted.contains(Format.SLIDES);
  }
}
