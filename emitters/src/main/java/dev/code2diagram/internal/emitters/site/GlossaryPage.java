package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.Glossary;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import java.util.List;

/** Builds the glossary page, which explains the terms that the code's type names use. */
final class GlossaryPage {
  /** With fewer terms than this, the page is left out. */
  private static final int FEWEST_TERMS = 3;

  private static final int MOST_RELATIVES = 4;

  private GlossaryPage() {}

  static List<SitePage> pages(PageContext site) {
    List<Glossary.Term> terms = Glossary.of(site.index());
    return terms.size() < FEWEST_TERMS
        ? List.of()
        : List.of(
            SitePage.inMenu(
                "Reference",
                "Glossary",
                OutputPaths.GLOSSARY,
                "glossary",
                () -> new TemplateData().withEach("terms", terms, term -> row(site, term))));
  }

  private static TemplateData row(PageContext site, Glossary.Term term) {
    return new TemplateData()
        .with("term", term.name())
        .with("anchor", "term-" + OutputPaths.anchor(term.type().name()))
        .with("meaning", term.meaning())
        .with("domain", TemplateData.of(site.index().domainOf(term.type())))
        .with("type", site.mention(term.type().id()))
        .withFirst("relatives", term.relatives(), MOST_RELATIVES, type -> site.mention(type.id()));
  }
}
