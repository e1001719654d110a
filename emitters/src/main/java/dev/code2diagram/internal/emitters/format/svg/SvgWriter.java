package dev.code2diagram.internal.emitters.format.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.layout.scene.DiagramWriter;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.layout.scene.Theme;

/** Writes a scene as self-contained SVG. */
public final class SvgWriter implements DiagramWriter {
  @Override
  public byte[] write(Scene scene, DiagramStyle look) {
    return new SvgDocument(scene, look, null, null).write().getBytes(UTF_8);
  }

  /** For a page of the site: nodes link to their pages, which lie below {@code pathToRoot}. */
  public static String inline(Scene scene, Theme theme, String pathToRoot) {
    return new SvgDocument(scene, DiagramStyle.of(theme), pathToRoot, null).write();
  }

  /** With shapes in place of text. */
  public static String outlined(Scene scene, DiagramStyle look, TextOutliner lettering) {
    return new SvgDocument(scene, look, null, lettering).write();
  }
}
