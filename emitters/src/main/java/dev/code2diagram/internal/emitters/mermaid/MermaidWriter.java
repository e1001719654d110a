package dev.code2diagram.internal.emitters.mermaid;

import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.scene.DiagramWriter;
import dev.code2diagram.internal.emitters.scene.Scene;
import java.util.HexFormat;

/** Writes a diagram in the notation that Mermaid has for its kind. */
public final class MermaidWriter implements DiagramWriter {
  @Override
  public String extension() {
    return "mmd";
  }

  @Override
  public String write(Scene scene) {
    Diagram diagram = scene.diagram();
    String note =
        diagram.caption().isEmpty()
            ? ""
            : "  %% " + diagram.caption().replaceAll("[^\\p{L}\\p{N} ,·_-]", " ") + "\n";
    return "---\ntitle: \"" + yaml(diagram.title()) + "\"\n---\n" + body(diagram) + note;
  }

  /** Without the title, for a fence in Markdown. */
  public static String body(Diagram diagram) {
    return switch (diagram.kind()) {
      case GRAPH -> Flowchart.write(diagram);
      case CLASSES -> ClassDiagram.write(diagram);
      case ENTITIES -> EntityDiagram.write(diagram);
      case STATES -> StateDiagram.write(diagram);
      case SEQUENCE -> SequenceDiagram.write(diagram);
    };
  }

  private static String yaml(String text) {
    var escaped = new StringBuilder();
    text.chars()
        .forEach(
            c ->
                escaped.append(
                    Character.isISOControl(c) || "\"\\%<>`#;".indexOf(c) >= 0
                        ? "\\x" + HexFormat.of().toHexDigits((byte) c)
                        : String.valueOf((char) c)));
    return escaped.toString();
  }
}
