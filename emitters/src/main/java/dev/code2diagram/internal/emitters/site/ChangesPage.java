package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.view.ChangeView;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.CodebaseDiff;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.Optional;

/** In a snapshot: what changed since the one before. */
final class ChangesPage {
  private static final int MOST_OF_A_KIND = 200;

  private ChangesPage() {}

  static List<SitePage> pages(PageContext site, Optional<CodebaseDiff> since) {
    return since.stream()
        .map(
            difference ->
                SitePage.listed(
                    "Guide",
                    "What changed",
                    OutputPaths.CHANGES,
                    "changes",
                    () ->
                        new TemplateData()
                            .with("from", difference.from())
                            .with("to", difference.to())
                            .with("summary", difference.summary())
                            .with("diagram", site.gallery().named(ChangeView.NAME, ""))
                            .withEach(
                                "kinds",
                                difference.byKind().entrySet(),
                                kind ->
                                    new TemplateData()
                                        .with("anchor", English.plural(English.word(kind.getKey())))
                                        .with(
                                            "heading",
                                            English.capitalized(
                                                English.plural(English.word(kind.getKey()))))
                                        .withFirst(
                                            "changes",
                                            kind.getValue(),
                                            MOST_OF_A_KIND,
                                            change -> row(site, change)))))
        .toList();
  }

  private static TemplateData row(PageContext site, Change change) {
    boolean isType = change.kind() == Change.Kind.TYPE && change.verb() != Change.Verb.REMOVED;
    return TemplateData.link(
            change.brief(), isType ? site.atlas().catalogue().linkTo(change.name()) : "")
        .with("verb", English.word(change.verb()))
        .with(
            "colour",
            switch (change.verb()) {
              case ADDED -> "green";
              case REMOVED -> "coral";
              case MOVED -> "violet";
              case CHANGED -> "amber";
            })
        .with("detail", English.capitalized(change.detail()))
        .withEach(
            "evidence",
            change.evidence(),
            found -> {
              TemplateData place =
                  site.place(found.file(), found.line())
                      .with("what", found.what())
                      .with("gone", found.gone());
              // Source links lead to this commit, which no longer has it.
              return found.gone() ? place.with("source", "") : place;
            });
  }
}
