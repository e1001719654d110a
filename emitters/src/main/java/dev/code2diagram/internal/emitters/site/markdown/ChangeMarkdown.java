package dev.code2diagram.internal.emitters.site.markdown;

import dev.code2diagram.internal.emitters.format.mermaid.MermaidWriter;
import dev.code2diagram.internal.emitters.layout.scene.DiagramStyle;
import dev.code2diagram.internal.emitters.site.guide.ChangePhrases;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.CodebaseDiff;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes the changes between two versions of a codebase as Markdown, for a comment on a pull
 * request.
 */
public final class ChangeMarkdown {
  /**
   * A hidden marker, by which a CI workflow finds its earlier comment and this program recognises
   * its own file.
   */
  public static final String MARK = "<!-- code2diagram diff -->";

  /** GitHub allows at most 65,536 characters in a comment. */
  private static final int MOST_CHARACTERS = 60_000;

  private static final int MOST_ROWS = 40;
  private static final int MOST_CHANGES_UNFOLDED = 12;

  private ChangeMarkdown() {}

  public static String write(CodebaseDiff difference, List<Diagram> diagrams, DiagramStyle style) {
    String head =
        MARK
            + "\n\n## Architecture changes\n\nFrom "
            + quoted(difference.from())
            + " to "
            + quoted(difference.to())
            + ". "
            + ChangePhrases.summary(difference)
            + "\n"
            + difference.notes().stream()
                .map(note -> "\n" + note + "\n")
                .collect(Collectors.joining());
    if (difference.changes().isEmpty()) {
      return head;
    }
    String picture =
        diagrams.stream()
            .map(
                diagram ->
                    "\n```mermaid\n"
                        + withoutMentions(MermaidWriter.body(diagram, style))
                        + "```\n")
            .collect(Collectors.joining());
    for (int rows = MOST_ROWS; ; rows /= 2) {
      int most = rows;
      String all =
          head
              + picture
              + difference.byKind().values().stream()
                  .map(
                      alike ->
                          section(
                              alike, most, difference.changes().size() <= MOST_CHANGES_UNFOLDED))
                  .collect(Collectors.joining());
      if (all.length() <= MOST_CHARACTERS || rows == 0) {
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
                + English.count(changes.size(), changes.get(0).kind().noun())
                + "</summary>\n\n");
    for (Change change : changes.stream().limit(most).toList()) {
      text.append("- ")
          .append(English.capitalized(English.word(change.verb())))
          .append(' ')
          .append(quoted(change.name()))
          .append(change.detail().isEmpty() ? "" : ": " + escaped(change.detail()));
      for (Change.Place place : change.evidence()) {
        text.append(
                place.what().isEmpty()
                    ? " · "
                    : "\n  - " + (place.gone() ? "Gone: " : "") + escaped(place.what()) + " · ")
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

  /**
   * Not every forge ignores an @ before a name in a block of code. Mermaid draws the code as an @.
   */
  private static String withoutMentions(String mermaid) {
    return mermaid.replaceAll("@(?=\\w)", "#64;");
  }

  private static String quoted(String name) {
    return MarkdownEscaper.code(name).startsWith("`") ? MarkdownEscaper.code(name) : escaped(name);
  }

  /**
   * Escapes text and breaks up each @, because an @ before a name in a comment would notify that
   * user.
   */
  private static String escaped(String text) {
    return MarkdownEscaper.text(text).replace("@", "@&#8203;");
  }
}
