package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.Glossary;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Entity;
import dev.code2diagram.internal.support.Words;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Builds the glossary page, which quotes the authors' definitions of their terms. */
final class GlossaryPage {
  /** With fewer terms than this, the page is left out. "Start here" still shows them. */
  private static final int FEWEST_TERMS = 3;

  private static final int MOST_TYPES = 3;
  private static final int MOST_RELATED = 5;

  private GlossaryPage() {}

  static boolean exists(PageContext site) {
    return site.guide().glossary.terms().size() >= FEWEST_TERMS;
  }

  static List<SitePage> pages(PageContext site) {
    return exists(site)
        ? List.of(
            SitePage.inMenu(
                "Reference", "Glossary", OutputPaths.GLOSSARY, "glossary", () -> data(site)))
        : List.of();
  }

  /** Returns the terms in alphabetical order, each with its anchor on the page. */
  static Map<Glossary.Term, String> anchors(PageContext site) {
    Set<String> taken = new HashSet<>();
    Map<Glossary.Term, String> anchors = new LinkedHashMap<>();
    site.guide().glossary.terms().stream()
        .sorted(Comparator.comparing(Glossary.Term::name, String.CASE_INSENSITIVE_ORDER))
        .forEach(
            term ->
                anchors.put(
                    term,
                    Words.unique(
                        "term-" + OutputPaths.anchor(term.name().replace(" ", "")), taken)));
    return anchors;
  }

  private static TemplateData data(PageContext site) {
    return new TemplateData()
        .withEach(
            "terms",
            anchors(site).entrySet(),
            term -> row(site, term.getKey()).with("anchor", term.getValue()));
  }

  /** Returns one row for the template terms.mustache. */
  static TemplateData row(PageContext site, Glossary.Term term) {
    Set<String> ids = term.types().stream().map(CodeType::id).collect(Collectors.toSet());
    String data =
        term.meaning().isEmpty() && !term.types().isEmpty()
            ? site.guide().descriptions.data(term.types().get(0))
            : term.table().map(site.guide().descriptions::data).orElse("");
    return TemplateData.prose(term.meaning())
        .with("term", term.name())
        .with("data", TemplateData.prose(data))
        .with("anchor", "")
        .with("isFromDocument", term.isFromDocument())
        .with("from", site.document(term.file(), term.line(), term.name()))
        .withFirst(
            "types",
            term.types(),
            MOST_TYPES,
            type ->
                site.mention(type.id())
                    .with(
                        "where", term.types().size() > 1 ? site.index().domainOf(type).name() : ""))
        .withEach(
            "tables",
            site.behaviour().entities().stream()
                .filter(
                    entity ->
                        entity.type() == null
                            ? term.table().filter(entity::equals).isPresent()
                            : ids.contains(entity.type()))
                .map(Entity::table)
                .distinct()
                .toList(),
            table -> TemplateData.link(table, OutputPaths.table(table)))
        .withFirst(
            "related",
            data.isEmpty() ? relatedTables(site, ids) : List.of(),
            MOST_RELATED,
            table -> TemplateData.link(table, OutputPaths.table(table)));
  }

  /** Returns the tables to which those of these types are related. */
  private static List<String> relatedTables(PageContext site, Set<String> typeIds) {
    return site.behaviour().entities().stream()
        .filter(entity -> entity.type() != null && typeIds.contains(entity.type()))
        .flatMap(entity -> entity.relations().stream())
        .map(Entity.Relation::to)
        .distinct()
        .toList();
  }
}
