package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.CycleView;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.emitters.view.Phrases;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Cycle;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Prose;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The data of {@code cycles.html}: each cycle with the dependencies that would break it. */
final class CyclesPage {
  private static final int MOST_CYCLES = 40;
  private static final int MOST_CUTS = 25;
  private static final int MOST_EXAMPLES = 3;

  private CyclesPage() {}

  static List<Page> pages(Materials site) {
    return site.codebase().cycles().isEmpty()
        ? List.of()
        : List.of(
            Page.listed("Structure", "Cycles", Links.CYCLES_PAGE, "cycles", () -> data(site)));
  }

  private static Data data(Materials site) {
    Codebase codebase = site.codebase();
    Map<String, Cycle> drawn = CycleView.drawn(codebase);
    return new Data()
        .with(
            "note",
            codebase.cycles().size() > MOST_CYCLES
                ? "These are the first "
                    + MOST_CYCLES
                    + " of "
                    + codebase.cycles().size()
                    + "; model.json has all."
                : "")
        .with(
            "cycles",
            codebase.cycles().stream()
                .limit(MOST_CYCLES)
                .map(
                    cycle ->
                        cycle(cycle, site)
                            .with(
                                "diagram",
                                site.gallery()
                                    .where(diagram -> cycle.equals(drawn.get(diagram.name())), "")))
                .toList());
  }

  private static Data cycle(Cycle cycle, Materials site) {
    UnaryOperator<String> name = member -> Phrases.member(site.codebase(), cycle, member);
    return new Data()
        .with(
            "heading",
            Prose.count(cycle.members().size(), Prose.word(cycle.level()))
                + ": "
                + Prose.list(
                    cycle.members().stream().map(name).toList(),
                    cycle.level() == Cycle.Level.DOMAIN ? Domain.MOST : 2))
        .with("cost", Prose.count(cycle.cost(), "dependency"))
        .withFirst(
            "cuts",
            cycle.cuts(),
            MOST_CUTS,
            cut ->
                new Data()
                    .with("from", name.apply(cut.from()))
                    .with("to", name.apply(cut.to()))
                    .with("count", Prose.number(cut.count()))
                    .with(
                        "others",
                        cut.count() > MOST_EXAMPLES
                            ? Prose.number((long) cut.count() - MOST_EXAMPLES)
                            : "")
                    .withFirst(
                        "examples",
                        cut.examples(),
                        MOST_EXAMPLES,
                        example ->
                            new Data()
                                .with("user", site.mention(example.from()))
                                .with("used", site.mention(example.to()))
                                .with("at", site.place(example.file(), example.line()))));
  }
}
