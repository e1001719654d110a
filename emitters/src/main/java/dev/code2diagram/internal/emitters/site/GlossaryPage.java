package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.Glossary;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import java.util.List;

/** The code's own vocabulary. */
final class GlossaryPage {
  /** Fewer are no glossary. */
  private static final int LEAST = 3;

  private static final int RELATIVES = 4;

  private GlossaryPage() {}

  static List<SitePage> pages(PageContext site) {
    List<Glossary.Term> terms = Glossary.of(site.atlas());
    return terms.size() < LEAST
        ? List.of()
        : List.of(
            SitePage.listed(
                "Reference",
                "Glossary",
                OutputPaths.GLOSSARY,
                "glossary",
                () ->
                    new TemplateData()
                        .withEach(
                            "terms",
                            terms,
                            term ->
                                new TemplateData()
                                    .with("term", term.name())
                                    .with(
                                        "anchor", "term-" + OutputPaths.anchor(term.type().name()))
                                    .with("meaning", term.meaning())
                                    .with(
                                        "domain",
                                        TemplateData.of(site.atlas().domainOf(term.type())))
                                    .with("type", site.mention(term.type().id()))
                                    .withFirst(
                                        "relatives",
                                        term.relatives(),
                                        RELATIVES,
                                        type -> site.mention(type.id())))));
  }
}
