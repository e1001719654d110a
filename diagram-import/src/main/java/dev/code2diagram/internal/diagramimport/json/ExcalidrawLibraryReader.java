package dev.code2diagram.internal.diagramimport.json;

import dev.code2diagram.internal.diagramimport.draft.DiagramDraft;
import dev.code2diagram.internal.diagramimport.draft.IconRegistry;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads the items of an Excalidraw library as icons. Their texts are left out, because a node has
 * its own label.
 */
public final class ExcalidrawLibraryReader {
  private ExcalidrawLibraryReader() {}

  /**
   * Registers each item of a library under its name, its first text, and its position counting from
   * 1.
   */
  public static void read(String text, String file, IconRegistry icons) {
    JsonValue root = JsonValue.parse(text, file);
    if (!root.get("type").text().equals("excalidrawlib")) {
      throw DiagramDraft.inputError(file, "this is not an Excalidraw library (.excalidrawlib)");
    }
    List<JsonValue> items = root.get("libraryItems", "library").items();
    for (int at = 0; at < items.size(); at++) {
      JsonValue item = items.get(at);
      List<JsonValue> elements =
          (item.json.isArray() ? item : item.get("elements"))
              .items().stream()
                  .filter(element -> !element.json.path("isDeleted").asBoolean())
                  .toList();
      String caption =
          elements.stream()
              .map(element -> element.get("text").text())
              .filter(words -> !words.isBlank())
              .findFirst()
              .orElse("");
      List<String> names =
          Stream.of(item.json.path("name").asText(""), caption, Integer.toString(at + 1))
              .filter(name -> !name.isBlank())
              .toList();
      ExcalidrawStrokeConverter.icon(elements)
          .ifPresent(icon -> names.forEach(name -> icons.add(name, icon)));
    }
  }
}
