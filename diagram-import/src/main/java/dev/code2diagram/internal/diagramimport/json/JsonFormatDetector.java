package dev.code2diagram.internal.diagramimport.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.code2diagram.internal.diagramimport.draft.DiagramDraft;
import dev.code2diagram.internal.diagramimport.draft.IconRegistry;
import dev.code2diagram.internal.support.BundledResources;

/**
 * Detects from its content whether a JSON file is graph JSON, JSON Canvas or Excalidraw, and passes
 * it to the matching reader.
 */
public final class JsonFormatDetector {
  private JsonFormatDetector() {}

  public static DiagramDraft read(String text, String file, IconRegistry icons) {
    JsonValue root = JsonValue.parse(text, file);
    JsonNode json = root.json;
    if (json.path("type").asText().equals("excalidrawlib")) {
      throw DiagramDraft.inputError(
          file, "this is a library of icons, not a diagram; name it with --library");
    } else if (json.path("type").asText().startsWith("excalidraw")
        || (json.has("elements") && !json.has("nodes"))) {
      return ExcalidrawReader.read(root);
    } else if (json.has("formatVersion") && json.has("types")) {
      throw DiagramDraft.inputError(
          file, "this is a model, not a diagram; 'code2diagram REPO' draws its diagrams");
    }
    boolean isCanvas =
        file.endsWith(".canvas")
            || json.path("edges").path(0).has("fromNode")
            || (json.path("nodes").path(0).has("height")
                && json.path("nodes")
                    .path(0)
                    .path("type")
                    .asText()
                    .matches("text|file|link|group"));
    return isCanvas ? CanvasReader.read(root) : GraphJsonReader.read(root, icons);
  }

  /**
   * Throws an input error unless the text is a scene that Excalidraw can open. The scene need not
   * contain a graph.
   */
  public static void requireScene(String text, String file) {
    JsonValue elements = JsonValue.parse(text, file).get("elements");
    if (!elements.isPresent()) {
      throw elements.inputError("is missing, so this is no Excalidraw scene");
    }
    elements.items().forEach(element -> element.get("id").requiredText());
  }

  /** Returns the JSON Schema of the graph JSON format. */
  public static String schema() {
    return BundledResources.text(JsonFormatDetector.class, "graph.schema.json");
  }
}
