package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.guide.Glossary;
import dev.code2diagram.internal.emitters.view.Links;
import java.util.List;

/** The code's own vocabulary. */
final class GlossaryPage {
  /** Fewer are no glossary. */
  private static final int LEAST = 3;

  private static final int RELATIVES = 4;

  private GlossaryPage() {}

  static List<Page> pages(Materials site) {
    List<Glossary.Term> terms = Glossary.of(site.atlas());
    return terms.size() < LEAST
        ? List.of()
        : List.of(
            Page.listed(
                "Reference",
                "Glossary",
                Links.GLOSSARY,
                "glossary",
                () ->
                    new Data()
                        .withEach(
                            "terms",
                            terms,
                            term ->
                                new Data()
                                    .with("term", term.name())
                                    .with("anchor", "term-" + Links.anchor(term.type().name()))
                                    .with("meaning", term.meaning())
                                    .with("domain", Data.of(site.atlas().domainOf(term.type())))
                                    .with("type", site.mention(term.type().id()))
                                    .withFirst(
                                        "relatives",
                                        term.relatives(),
                                        RELATIVES,
                                        type -> site.mention(type.id())))));
  }
}
