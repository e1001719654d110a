package dev.code2diagram.internal.emitters.layout.scene;

import java.util.Optional;
import java.util.stream.Stream;

/** The formats that a diagram can be written in. */
public enum OutputFormat {
  SVG("svg", "SVG"),
  EXCALIDRAW("excalidraw", "Excalidraw"),
  MERMAID("mmd", "Mermaid"),
  PNG("png", "PNG"),
  CANVAS("canvas", "JSON Canvas"),
  OBSIDIAN("excalidraw.md", "Obsidian"),
  /** A single Excalidraw file that holds all the diagrams as slides. */
  SLIDES("excalidraw", "slides");

  public final String extension;
  public final String title;

  OutputFormat(String extension, String title) {
    this.extension = extension;
    this.title = title;
  }

  /** Returns the format in which a single diagram is written to a file with the given extension. */
  public static Optional<OutputFormat> of(String extension) {
    return Stream.of(values()).filter(format -> format.extension.equals(extension)).findFirst();
  }
}
