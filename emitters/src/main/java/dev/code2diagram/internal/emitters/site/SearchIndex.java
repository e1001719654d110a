package dev.code2diagram.internal.emitters.site;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.code2diagram.internal.emitters.guide.Narration;
import dev.code2diagram.internal.emitters.view.Atlas;
import dev.code2diagram.internal.emitters.view.Catalogue;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.emitters.view.Phrases;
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

  static String of(Materials site, List<Page> pages) {
    Atlas atlas = site.atlas();
    List<List<String>> entries = new ArrayList<>();
    for (Page page : pages) {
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
                        Links.START + "#" + addition.get("anchor"),
                        "")));
    Set<String> routes = new HashSet<>();
    for (Endpoint endpoint : site.behaviour().endpoints()) {
      String walkthrough = site.guide().walkthroughOf(endpoint.handler(), endpoint.route());
      routes.add(walkthrough);
      entries.add(
          List.of(
              endpoint.route(),
              "endpoint",
              walkthrough.isEmpty() ? Links.ENDPOINTS : walkthrough,
              about(atlas, endpoint.handler())));
    }
    site.guide().flows.stream()
        .filter(flow -> !routes.contains(Links.walkthrough(flow)))
        .forEach(
            flow ->
                entries.add(
                    List.of(
                        flow.title(),
                        "flow",
                        Links.walkthrough(flow),
                        about(atlas, flow.entry()))));
    site.behaviour()
        .entities()
        .forEach(
            entity ->
                entries.add(List.of(entity.table(), "table", Links.table(entity.table()), "")));
    site.behaviour()
        .settings()
        .forEach(setting -> entries.add(List.of(setting.key(), "setting", Links.SETTINGS, "")));
    List<List<Object>> sheets =
        atlas.catalogue().sheets().values().stream()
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

  private static String about(Atlas atlas, String handler) {
    String summary = Narration.summary(atlas, handler);
    return Ids.brief(handler) + (summary.isEmpty() ? "" : " · " + summary);
  }

  private static List<Object> type(Atlas atlas, CodeType type) {
    String anchor = Links.anchorOf(atlas.linkTo(type));
    return List.of(
        type.name(),
        anchor.equals(type.name()) ? "" : anchor,
        Phrases.job(type),
        atlas.users(type),
        Catalogue.offered(type).stream()
            .filter(member -> member.kind() == Member.Kind.METHOD)
            .map(Member::name)
            .distinct()
            .collect(Collectors.joining(" ")));
  }
}
