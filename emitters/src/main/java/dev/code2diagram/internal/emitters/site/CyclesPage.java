package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.Atlas;
import dev.code2diagram.internal.emitters.view.CycleView;
import dev.code2diagram.internal.emitters.view.Phrases;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Cycle;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Ids;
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

  static Data data(Atlas atlas, Gallery gallery) {
    Codebase codebase = atlas.codebase();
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
                        cycle(cycle, codebase, gallery)
                            .with(
                                "diagram",
                                gallery.where(
                                    diagram -> cycle.equals(drawn.get(diagram.name())), "")))
                .toList());
  }

  private static Data cycle(Cycle cycle, Codebase codebase, Gallery gallery) {
    UnaryOperator<String> name = member -> Phrases.member(codebase, cycle, member);
    return new Data()
        .with(
            "heading",
            Prose.count(cycle.members().size(), Prose.word(cycle.level()))
                + ": "
                + Prose.list(
                    cycle.members().stream().map(name).toList(),
                    cycle.level() == Cycle.Level.DOMAIN ? Domain.MOST : 2))
        .with(
            "cost",
            "Without "
                + Prose.count(cycle.cost(), "dependency")
                + " between types, no cycle remains."
                + (cycle.cuts().size() > MOST_CUTS
                    ? " These are the lightest "
                        + MOST_CUTS
                        + " of "
                        + cycle.cuts().size()
                        + " cuts; model.json has all."
                    : ""))
        .with(
            "cuts",
            cycle.cuts().stream()
                .limit(MOST_CUTS)
                .map(
                    cut ->
                        new Data()
                            .with("from", name.apply(cut.from()))
                            .with("to", name.apply(cut.to()))
                            .with("count", Prose.number(cut.count()))
                            .with(
                                "others",
                                cut.count() > MOST_EXAMPLES
                                    ? "and "
                                        + Prose.number((long) cut.count() - MOST_EXAMPLES)
                                        + " more"
                                    : "")
                            .with(
                                "examples",
                                cut.examples().stream()
                                    .limit(MOST_EXAMPLES)
                                    .map(
                                        example ->
                                            new Data()
                                                .with(
                                                    "pair",
                                                    Ids.simpleOwner(example.from())
                                                        + " → "
                                                        + Ids.simpleOwner(example.to()))
                                                .with(
                                                    "places",
                                                    List.of(
                                                        gallery.place(
                                                            example.file(), example.line()))))
                                    .toList()))
                .toList());
  }
}
