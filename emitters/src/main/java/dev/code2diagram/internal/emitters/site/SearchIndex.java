package dev.code2diagram.internal.emitters.site;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.code2diagram.internal.emitters.site.guide.FlowNarration;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.FactPhrases;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.TypePageIndex;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.Member;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What search looks through, as a script, since a page on file:// cannot fetch. {@code search.js}
 * describes the form.
 */
final class SearchIndex {
  private static final Set<String> LISTED_OTHERWISE =
      Set.of("walkthrough", "package", "evidence", "payloads");

  private SearchIndex() {}

  static String of(PageContext site, List<SitePage> pages) {
    CodebaseIndex atlas = site.atlas();
    List<List<String>> entries = new ArrayList<>();
    for (SitePage page : pages) {
      if (!page.group().isEmpty() || !LISTED_OTHERWISE.contains(page.template())) {
        entries.add(
            List.of(
                page.title(),
                page.template().matches("domain|document|part") ? page.template() : "page",
                page.path(),
                ""));
      }
    }
    StartPage.additions(site)
        .forEach(
            addition ->
                entries.add(
                    List.of(
                        "Where to add " + addition.get("what"),
                        "guide",
                        OutputPaths.START + "#" + addition.get("anchor"),
                        "")));
    Set<String> routes = new HashSet<>();
    for (Endpoint endpoint : site.behaviour().endpoints()) {
      String walkthrough = site.guide().walkthroughOf(endpoint.handler(), endpoint.route());
      routes.add(walkthrough);
      entries.add(
          List.of(
              endpoint.route(),
              "endpoint",
              walkthrough.isEmpty() ? OutputPaths.ENDPOINTS : walkthrough,
              about(atlas, endpoint.handler())));
    }
    site.guide().flows.stream()
        .filter(flow -> !routes.contains(OutputPaths.walkthrough(flow)))
        .forEach(
            flow ->
                entries.add(
                    List.of(
                        flow.title(),
                        "flow",
                        OutputPaths.walkthrough(flow),
                        about(atlas, flow.entry()))));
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
    List<List<Object>> sheets =
        atlas.catalogue().pagesByPackage().values().stream()
            .flatMap(List::stream)
            .map(
                sheet ->
                    List.<Object>of(
                        sheet.packageName(),
                        sheet.path(),
                        sheet.types().stream()
                            .flatMap(type -> atlas.catalogue().withNested(type).stream())
                            .map(type -> type(atlas, type))
                            .toList()))
            .toList();
    try {
      var json = new ObjectMapper();
      return ("window.searchIndex = {entries: "
              + json.writeValueAsString(entries)
              + ",\nsheets: "
              + json.writeValueAsString(sheets)
              + "};\n")
          .replace("<", "\\u003c");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String about(CodebaseIndex atlas, String handler) {
    String summary = FlowNarration.summary(atlas, handler);
    return Ids.brief(handler) + (summary.isEmpty() ? "" : " · " + summary);
  }

  private static List<Object> type(CodebaseIndex atlas, CodeType type) {
    String anchor = OutputPaths.anchorOf(atlas.linkTo(type));
    return List.of(
        type.name(),
        anchor.equals(type.name()) ? "" : anchor,
        FactPhrases.role(type),
        atlas.users(type),
        TypePageIndex.visibleMembers(type).stream()
            .filter(member -> member.kind() == Member.Kind.METHOD)
            .map(Member::name)
            .distinct()
            .collect(Collectors.joining(" ")));
  }
}
