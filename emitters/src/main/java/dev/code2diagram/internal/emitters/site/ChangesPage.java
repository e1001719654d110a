package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.ChangePhrases;
import dev.code2diagram.internal.emitters.view.ChangeView;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.emitters.view.SystemChangeView;
import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.CodebaseDiff;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.Optional;

/** Builds the page of a snapshot that lists what changed since the previous snapshot. */
final class ChangesPage {
  private static final int MOST_CHANGES_PER_KIND = 200;

  private ChangesPage() {}

  static List<SitePage> pages(PageContext site, Optional<CodebaseDiff> since) {
    return since.stream()
        .map(
            difference ->
                SitePage.inMenu(
                    "Guide",
                    "What changed",
                    OutputPaths.CHANGES,
                    "changes",
                    () -> data(site, difference)))
        .toList();
  }

  private static TemplateData data(PageContext site, CodebaseDiff difference) {
    return new TemplateData()
        .with("from", difference.from())
        .with("to", difference.to())
        .with("summary", ChangePhrases.summary(difference))
        .withEach("notes", difference.notes(), note -> new TemplateData().with("note", note))
        .with("systemDiagram", site.gallery().named(SystemChangeView.NAME, ""))
        .with("diagram", site.gallery().named(ChangeView.NAME, ""))
        .withEach(
            "kinds",
            difference.byKind().entrySet(),
            kind -> section(site, kind.getKey(), kind.getValue()));
  }

  private static TemplateData section(PageContext site, Change.Kind kind, List<Change> changes) {
    String plural = English.plural(kind.noun());
    return new TemplateData()
        .with("anchor", plural.replace(' ', '-'))
        .with("heading", English.capitalized(plural))
        .withFirst("changes", changes, MOST_CHANGES_PER_KIND, change -> row(site, change));
  }

  private static TemplateData row(PageContext site, Change change) {
    boolean isType = change.kind() == Change.Kind.TYPE && change.verb() != Change.Verb.REMOVED;
    return TemplateData.link(
            change.shortName(), isType ? site.index().typePages().linkTo(change.name()) : "")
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
              // Source links point at the current commit, in which removed code does not exist.
              return found.gone() ? place.with("source", "") : place;
            });
  }
}
