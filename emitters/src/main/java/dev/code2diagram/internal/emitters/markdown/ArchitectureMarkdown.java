package dev.code2diagram.internal.emitters.markdown;

import static dev.code2diagram.internal.emitters.markdown.Markdown.code;
import static dev.code2diagram.internal.emitters.markdown.Markdown.text;

import dev.code2diagram.internal.emitters.diagram.Diagram;
import dev.code2diagram.internal.emitters.mermaid.MermaidWriter;
import dev.code2diagram.internal.emitters.scene.Edition;
import dev.code2diagram.internal.emitters.scene.Format;
import dev.code2diagram.internal.emitters.scene.Scene;
import dev.code2diagram.internal.emitters.view.Atlas;
import dev.code2diagram.internal.emitters.view.CycleView;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.emitters.view.Phrases;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Cycle;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Prose;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code ARCHITECTURE.md}: the whole story on one page. */
public final class ArchitectureMarkdown {
  private static final int KEY_TYPES = 6;
  private static final int MOST_ENDPOINTS = 40;
  private static final int MOST_OF_A_KIND = 3;

  private final Atlas atlas;
  private final Map<String, Scene> scenes;
  private final Edition edition;
  private final StringJoiner paragraphs = new StringJoiner("\n\n", "", "\n");

  private ArchitectureMarkdown(Atlas atlas, Map<String, Scene> scenes, Edition edition) {
    this.atlas = atlas;
    this.edition = edition;
    this.scenes = scenes;
  }

  public static String write(Atlas atlas, Map<String, Scene> scenes, Edition edition) {
    var page = new ArchitectureMarkdown(atlas, scenes, edition);
    page.overview();
    if (scenes.containsKey(Links.MODULES)) {
      page.add("## Modules");
      page.picture(Links.MODULES);
    }
    atlas.codebase().domains().forEach(page::domain);
    page.cycles();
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
                            text(domain.description())))
                .toList()));
    if (image().isPresent()) {
      add("<details>\n<summary>The overview in Mermaid</summary>");
      fence(Links.OVERVIEW);
      add("</details>");
    }
  }

  private void domain(Domain domain) {
    add("<a id=\"domain-" + domain.id() + "\"></a>");
    add("## " + text(domain.name()));
    add(text(domain.description() + " " + Phrases.neighbours(atlas, domain)));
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
                            place(type.file(), type.line())))
                .toList()));
    add("<details>\n<summary>Class diagram</summary>");
    picture(Links.classDiagram(domain));
    add("</details>");
    add("<details>\n<summary>Why these parts are in it</summary>");
    add(
        Markdown.table(
            List.of("Part", "Types", "Reason"),
            domain.parts().stream()
                .map(
                    part ->
                        List.of(text(part.name()), Prose.number(part.types()), text(part.reason())))
                .toList()));
    add("</details>");
  }

  private void cycles() {
    Codebase codebase = atlas.codebase();
    if (codebase.cycles().isEmpty()) {
      return;
    }
    add("## Cycles");
    Set<Cycle.Level> levels = EnumSet.noneOf(Cycle.Level.class);
    CycleView.drawn(codebase)
        .forEach(
            (name, cycle) -> {
              if (levels.add(cycle.level())) {
                picture(name);
                add(
                    Markdown.table(
                        List.of("Lightest cuts", "Dependencies", "First at"),
                        cycle.cuts().stream()
                            .limit(KEY_TYPES)
                            .map(
                                cut ->
                                    List.of(
                                        text(
                                            Phrases.member(codebase, cycle, cut.from())
                                                + " → "
                                                + Phrases.member(codebase, cycle, cut.to())),
                                        text(CycleView.brief(cut)),
                                        place(
                                            cut.examples().get(0).file(),
                                            cut.examples().get(0).line())))
                            .toList()));
              }
            });
    add("[The site](" + Links.CYCLES_PAGE + ") has more.");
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
    section("Data flow", Diagram.Kind.DATA_FLOW);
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
    image()
        .ifPresentOrElse(
            format ->
                add(
                    "!["
                        + text(Objects.requireNonNull(scenes.get(name)).diagram().title())
                        + "]("
                        + Links.diagram(name, format)
                        + ")"),
            () -> fence(name));
    String editable =
        edition.formats().stream()
            .filter(format -> format != Format.SVG && format != Format.PNG)
            .map(format -> "[" + format.title + "](" + Links.diagram(name, format) + ")")
            .collect(Collectors.joining(" · "));
    add(editable.isEmpty() ? "" : "Edit: " + editable);
  }

  private Optional<Format> image() {
    return Stream.of(Format.SVG, Format.PNG).filter(edition.formats()::contains).findFirst();
  }

  private void fence(String name) {
    add(
        "```mermaid\n"
            + MermaidWriter.body(Objects.requireNonNull(scenes.get(name)).diagram(), edition.look())
            + "```");
  }

  private String place(String file, int line) {
    String url = edition.linkTo(file, line);
    return url.isEmpty()
        ? code(file + ":" + line)
        : "[" + text(file + ":" + line) + "](" + url + ")";
  }

  private void add(String paragraph) {
    if (!paragraph.isEmpty()) {
      paragraphs.add(paragraph);
    }
  }
}
