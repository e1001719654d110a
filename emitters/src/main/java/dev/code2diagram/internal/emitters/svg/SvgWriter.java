package dev.code2diagram.internal.emitters.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.code2diagram.internal.emitters.scene.DiagramWriter;
import dev.code2diagram.internal.emitters.scene.Look;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.scene.Theme;

/** Writes a scene as self-contained SVG. */
public final class SvgWriter implements DiagramWriter {
  @Override
  public byte[] write(Scene scene, Look look) {
    return new SvgDocument(scene, look, null, null).write().getBytes(UTF_8);
  }

  /** For a page of the site: nodes link to their pages, which lie below {@code pathToRoot}. */
  public static String inline(Scene scene, Theme theme, String pathToRoot) {
    return new SvgDocument(scene, Look.of(theme), pathToRoot, null).write();
  }

  /** With shapes in place of text. */
  public static String outlined(Scene scene, Look look, Lettering lettering) {
    return new SvgDocument(scene, look, null, lettering).write();
  }
}
