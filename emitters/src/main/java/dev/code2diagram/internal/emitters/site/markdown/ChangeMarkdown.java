package dev.code2diagram.internal.emitters.site.markdown;

import dev.code2diagram.internal.emitters.format.mermaid.MermaidWriter;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.CodebaseDiff;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.stream.Collectors;

/** What changed, as a comment for a pull request. */
public final class ChangeMarkdown {
  /** By this a workflow finds its earlier comment, and we our own file. */
  public static final String MARK = "<!-- code2diagram diff -->";

  /** GitHub takes 65,536 characters. */
  private static final int LONGEST = 60_000;

  private static final int MOST_ROWS = 40;
  private static final int UNFOLDED = 12;

  private ChangeMarkdown() {}

  public static String write(CodebaseDiff difference, Diagram diagram, DiagramStyle look) {
    String head =
        MARK
            + "\n\n## Architecture changes\n\nFrom "
            + quoted(difference.from())
            + " to "
            + quoted(difference.to())
            + ". "
            + difference.summary()
            + "\n";
    if (difference.changes().isEmpty()) {
      return head;
    }
    String picture = "\n```mermaid\n" + MermaidWriter.body(diagram, look) + "```\n";
    for (int rows = MOST_ROWS; ; rows /= 2) {
      int most = rows;
      String all =
          head
              + picture
              + difference.byKind().values().stream()
                  .map(alike -> section(alike, most, difference.changes().size() <= UNFOLDED))
                  .collect(Collectors.joining());
      if (all.length() <= LONGEST || rows == 0) {
        return all;
      }
    }
  }

  private static String section(List<Change> changes, int most, boolean isOpen) {
    var text =
        new StringBuilder(
            "\n<details"
                + (isOpen ? " open" : "")
                + ">\n<summary>"
                + English.count(changes.size(), English.word(changes.get(0).kind()))
                + "</summary>\n\n");
    for (Change change : changes.stream().limit(most).toList()) {
      text.append("- ")
          .append(English.capitalized(English.word(change.verb())))
          .append(' ')
          .append(quoted(change.name()))
          .append(change.detail().isEmpty() ? "" : ": " + inert(change.detail()));
      for (Change.Place place : change.evidence()) {
        text.append(
                place.what().isEmpty()
                    ? " · "
                    : "\n  - " + (place.gone() ? "Gone: " : "") + inert(place.what()) + " · ")
            .append(quoted(place.fileAndLine()));
      }
      text.append('\n');
    }
    return text.append(
            changes.size() > most
                ? "- And " + English.number((long) changes.size() - most) + " more\n"
                : "")
        .append("\n</details>\n")
        .toString();
  }

  private static String quoted(String name) {
    return MarkdownEscaper.code(name).startsWith("`") ? MarkdownEscaper.code(name) : inert(name);
  }

  /** In a comment, an @ before a name would notify someone. */
  private static String inert(String text) {
    return MarkdownEscaper.text(text).replace("@", "@&#8203;");
  }
}
