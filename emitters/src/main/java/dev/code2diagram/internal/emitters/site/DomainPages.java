package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.OnboardingGuide;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.DomainSection;
import dev.code2diagram.internal.emitters.view.FactPhrases;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.TypeUsage;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.List;

/** A page for each domain, and for each of its parts that has a diagram. */
final class DomainPages {
  private static final int KEY_TYPES = 8;
  private static final int EXAMPLES = 4;
  private static final int FLOWS = 6;
  private static final int ROWS = 25;
  private static final int PACKAGES = 400;

  private DomainPages() {}

  static List<SitePage> pages(PageContext site) {
    List<SitePage> pages = new ArrayList<>();
    for (Domain domain : site.codebase().domains()) {
      List<DomainSection> areas = site.atlas().sectionsOf(domain);
      pages.add(
          SitePage.listed(
                  "Domains",
                  domain.name(),
                  OutputPaths.page(domain),
                  "domain",
                  () -> domain(site, domain, areas.get(0)))
              .in(domain));
      areas.stream()
          .skip(1)
          .forEach(
              area ->
                  pages.add(
                      SitePage.below(
                              OutputPaths.page(domain),
                              area.title,
                              area.page(),
                              "part",
                              () -> part(site, area))
                          .in(domain)));
    }
    return pages;
  }

  private static TemplateData domain(PageContext site, Domain domain, DomainSection area) {
    CodebaseIndex atlas = site.atlas();
    OnboardingGuide guide = site.guide();
    Behaviour behaviour = site.behaviour();
    List<CodeType> types = atlas.typesOf(domain);
    List<Endpoint> endpoints =
        behaviour.endpoints().stream()
            .filter(endpoint -> guide.isIn(domain, endpoint.handler()))
            .toList();
    List<Domain> users = guide.neighbours(domain, other -> atlas.uses(other, domain));
    List<Domain> used = guide.neighbours(domain, other -> atlas.uses(domain, other));
    String reliance = guide.needsOf(domain);
    return inside(site, area, TemplateData.of(domain))
        .with("about", domain.description())
        .with("neighbours", FactPhrases.neighbours(atlas, domain))
        .with("classes", site.gallery().named(OutputPaths.classDiagram(domain), "../"))
        .withFirst("keyTypes", types, KEY_TYPES, site::keyType)
        .with("offersAny", !endpoints.isEmpty() || !users.isEmpty())
        .withFirst("endpoints", endpoints, ROWS, endpoint -> EndpointsPage.row(site, endpoint))
        .withEach("offers", users, other -> neighbour(site, other, other, domain))
        .with("needsAny", !used.isEmpty() || !reliance.isEmpty())
        .withEach("needs", used, other -> neighbour(site, other, domain, other))
        .with("reliance", reliance)
        .withFirst("flows", guide.flowsOf(domain), FLOWS, site::flow)
        .withFirst("tables", guide.entitiesOf(domain), ROWS, entity -> DataPage.row(site, entity))
        .withList(
            "dataDiagrams",
            site
                .gallery()
                .where(diagram -> OnboardingGuide.isAbout(diagram, domain), "../")
                .stream()
                .limit(2)
                .toList())
        .withFirst(
            "errors",
            behaviour.errors().stream()
                .filter(
                    failure ->
                        (failure.status() > 0 || atlas.declared(failure.exception()).isPresent())
                            && isUsedIn(site, domain, failure.thrownAt()))
                .toList(),
            ROWS,
            failure ->
                site.mention(failure.exception())
                    .with("status", failure.status() == 0 ? "" : "" + failure.status()))
        .withFirst(
            "settings",
            behaviour.settings().stream()
                .filter(setting -> isUsedIn(site, domain, setting.readAt()))
                .toList(),
            ROWS,
            setting -> TemplateData.link(setting.key(), OutputPaths.SETTINGS))
        .withEach(
            "parts",
            domain.parts(),
            part ->
                new TemplateData()
                    .with("name", part.name())
                    .with("types", English.number(part.types()))
                    .with("reason", part.reason()))
        .with("hasBodies", EndpointsPage.haveBodies(endpoints))
        .withAnyOf("hasData", "tables", "dataDiagrams")
        .withAnyOf("hasReference", "errors", "settings");
  }

  private static boolean isUsedIn(PageContext site, Domain domain, List<Evidence> places) {
    return places.stream().anyMatch(place -> site.guide().isIn(domain, place.member()));
  }

  /** With the types that are used most, each with one place that uses it. */
  private static TemplateData neighbour(PageContext site, Domain other, Domain from, Domain to) {
    List<TypeUsage> uses = site.atlas().uses(from, to);
    return TemplateData.of(other)
        .with("count", English.count(uses.size(), "dependency"))
        .with("evidence", OutputPaths.evidence(from, to))
        .withEach(
            "examples",
            CodebaseIndex.mostUsed(uses, EXAMPLES),
            type -> {
              List<TypeUsage> own =
                  uses.stream().filter(use -> use.to().id().equals(type.id())).toList();
              return site.mention(type.id())
                  .with(
                      "users",
                      English.list(own.stream().map(use -> use.from().name()).toList(), 1));
            });
  }

  private static TemplateData part(PageContext site, DomainSection area) {
    List<DomainSection> trail = new ArrayList<>();
    for (DomainSection above = area.parent; above != null; above = above.parent) {
      trail.add(0, above);
    }
    return inside(site, area, new TemplateData())
        .withEach("trail", trail, above -> TemplateData.link(above.title, above.page()))
        .withEach("keyTypes", area.keyTypes(KEY_TYPES), site::keyType);
  }

  private static TemplateData inside(PageContext site, DomainSection area, TemplateData page) {
    return page.with("size", FactPhrases.size(area.types))
        .with("diagram", site.gallery().named(area.name, "../"))
        .withEach("inner", area.inner(), inner -> TemplateData.link(inner.title, inner.page()))
        .withFirst("packages", PackagePages.rows(site, area.types), PACKAGES, row -> row);
  }
}
