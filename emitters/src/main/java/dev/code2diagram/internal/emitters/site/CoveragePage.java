package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Coverage;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.Prose;
import dev.code2diagram.internal.model.Role;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What was skipped or not resolved, and why. */
final class CoveragePage {
  private static final int MOST_DIAGNOSTICS = 300;

  private CoveragePage() {}

  static List<Page> pages(Materials site) {
    return List.of(
        Page.listed("Project", "Coverage", Links.COVERAGE, "coverage", () -> data(site)));
  }

  private static Data data(Materials site) {
    Codebase codebase = site.codebase();
    Coverage coverage = codebase.coverage();
    Coverage.Calls calls = coverage.calls();
    long all = calls.resolved() + calls.intoLibraries() + calls.unknown();
    Function<Long, Data> share =
        count -> new Data().with("count", Prose.number(count)).with("share", share(count, all));
    Map<Role, Long> outside =
        codebase.types().stream()
            .filter(type -> type.topLevel() && type.domain() == null)
            .collect(Collectors.groupingBy(CodeType::role, TreeMap::new, Collectors.counting()));
    long cut = site.behaviour().flows().stream().filter(Flow::truncated).count();
    return new Data()
        .with(
            "read",
            Prose.count(coverage.files(), "file")
                + " with "
                + Prose.count(coverage.lines(), "line"))
        .with("calls", all == 0 ? "" : Prose.count(all, "method call"))
        .with("resolved", share.apply(calls.resolved()))
        .with("intoLibraries", share.apply(calls.intoLibraries()))
        .with("unknown", share.apply(calls.unknown()))
        .with("cutFlows", cut == 0 ? "" : Prose.count(cut, "flow"))
        .with(
            "outside",
            Prose.list(
                outside.entrySet().stream()
                    .map(role -> Prose.count(role.getValue(), Prose.word(role.getKey()) + " type"))
                    .toList()))
        .withEach(
            "skipped",
            coverage.skipped(),
            skipped ->
                new Data()
                    .with("amount", skipped.amount())
                    .with("reason", Prose.capitalized(skipped.reason()))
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
                new Data()
                    .with("amount", Prose.count(files.getValue().size(), "file"))
                    .with("reason", Prose.capitalized(files.getKey()))
                    .with("example", files.getValue().get(0)))
        .withFirst(
            "diagnostics",
            codebase.diagnostics(),
            MOST_DIAGNOSTICS,
            diagnostic ->
                new Data()
                    .with("severity", Prose.word(diagnostic.severity()))
                    .with("at", site.place(diagnostic.file(), diagnostic.line()))
                    .with("message", Prose.capitalized(diagnostic.message())))
        .withAnyOf("hasGaps", "skipped", "unshown");
  }

  /** Only all is 100%, and only none 0%. */
  private static String share(long count, long all) {
    return Prose.percent(
        count == 0 || count == all
            ? Math.signum((double) count)
            : Math.max(0.01, Math.min(0.99, (double) count / all)));
  }
}
