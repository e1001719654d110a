package dev.code2diagram.internal.emitters.site.markdown;

import static dev.code2diagram.internal.emitters.site.markdown.MarkdownEscaper.code;
import static dev.code2diagram.internal.emitters.site.markdown.MarkdownEscaper.text;

import dev.code2diagram.internal.emitters.format.mermaid.MermaidWriter;
import dev.code2diagram.internal.emitters.layout.scene.OutputFormat;
import dev.code2diagram.internal.emitters.layout.scene.OutputOptions;
import dev.code2diagram.internal.emitters.layout.scene.Scene;
import dev.code2diagram.internal.emitters.site.guide.SourceLinks;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Assembles one Markdown page from paragraphs, tables, diagrams and links. */
final class MarkdownPageBuilder {
  private final Map<String, Scene> scenes;
  private final OutputOptions output;
  private final SourceLinks sources;
  private final String root;
  private final StringJoiner paragraphs = new StringJoiner("\n\n", "", "\n");

  /**
   * Starts an empty page.
   *
   * @param root the relative path from the page to the output folder
   */
  MarkdownPageBuilder(
      Map<String, Scene> scenes, OutputOptions output, SourceLinks sources, String root) {
    this.scenes = scenes;
    this.output = output;
    this.sources = sources;
    this.root = root;
  }

  void add(String paragraph) {
    if (!paragraph.isEmpty()) {
      paragraphs.add(paragraph);
    }
  }

  /** Adds a table under a heading. If there are no items, it adds neither. */
  <T> void table(
      String heading,
      List<String> columns,
      List<T> items,
      int most,
      Function<T, List<String>> row) {
    if (!items.isEmpty()) {
      add(heading);
      add(MarkdownEscaper.table(columns, items.stream().limit(most).map(row).toList()));
      add(
          items.size() > most
              ? "These are the first "
                  + most
                  + " of "
                  + English.number(items.size())
                  + "; "
                  + link("the site", OutputPaths.HOME)
                  + " has more."
              : "");
    }
  }

  void pictures(String heading, Predicate<Diagram> isWanted, int most) {
    List<String> names =
        scenes.values().stream()
            .map(Scene::diagram)
            .filter(isWanted)
            .map(Diagram::name)
            .limit(most)
            .toList();
    add(names.isEmpty() ? "" : heading);
    names.forEach(this::picture);
  }

  void picture(String name) {
    String title = Objects.requireNonNull(scenes.get(name)).diagram().title();
    image()
        .ifPresentOrElse(
            format -> add("!" + link(title, OutputPaths.diagram(name, format))), () -> fence(name));
    String editable =
        output.formats().stream()
            .filter(format -> format != OutputFormat.SVG && format != OutputFormat.PNG)
            .map(format -> link(format.title, OutputPaths.diagram(name, format)))
            .collect(Collectors.joining(" · "));
    add(editable.isEmpty() ? "" : "Edit: " + editable);
  }

  /**
   * Adds a diagram's Mermaid source in a collapsed block, unless the page already shows diagrams as
   * Mermaid.
   */
  void mermaid(String summary, String name) {
    if (image().isPresent()) {
      add("<details>\n<summary>" + summary + "</summary>");
      fence(name);
      add("</details>");
    }
  }

  /** Returns a Markdown link to a path that is relative to the output folder. */
  String link(String name, String path) {
    return "[" + text(name) + "](" + root + path + ")";
  }

  String place(String file, int line) {
    String url = sources.to(file, line);
    return url.isEmpty()
        ? code(file + ":" + line)
        : "["
            + text(file.substring(file.lastIndexOf('/') + 1) + ":" + line)
            + "]("
            + url.replace("(", "%28").replace(")", "%29").replace(" ", "%20")
            + ")";
  }

  @Override
  public String toString() {
    return paragraphs.toString();
  }

  private Optional<OutputFormat> image() {
    return Stream.of(OutputFormat.SVG, OutputFormat.PNG)
        .filter(output.formats()::contains)
        .findFirst();
  }

  private void fence(String name) {
    add(
        "```mermaid\n"
            + MermaidWriter.body(Objects.requireNonNull(scenes.get(name)).diagram(), output.style())
            + "```");
  }
}
