package dev.code2diagram.internal.diagramimport;

import dev.code2diagram.internal.diagramimport.draft.DiagramDraft;
import dev.code2diagram.internal.diagramimport.draft.IconRegistry;
import dev.code2diagram.internal.diagramimport.json.JsonFormatDetector;
import dev.code2diagram.internal.diagramimport.mermaid.MermaidReader;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads a diagram in any supported format (graph JSON, JSON Canvas, Excalidraw or Mermaid),
 * detecting the format from the content.
 */
public final class DiagramImporter {
  private static final Pattern FENCE =
      Pattern.compile(
          "(?ms)^[ \\t]*+(`{3,}+|~{3,}+)[ \\t]*+(mermaid|json|compressed-json)\\b[^\\n]*+\\n(.*?)^[ \\t]*+\\1");

  private DiagramImporter() {}

  /**
   * Reads a diagram into a draft.
   *
   * @param text the content, with {@code \n} line ends
   * @param file the file's name, for use in messages
   */
  public static DiagramDraft read(String text, String file, IconRegistry icons) {
    String start = text.stripLeading();
    if (start.isEmpty()) {
      throw DiagramDraft.inputError(file, "the graph is empty");
    } else if (start.startsWith("{")
        || start.startsWith("[")
        || start.startsWith("//")
        || start.startsWith("/*")) {
      return JsonFormatDetector.read(text, file, icons);
    }
    boolean isObsidian = start.startsWith("---") && text.contains("\nexcalidraw-plugin:");
    List<MatchResult> fences =
        FENCE
            .matcher(text)
            .results()
            .filter(fence -> fence.group(2).equals("mermaid") != isObsidian)
            .toList();
    if (fences.isEmpty()) {
      return MermaidReader.read(text, file);
    }
    MatchResult fence = fences.get(isObsidian ? fences.size() - 1 : 0);
    if (fence.group(2).equals("compressed-json")) {
      throw DiagramDraft.inputError(
          file,
          "the drawing is compressed; in Obsidian, run 'Decompress current Excalidraw file' first");
    }
    // The text before the fence is replaced by empty lines, so that messages give the file's own
    // line numbers.
    String inside = text.substring(0, fence.start(3)).replaceAll("[^\\n]++", "") + fence.group(3);
    DiagramDraft draft =
        isObsidian
            ? JsonFormatDetector.read(inside, file, icons)
            : MermaidReader.read(inside, file);
    if (!isObsidian && fences.size() > 1) {
      draft.warnings.add(file + ": only the first of its " + fences.size() + " diagrams is drawn");
    }
    return draft;
  }
}
