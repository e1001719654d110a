package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Builds the page that says which files were skipped and which calls were not resolved, and why.
 */
final class CoveragePage {
  private static final int MOST_DIAGNOSTICS = 300;

  private CoveragePage() {}

  static List<SitePage> pages(PageContext site) {
    return List.of(
        SitePage.inMenu("Project", "Coverage", OutputPaths.COVERAGE, "coverage", () -> data(site)));
  }

  private static TemplateData data(PageContext site) {
    Codebase codebase = site.codebase();
    Coverage coverage = codebase.coverage();
    Coverage.Calls calls = coverage.calls();
    long all = calls.resolved() + calls.intoLibraries() + calls.unknown();
    Function<Long, TemplateData> share =
        count ->
            new TemplateData()
                .with("count", English.number(count))
                .with("share", share(count, all));
    Map<SourceRole, Long> outside =
        codebase.types().stream()
            .filter(type -> type.topLevel() && type.domain() == null)
            .collect(Collectors.groupingBy(CodeType::role, TreeMap::new, Collectors.counting()));
    List<String> outsideCounts = new ArrayList<>();
    outside.forEach(
        (role, count) -> outsideCounts.add(English.count(count, English.word(role) + " type")));
    long cut = site.behaviour().flows().stream().filter(Flow::truncated).count();
    return new TemplateData()
        .with(
            "read",
            English.count(coverage.files(), "file")
                + " with "
                + English.count(coverage.lines(), "line"))
        .with("calls", all == 0 ? "" : English.count(all, "method call"))
        .with("resolved", share.apply(calls.resolved()))
        .with("intoLibraries", share.apply(calls.intoLibraries()))
        .with("unknown", share.apply(calls.unknown()))
        .with("cutFlows", cut == 0 ? "" : English.count(cut, "flow"))
        .with("outside", English.list(outsideCounts))
        .withEach("grouping", codebase.domains(), CoveragePage::grouping)
        .withEach(
            "skipped",
            coverage.skipped(),
            skipped ->
                new TemplateData()
                    .with("amount", skipped.amount())
                    .with("reason", English.capitalized(skipped.reason()))
                    .with("example", skipped.examples().get(0)))
        .withEach(
            "unshown",
            site.documents().leftOut().entrySet().stream()
                .collect(
                    Collectors.groupingBy(
                        Map.Entry::getValue,
                        TreeMap::new,
                        Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
                .entrySet(),
            files ->
                new TemplateData()
                    .with("amount", English.count(files.getValue().size(), "file"))
                    .with("reason", English.capitalized(files.getKey()))
                    .with("example", files.getValue().get(0)))
        .withFirst(
            "diagnostics",
            codebase.diagnostics().stream()
                .filter(diagnostic -> diagnostic.severity() != Diagnostic.Severity.INFO)
                .filter(diagnostic -> diagnostic.missing() == null)
                .toList(),
            MOST_DIAGNOSTICS,
            diagnostic ->
                new TemplateData()
                    .with("severity", English.word(diagnostic.severity()))
                    .with("at", site.place(diagnostic.file(), diagnostic.line()))
                    .with("message", English.capitalized(diagnostic.message())))
        .withList("incomplete", IncompleteLists.sections(site))
        .withList("notes", CoverageNotes.sections(site))
        .withAnyOf("hasGaps", "skipped", "unshown");
  }

  /** Formats a share as a percentage, without rounding up to 100% or down to 0%. */
  private static String share(long count, long all) {
    return English.percent(
        count == 0 || count == all
            ? Math.signum((double) count)
            : Math.max(0.01, Math.min(0.99, (double) count / all)));
  }

  /** Returns a domain with the reason why each of its parts is in it. */
  private static TemplateData grouping(Domain domain) {
    return TemplateData.of(domain)
        .withEach(
            "parts",
            domain.parts(),
            part ->
                new TemplateData()
                    .with("part", part.name())
                    .with("types", English.number(part.types()))
                    .with("reason", part.reason()));
  }
}
