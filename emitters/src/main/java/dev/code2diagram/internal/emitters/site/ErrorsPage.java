package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.FlowTitle;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.ThrownException;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Builds the page that lists each exception, the HTTP status that it becomes, and the domains that
 * throw it.
 */
final class ErrorsPage {
  private static final int MOST_ERRORS = 200;
  private static final int MOST_FLOWS = 3;
  private static final int MOST_PLACES = 8;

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
    List<Domain> domains =
        site.codebase().domains().stream()
            .filter(
                domain -> errors.stream().anyMatch(failure -> thrownIn(site, failure, domain) > 0))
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
        .with("hasStatus", errors.get(0).status() > 0)
        .withEach("domains", domains, TemplateData::of)
        .withFirst(
            "errors", errors, MOST_ERRORS, failure -> row(site, failure, domains, flowsByThrow));
  }

  private static TemplateData row(
      PageContext site,
      ThrownException failure,
      List<Domain> domains,
      Map<Evidence, List<Flow>> flowsByThrow) {
    record FlowLink(String title, String path) {}
    List<FlowLink> flows =
        failure.thrownAt().stream()
            .flatMap(at -> flowsByThrow.getOrDefault(at, List.of()).stream())
            .map(
                flow ->
                    new FlowLink(
                        FlowTitle.of(site.index(), flow).words(), OutputPaths.walkthrough(flow)))
            .distinct()
            .toList();
    TemplateData thrown =
        new TemplateData()
            .withFirst(
                "places", failure.thrownAt(), MOST_PLACES, at -> site.place(at.file(), at.line()))
            .with("size", English.count(failure.thrownAt().size(), "place"));
    return site.mention(failure.exception())
        .with("status", failure.status() == 0 ? "" : "" + failure.status())
        .withEach(
            "mapped",
            Stream.ofNullable(failure.mappedAt()).toList(),
            at -> site.place(at.file(), at.line()))
        .withEach(
            "cells",
            domains,
            domain -> {
              long count = thrownIn(site, failure, domain);
              return TemplateData.of(domain).with("count", count == 0 ? "" : English.number(count));
            })
        .with("thrown", thrown)
        .withFirst(
            "flows", flows, MOST_FLOWS, flow -> TemplateData.link(flow.title(), flow.path()));
  }

  private static long thrownIn(PageContext site, ThrownException failure, Domain domain) {
    return failure.thrownAt().stream()
        .filter(place -> site.guide().isIn(domain, place.member()))
        .count();
  }
}
