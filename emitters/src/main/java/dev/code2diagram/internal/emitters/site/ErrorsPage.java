package dev.code2diagram.internal.emitters.site;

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

/** The error matrix: each exception, the status that it becomes, and the domains that throw it. */
final class ErrorsPage {
  private static final int MOST = 200;
  private static final int FLOWS = 3;
  private static final int PLACES = 8;

  private ErrorsPage() {}

  static List<SitePage> pages(PageContext site) {
    return site.behaviour().errors().isEmpty()
        ? List.of()
        : List.of(
            SitePage.listed("Reference", "Errors", OutputPaths.ERRORS, "errors", () -> data(site)));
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
    site.guide()
        .flows
        .forEach(
            flow ->
                flow.steps().stream()
                    .filter(step -> step.kind() == Flow.Kind.THROW && step.note().isEmpty())
                    .forEach(
                        step ->
                            flowsByThrow
                                .computeIfAbsent(
                                    new Evidence(step.from(), step.file(), step.line()),
                                    key -> new ArrayList<>())
                                .add(flow)));
    return new TemplateData()
        .with("hasStatus", errors.get(0).status() > 0)
        .withEach("domains", domains, TemplateData::of)
        .withFirst(
            "errors",
            errors,
            MOST,
            failure ->
                site.mention(failure.exception())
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
                          return TemplateData.of(domain)
                              .with("count", count == 0 ? "" : English.number(count));
                        })
                    .with(
                        "thrown",
                        new TemplateData()
                            .withFirst(
                                "places",
                                failure.thrownAt(),
                                PLACES,
                                at -> site.place(at.file(), at.line()))
                            .with("size", English.count(failure.thrownAt().size(), "place")))
                    .withFirst(
                        "flows",
                        failure.thrownAt().stream()
                            .flatMap(at -> flowsByThrow.getOrDefault(at, List.of()).stream())
                            .map(flow -> List.of(flow.title(), OutputPaths.walkthrough(flow)))
                            .distinct()
                            .toList(),
                        FLOWS,
                        flow -> TemplateData.link(flow.get(0), flow.get(1))));
  }

  private static long thrownIn(PageContext site, ThrownException failure, Domain domain) {
    return failure.thrownAt().stream()
        .filter(place -> site.guide().isIn(domain, place.member()))
        .count();
  }
}
