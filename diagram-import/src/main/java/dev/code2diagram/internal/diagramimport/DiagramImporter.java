package dev.code2diagram.internal.diagramimport;

import dev.code2diagram.internal.diagramimport.draft.DiagramDraft;
import dev.code2diagram.internal.diagramimport.draft.IconRegistry;
import dev.code2diagram.internal.diagramimport.json.JsonFormatDetector;
import dev.code2diagram.internal.diagramimport.mermaid.MermaidReader;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads a diagram in any format that we know, which it tells by the content. */
public final class DiagramImporter {
  private static final Pattern FENCE =
      Pattern.compile(
          "(?ms)^[ \\t]*+(`{3,}+|~{3,}+)[ \\t]*+(mermaid|json|compressed-json)\\b[^\\n]*+\\n(.*?)^[ \\t]*+\\1");

  private DiagramImporter() {}

  /** The text has {@code \n} line ends. The file's name is for messages. */
  public static DiagramDraft read(String text, String file, IconRegistry icons) {
    String start = text.stripLeading();
    if (start.isEmpty()) {
      throw DiagramDraft.fault(file, "the graph is empty");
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
      throw DiagramDraft.fault(
          file,
          "the drawing is compressed; in Obsidian, run 'Decompress current Excalidraw file' first");
    }
    // Empty lines in place of what comes before, so that messages name the file's own lines.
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
