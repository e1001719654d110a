package dev.code2diagram.internal.emitters.format.excalidraw;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.DiagramWriter;
import dev.code2diagram.internal.emitters.layout.scene.Scene;

/** Writes a scene as the Markdown note that Obsidian's Excalidraw plugin opens. */
public final class ObsidianWriter implements DiagramWriter {
  @Override
  public byte[] write(Scene scene, DiagramStyle diagramStyle) {
    // Backticks and percent signs are escaped so that a label cannot end the code fence or the
    // comment around it.
    String drawing =
        new String(new ExcalidrawWriter().write(scene, diagramStyle), UTF_8)
            .replace("`", "\\u0060")
            .replace("%", "\\u0025");
    return ("---\nexcalidraw-plugin: parsed\ntags: [excalidraw]\n---\n\n# Excalidraw Data\n\n## Text Elements\n\n%%\n## Drawing\n```json\n"
            + drawing
            + "```\n%%\n")
        .getBytes(UTF_8);
  }
}
