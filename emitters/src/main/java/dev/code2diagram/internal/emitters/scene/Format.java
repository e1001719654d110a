package dev.code2diagram.internal.emitters.scene;

/** The formats that a diagram can be written in. */
public enum Format {
  SVG("svg", "SVG"),
  EXCALIDRAW("excalidraw", "Excalidraw"),
  MERMAID("mmd", "Mermaid"),
  PNG("png", "PNG"),
  CANVAS("canvas", "JSON Canvas");

  public final String extension;
  public final String title;

  Format(String extension, String title) {
    this.extension = extension;
    this.title = title;
  }
}
