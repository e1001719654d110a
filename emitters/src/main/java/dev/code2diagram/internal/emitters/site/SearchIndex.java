package dev.code2diagram.internal.emitters.site;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.code2diagram.internal.emitters.site.guide.FlowNarration;
import dev.code2diagram.internal.emitters.site.guide.RunningSystem;
import dev.code2diagram.internal.emitters.site.guide.ServicePhrases;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.Deprecation;
import dev.code2diagram.internal.emitters.view.FactPhrases;
import dev.code2diagram.internal.emitters.view.FlowTitle;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.TypePageIndex;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Language;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.Service;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes the index for the site's search. It is a script and not JSON, since a page opened from
 * file:// cannot fetch. {@code search.js} describes its format.
 */
final class SearchIndex {
  private static final Set<String> TEMPLATES_NOT_INDEXED_BY_TITLE =
      Set.of("walkthrough", "package", "evidence", "payloads");

  private SearchIndex() {}

  static String of(PageContext site, List<SitePage> pages) {
    CodebaseIndex index = site.index();
    List<List<String>> entries = new ArrayList<>();
    for (SitePage page : pages) {
      boolean isIndexed =
          !page.group().isEmpty() || !TEMPLATES_NOT_INDEXED_BY_TITLE.contains(page.template());
      if (isIndexed && !page.template().equals("service")) {
        entries.add(
            List.of(
                page.title(),
                page.template().matches("domain|document|part") ? page.template() : "page",
                page.path(),
                ""));
      }
    }
    site.behaviour().services().forEach(service -> entries.add(serviceEntry(service)));
    AdditionSections.of(site)
        .forEach(
            addition ->
                entries.add(
                    List.of(
                        "Where to add " + addition.get("what"),
                        "guide",
                        OutputPaths.START + "#" + addition.get("anchor"),
                        "")));
    if (GlossaryPage.exists(site)) {
      GlossaryPage.anchors(site)
          .forEach(
              (term, anchor) ->
                  entries.add(
                      List.of(term.name(), "term", OutputPaths.GLOSSARY + "#" + anchor, "")));
    }
    Set<String> routes = new HashSet<>();
    for (Endpoint endpoint : site.behaviour().endpoints()) {
      String walkthrough = site.guide().walkthroughOf(endpoint.handler(), endpoint.route());
      routes.add(walkthrough);
      entries.add(
          List.of(
              endpoint.route(),
              "endpoint",
              walkthrough.isEmpty() ? OutputPaths.ENDPOINTS : walkthrough,
              about(index, endpoint.handler())));
    }
    for (Flow flow : site.guide().flows) {
      FlowTitle title = FlowTitle.of(index, flow);
      String path = OutputPaths.walkthrough(flow);
      if (!routes.contains(path)) {
        entries.add(List.of(flow.title(), "flow", path, about(index, flow.entry())));
      }
      if (!title.beneath().isEmpty()) {
        entries.add(List.of(title.words(), "flow", path, title.trigger()));
      }
    }
    site.behaviour()
        .entities()
        .forEach(
            entity ->
                entries.add(
                    List.of(entity.table(), "table", OutputPaths.table(entity.table()), "")));
    site.behaviour()
        .settings()
        .forEach(
            setting -> entries.add(List.of(setting.key(), "setting", OutputPaths.SETTINGS, "")));
    List<List<Object>> packagePages =
        index.typePages().pagesByPackage().values().stream()
            .flatMap(List::stream)
            .map(packagePage -> packageEntry(index, packagePage))
            .toList();
    try {
      var json = new ObjectMapper();
      return ("window.searchIndex = {entries: "
              + json.writeValueAsString(entries)
              + ",\nextensions: "
              + json.writeValueAsString(Language.allExtensions())
              + ",\nsheets: "
              + json.writeValueAsString(packagePages)
              + "};\n")
          .replace("<", "\\u003c");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> serviceEntry(Service service) {
    String context =
        Stream.concat(Stream.of(service.technology()), service.names().stream())
            .filter(word -> !word.isEmpty() && !word.equalsIgnoreCase(service.name()))
            .distinct()
            .collect(Collectors.joining(" · "));
    return List.of(
        service.name(),
        service.isOwn() ? "service" : ServicePhrases.kind(service),
        RunningSystem.address(service),
        context);
  }

  private static List<Object> packageEntry(CodebaseIndex index, TypePageIndex.PackagePage page) {
    List<List<Object>> types =
        page.types().stream()
            .flatMap(type -> index.typePages().withNested(type).stream())
            .map(type -> type(index, type))
            .toList();
    return List.of(page.packageName(), page.path(), types);
  }

  private static String about(CodebaseIndex index, String handler) {
    String summary = FlowNarration.summary(index, handler);
    return Ids.shortName(handler)
        + (Deprecation.of(index, handler) ? " (deprecated)" : "")
        + (summary.isEmpty() ? "" : " · " + summary);
  }

  private static List<Object> type(CodebaseIndex index, CodeType type) {
    String anchor = OutputPaths.anchorOf(index.linkTo(type));
    return List.of(
        type.name(),
        anchor.equals(type.name()) ? "" : anchor,
        (Deprecation.of(type) ? "deprecated " : "") + FactPhrases.role(type),
        index.users(type),
        TypePageIndex.visibleMembers(type).stream()
            .filter(member -> member.kind() == Member.Kind.METHOD)
            .map(Member::name)
            .distinct()
            .collect(Collectors.joining(" ")));
  }
}
