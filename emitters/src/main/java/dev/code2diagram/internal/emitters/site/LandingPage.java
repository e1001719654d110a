package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.Atlas;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.emitters.view.Phrases;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.model.Role;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** The data of {@code index.html}. */
final class LandingPage {
  private static final int MOST_DIAGNOSTICS = 100;

  private LandingPage() {}

  static Data data(Atlas atlas, Gallery gallery) {
    Codebase codebase = atlas.codebase();
    List<Domain> domains = codebase.domains();
    List<CodeType> types =
        domains.stream().flatMap(domain -> atlas.typesOf(domain).stream()).toList();
    return new Data()
        .with("description", codebase.description())
        .with(
            "facts",
            Phrases.size(types)
                + (domains.size() == 1
                    ? "."
                    : ", grouped into " + domains.size() + " domains. Select one to go deeper."))
        .with("overview", gallery.named(Links.OVERVIEW, ""))
        .with("mindMap", gallery.named(Links.MIND_MAP, ""))
        .with(
            "domains",
            domains.stream()
                .map(
                    domain ->
                        Data.of(domain)
                            .with("size", Phrases.size(atlas.typesOf(domain)))
                            .with("about", domain.description())
                            .with("neighbours", Phrases.neighbours(atlas, domain)))
                .toList())
        .withList("matrix", matrix(atlas))
        .with("moduleDiagram", gallery.named(Links.MODULES, ""))
        .with("moduleCount", Prose.count(codebase.modules().size(), "module"))
        .withList(
            "modules",
            codebase.modules().size() == 1 && codebase.modules().get(0).libraries().isEmpty()
                ? List.of()
                : codebase.modules().stream().map(LandingPage::module).toList())
        .with("coverage", coverage(codebase));
  }

  /** No rows when no domain uses another. */
  private static List<Data> matrix(Atlas atlas) {
    List<Domain> domains = atlas.codebase().domains();
    BiFunction<Domain, Domain, Integer> count =
        (from, to) -> from.equals(to) ? 0 : atlas.uses(from, to).size();
    if (domains.stream()
        .allMatch(from -> domains.stream().allMatch(to -> count.apply(from, to) == 0))) {
      return List.of();
    }
    return domains.stream()
        .map(
            from ->
                Data.of(from)
                    .with(
                        "cells",
                        domains.stream()
                            .map(
                                to ->
                                    new Data()
                                        .with(
                                            "count",
                                            count.apply(from, to) == 0
                                                ? ""
                                                : Prose.number(count.apply(from, to)))
                                        .with("self", from.equals(to))
                                        .with("evidence", Links.page(from) + "#uses-" + to.id()))
                            .toList()))
        .toList();
  }

  private static Data module(BuildModule module) {
    return new Data()
        .with("id", module.id())
        .with("path", module.path())
        .with("role", module.role() == Role.PRODUCTION ? "" : Prose.word(module.role()))
        .with("dependsOn", String.join(", ", module.dependsOn()))
        .with(
            "libraries",
            module.libraries().stream()
                .map(library -> library.name().substring(library.name().indexOf(':') + 1))
                .distinct()
                .collect(Collectors.joining(", ")));
  }

  private static Data coverage(Codebase codebase) {
    Coverage coverage = codebase.coverage();
    List<Diagnostic> diagnostics = codebase.diagnostics();
    Map<Role, Long> outside =
        codebase.types().stream()
            .filter(type -> type.topLevel() && type.domain() == null)
            .collect(Collectors.groupingBy(CodeType::role, TreeMap::new, Collectors.counting()));
    return new Data()
        .with(
            "read",
            Prose.count(coverage.files(), "file")
                + " with "
                + Prose.count(coverage.lines(), "line"))
        .with("calls", coverage.calls().shares())
        .with(
            "outside",
            Prose.list(
                outside.entrySet().stream()
                    .map(role -> Prose.count(role.getValue(), Prose.word(role.getKey()) + " type"))
                    .toList()))
        .withList(
            "skipped",
            coverage.skipped().stream()
                .map(
                    skipped ->
                        new Data()
                            .with("amount", skipped.amount())
                            .with("reason", skipped.reason())
                            .with("example", skipped.examples().get(0)))
                .toList())
        .with(
            "diagnosticCount",
            Prose.count(diagnostics.size(), "diagnostic")
                + (diagnostics.size() > MOST_DIAGNOSTICS
                    ? ", of which the first " + MOST_DIAGNOSTICS + " are here"
                    : ""))
        .withList(
            "diagnostics",
            diagnostics.stream()
                .limit(MOST_DIAGNOSTICS)
                .map(
                    diagnostic ->
                        new Data()
                            .with("severity", Prose.word(diagnostic.severity()))
                            .with("place", diagnostic.place())
                            .with("message", diagnostic.message()))
                .toList());
  }
}
