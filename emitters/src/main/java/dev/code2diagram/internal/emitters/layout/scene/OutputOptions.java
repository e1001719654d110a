package dev.code2diagram.internal.emitters.layout.scene;

import java.util.List;

/**
 * The user's choices about what is written to the output folder.
 *
 * @param sourceLink a URL template with {@code {path}} and optionally {@code {line}}, or empty for
 *     no links to the source
 */
public record OutputOptions(DiagramStyle style, List<OutputFormat> wanted, String sourceLink) {
  public static final List<OutputFormat> DEFAULT_FORMATS =
      List.of(OutputFormat.SVG, OutputFormat.EXCALIDRAW, OutputFormat.MERMAID);

  public OutputOptions {
    wanted = wanted.stream().distinct().sorted().toList();
  }

  /**
   * Returns the formats in which each diagram is written. If the user asked for none, or only for
   * slides, these are the default formats.
   */
  public List<OutputFormat> formats() {
    List<OutputFormat> named =
        wanted.stream().filter(format -> format != OutputFormat.SLIDES).toList();
    return named.isEmpty() ? DEFAULT_FORMATS : named;
  }

  public boolean hasSlides() {
    return wanted.contains(OutputFormat.SLIDES);
  }
}
