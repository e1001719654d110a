package dev.code2diagram.internal.emitters.markdown;

import static dev.code2diagram.internal.emitters.markdown.Markdown.code;
import static dev.code2diagram.internal.emitters.markdown.Markdown.text;

import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.mermaid.MermaidWriter;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.view.Atlas;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.emitters.view.Phrases;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Prose;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** {@code ARCHITECTURE.md}: the whole story on one page. */
public final class ArchitectureMarkdown {
  private static final int KEY_TYPES = 6;
  private static final int MOST_ENDPOINTS = 40;
  private static final int MOST_OF_A_KIND = 3;

  private final Atlas atlas;
  private final Map<String, Scene> scenes;
  private final StringJoiner paragraphs = new StringJoiner("\n\n", "", "\n");

  private ArchitectureMarkdown(Atlas atlas, Map<String, Scene> scenes) {
    this.atlas = atlas;
    this.scenes = scenes;
  }

  public static String write(Atlas atlas, Map<String, Scene> scenes) {
    var page = new ArchitectureMarkdown(atlas, scenes);
    page.overview();
    if (scenes.containsKey(Links.MODULES)) {
      page.add("## Modules");
      page.picture(Links.MODULES);
    }
    atlas.codebase().domains().forEach(page::domain);
    page.behaviour();
    page.coverage();
    return page.paragraphs.toString();
  }

  private void overview() {
    Codebase codebase = atlas.codebase();
    add("# Architecture of " + text(codebase.name()));
    add(text(codebase.description()));
    picture(Links.OVERVIEW);
    add(
        Markdown.table(
            List.of("Domain", "Size", "About"),
            codebase.domains().stream()
                .map(
                    domain ->
                        List.of(
                            "[" + text(domain.name()) + "](#domain-" + domain.id() + ")",
                            Phrases.size(atlas.typesOf(domain)),
                            text(Phrases.about(atlas, domain))))
                .toList()));
    add("<details>\n<summary>The overview in Mermaid</summary>");
    add(
        "```mermaid\n"
            + MermaidWriter.body(Objects.requireNonNull(scenes.get(Links.OVERVIEW)).diagram())
            + "```");
    add("</details>");
  }

  private void domain(Domain domain) {
    add("<a id=\"domain-" + domain.id() + "\"></a>");
    add("## " + text(domain.name()));
    add(text(Phrases.about(atlas, domain) + " " + Phrases.neighbours(atlas, domain)));
    picture(Links.domainDiagram(domain));
    add(
        Markdown.table(
            List.of("Key type", "What it is", "Source"),
            atlas.typesOf(domain).stream()
                .limit(KEY_TYPES)
                .map(
                    type ->
                        List.of(
                            code(type.name()),
                            text(type.summary().isEmpty() ? Phrases.job(type) : type.summary()),
                            code(type.file() + ":" + type.line())))
                .toList()));
    add("<details>\n<summary>Class diagram</summary>");
    picture(Links.classDiagram(domain));
    add("</details>");
  }

  private void behaviour() {
    List<Endpoint> endpoints = atlas.codebase().behaviour().endpoints();
    if (!endpoints.isEmpty()) {
      add("## Endpoints");
      add(
          Markdown.table(
              List.of("Route", "Handler"),
              endpoints.stream()
                  .limit(MOST_ENDPOINTS)
                  .map(
                      endpoint ->
                          List.of(code(endpoint.route()), code(Ids.brief(endpoint.handler()))))
                  .toList()));
      add(
          endpoints.size() > MOST_ENDPOINTS
              ? "These are the first "
                  + MOST_ENDPOINTS
                  + " of "
                  + endpoints.size()
                  + "; [the reference]("
                  + Links.REFERENCE
                  + ") has all."
              : "");
    }
    section("Main flows", Diagram.Kind.SEQUENCE);
    section("Data", Diagram.Kind.ENTITIES);
    section("States", Diagram.Kind.STATES);
  }

  private void section(String heading, Diagram.Kind kind) {
    List<String> names =
        scenes.values().stream()
            .map(Scene::diagram)
            .filter(diagram -> diagram.kind() == kind)
            .map(Diagram::name)
            .limit(MOST_OF_A_KIND)
            .toList();
    add(names.isEmpty() ? "" : "## " + heading);
    names.forEach(this::picture);
  }

  private void coverage() {
    Coverage coverage = atlas.codebase().coverage();
    add("## What was read");
    add(
        "Generated by code2diagram from "
            + Prose.count(coverage.files(), "file")
            + " ("
            + Prose.count(coverage.lines(), "line")
            + "). [model.json](model.json) holds every type, dependency and diagnostic.");
    add(
        atlas.codebase().modulesLeftOut().isEmpty()
            ? ""
            : "In the model but in no domain: " + text(atlas.codebase().modulesLeftOut()) + ".");
    add(
        coverage.skipped().stream()
            .map(skipped -> "- Skipped " + skipped.amount() + ": " + text(skipped.reason()))
            .collect(Collectors.joining("\n")));
  }

  private void picture(String name) {
    add(
        "!["
            + text(Objects.requireNonNull(scenes.get(name)).diagram().title())
            + "]("
            + Links.diagram(name, "svg")
            + ")");
    add(
        "Edit: [Excalidraw]("
            + Links.diagram(name, "excalidraw")
            + ") · [Mermaid]("
            + Links.diagram(name, "mmd")
            + ")");
  }

  private void add(String paragraph) {
    if (!paragraph.isEmpty()) {
      paragraphs.add(paragraph);
    }
  }
}
