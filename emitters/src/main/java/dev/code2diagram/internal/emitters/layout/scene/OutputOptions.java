package dev.code2diagram.internal.emitters.layout.scene;

import java.util.List;

/**
 * What an output folder is to hold.
 *
 * @param sourceLink a URL with {@code {path}} and perhaps {@code {line}}; empty for no links to the
 *     source
 */
public record OutputOptions(DiagramStyle look, List<OutputFormat> wanted, String sourceLink) {
  public static final List<OutputFormat> USUAL_FORMATS =
      List.of(OutputFormat.SVG, OutputFormat.EXCALIDRAW, OutputFormat.MERMAID);

  public OutputOptions {
    wanted = wanted.stream().distinct().sorted().toList();
  }

  /** Those of each diagram. Slides alone come on top of the usual ones. */
  public List<OutputFormat> formats() {
    List<OutputFormat> named =
        wanted.stream().filter(format -> format != OutputFormat.SLIDES).toList();
    return named.isEmpty() ? USUAL_FORMATS : named;
  }

  public boolean hasSlides() {
    return wanted.contains(OutputFormat.SLIDES);
  }
}
