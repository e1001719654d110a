package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.ChangeView;
import dev.code2diagram.internal.emitters.view.Links;
import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.Difference;
import dev.code2diagram.internal.model.Prose;
import java.util.List;
import java.util.Optional;

/** In a snapshot: what changed since the one before. */
final class ChangesPage {
  private static final int MOST_OF_A_KIND = 200;

  private ChangesPage() {}

  static List<Page> pages(Materials site, Optional<Difference> since) {
    return since.stream()
        .map(
            difference ->
                Page.listed(
                    "Guide",
                    "What changed",
                    Links.CHANGES,
                    "changes",
                    () ->
                        new Data()
                            .with("from", difference.from())
                            .with("to", difference.to())
                            .with("summary", difference.summary())
                            .with("diagram", site.gallery().named(ChangeView.NAME, ""))
                            .withEach(
                                "kinds",
                                difference.byKind().entrySet(),
                                kind ->
                                    new Data()
                                        .with("anchor", Prose.plural(Prose.word(kind.getKey())))
                                        .with(
                                            "heading",
                                            Prose.capitalized(
                                                Prose.plural(Prose.word(kind.getKey()))))
                                        .withFirst(
                                            "changes",
                                            kind.getValue(),
                                            MOST_OF_A_KIND,
                                            change -> row(site, change)))))
        .toList();
  }

  private static Data row(Materials site, Change change) {
    boolean isType = change.kind() == Change.Kind.TYPE && change.verb() != Change.Verb.REMOVED;
    return Data.link(change.brief(), isType ? site.atlas().catalogue().linkTo(change.name()) : "")
        .with("verb", Prose.word(change.verb()))
        .with(
            "colour",
            switch (change.verb()) {
              case ADDED -> "green";
              case REMOVED -> "coral";
              case MOVED -> "violet";
              case CHANGED -> "amber";
            })
        .with("detail", Prose.capitalized(change.detail()))
        .withEach(
            "evidence",
            change.evidence(),
            found -> {
              Data place =
                  site.place(found.file(), found.line())
                      .with("what", found.what())
                      .with("gone", found.gone());
              // Source links lead to this commit, which no longer has it.
              return found.gone() ? place.with("source", "") : place;
            });
  }
}
