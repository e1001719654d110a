package dev.code2diagram.internal.emitters.format.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.DiagramWriter;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.layout.scene.Theme;

/** Writes a scene as self-contained SVG. */
public final class SvgWriter implements DiagramWriter {
  @Override
  public byte[] write(Scene scene, DiagramStyle diagramStyle) {
    return new SvgDocument(scene, diagramStyle, null, null).write().getBytes(UTF_8);
  }

  /**
   * Returns SVG to inline in a page of the site. Nodes link to their pages, which lie below {@code
   * pathToRoot}.
   */
  public static String inline(Scene scene, Theme theme, String pathToRoot) {
    return new SvgDocument(scene, DiagramStyle.of(theme), pathToRoot, null).write();
  }

  /** Returns SVG in which all text is drawn as shapes. */
  public static String outlined(Scene scene, DiagramStyle diagramStyle, TextOutliner outliner) {
    return new SvgDocument(scene, diagramStyle, null, outliner).write();
  }
}
