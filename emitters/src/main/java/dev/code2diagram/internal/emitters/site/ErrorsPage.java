package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.FlowTitle;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.ThrownException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Builds the page that lists each exception, the HTTP status that it becomes, and the methods that
 * throw it.
 */
final class ErrorsPage {
  private static final int MOST_ERRORS = 200;
  private static final int MOST_FLOWS = 3;
  private static final int MOST_PLACES = 6;

  private ErrorsPage() {}

  static List<SitePage> pages(PageContext site) {
    return site.behaviour().errors().isEmpty()
        ? List.of()
        : List.of(
            SitePage.inMenu("Reference", "Errors", OutputPaths.ERRORS, "errors", () -> data(site)));
  }

  private static TemplateData data(PageContext site) {
    List<ThrownException> errors =
        site.behaviour().errors().stream()
            .sorted(
                Comparator.comparing((ThrownException failure) -> failure.status() == 0)
                    .thenComparingInt(failure -> -failure.thrownAt().size()))
            .toList();
    Map<Evidence, List<Flow>> flowsByThrow = new HashMap<>();
    for (Flow flow : site.guide().flows) {
      for (Flow.Step step : flow.steps()) {
        if (step.kind() == Flow.Kind.THROW && step.note().isEmpty()) {
          var place = new Evidence(step.from(), step.file(), step.line());
          flowsByThrow.computeIfAbsent(place, key -> new ArrayList<>()).add(flow);
        }
      }
    }
    return new TemplateData()
        .withFirst("errors", errors, MOST_ERRORS, failure -> row(site, failure, flowsByThrow));
  }

  private static TemplateData row(
      PageContext site, ThrownException failure, Map<Evidence, List<Flow>> flowsByThrow) {
    record FlowLink(String title, String path) {}
    Set<String> titles = new HashSet<>();
    List<FlowLink> flows =
        failure.thrownAt().stream()
            .flatMap(at -> flowsByThrow.getOrDefault(at, List.of()).stream())
            .map(
                flow ->
                    new FlowLink(
                        FlowTitle.of(site.index(), flow).words(), OutputPaths.walkthrough(flow)))
            .filter(link -> titles.add(link.title()))
            .toList();
    Set<String> seen = new HashSet<>();
    List<Evidence> throwers =
        failure.thrownAt().stream().filter(at -> seen.add(at.member())).toList();
    return site.mention(failure.exception())
        .with("status", failure.status() == 0 ? "" : "" + failure.status())
        .withEach(
            "mapped",
            Stream.ofNullable(failure.mappedAt()).toList(),
            at -> site.place(at.file(), at.line()))
        .with(
            "about",
            TemplateData.prose(
                site.index()
                    .declared(failure.exception())
                    .map(type -> site.guide().descriptions.quote(type).text())
                    .orElse("")))
        .withFirst(
            "throwers",
            throwers,
            MOST_PLACES,
            at -> site.named(at.member()).with("at", site.place(at.file(), at.line())))
        .withFirst(
            "flows", flows, MOST_FLOWS, flow -> TemplateData.link(flow.title(), flow.path()));
  }
}
