package dev.code2diagram.internal.emitters.svg;

import dev.code2diagram.internal.emitters.scene.DiagramWriter;
import dev.code2diagram.internal.emitters.scene.Scene;

/** Writes a scene as self-contained SVG. */
public final class SvgWriter implements DiagramWriter {
  @Override
  public String extension() {
    return "svg";
  }

  @Override
  public String write(Scene scene) {
    return new SvgDocument(scene, null).write();
  }

  /** For a page of the site: nodes link to their pages, which lie below {@code pathToRoot}. */
  public static String inline(Scene scene, String pathToRoot) {
    return new SvgDocument(scene, pathToRoot).write();
  }
}
