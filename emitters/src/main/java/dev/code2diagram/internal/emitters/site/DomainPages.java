package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.FlowNarration;
import dev.code2diagram.internal.emitters.site.guide.OnboardingGuide;
import dev.code2diagram.internal.emitters.site.guide.TypeDescriptions;
import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.DomainSection;
import dev.code2diagram.internal.emitters.view.FactPhrases;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ThrownException;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Builds a page for each domain, and one for each section of a domain that has its own diagram. */
final class DomainPages {
  private static final int MOST_KEY_TYPES = 8;
  private static final int MOST_EXAMPLES = 4;
  private static final int MOST_FLOWS = 6;
  private static final int MOST_ROWS = 25;

  private DomainPages() {}

  static List<SitePage> pages(PageContext site) {
    List<SitePage> pages = new ArrayList<>();
    for (Domain domain : site.codebase().domains()) {
      List<DomainSection> sections = site.index().sectionsOf(domain);
      pages.add(
          SitePage.inMenu(
                  "Domains",
                  domain.name(),
                  OutputPaths.page(domain),
                  "domain",
                  () -> domain(site, domain, sections.get(0)))
              .colouredAs(domain));
      for (DomainSection section : sections.subList(1, sections.size())) {
        SitePage page =
            SitePage.below(
                OutputPaths.page(domain),
                section.title,
                section.page(),
                "part",
                () -> part(site, section));
        pages.add(page.colouredAs(domain));
      }
    }
    return pages;
  }

  private static TemplateData domain(PageContext site, Domain domain, DomainSection section) {
    CodebaseIndex index = site.index();
    OnboardingGuide guide = site.guide();
    Behaviour behaviour = site.behaviour();

    List<Endpoint> endpoints =
        behaviour.endpoints().stream()
            .filter(endpoint -> guide.isIn(domain, endpoint.handler()))
            .toList();
    List<Domain> users = guide.neighbours(domain, other -> index.uses(other, domain));
    List<Domain> used = guide.neighbours(domain, other -> index.uses(domain, other));
    List<Service> services = guide.system.leads() ? guide.system.servicesOf(domain) : List.of();

    String reliance = guide.describeTechnology(domain);
    return inside(site, section, TemplateData.of(domain))
        .with("about", TemplateData.prose(guide.descriptions.about(domain)))
        .withEach("services", services, ServicePages::mention)
        .with("systemDiagram", site.gallery().named(OutputPaths.systemDiagram(domain), "../"))
        .withAnyOf("hasServices", "services", "systemDiagram")
        .with("classes", site.gallery().named(OutputPaths.classDiagram(domain), "../"))
        .withEach(
            "keyTypes", guide.descriptions.explainedKeyTypes(domain, MOST_KEY_TYPES), site::keyType)
        .with("offersAny", !endpoints.isEmpty() || !users.isEmpty())
        .withFirst("endpoints", endpoints, MOST_ROWS, endpoint -> EndpointsPage.row(site, endpoint))
        .withEach("offers", users, other -> neighbour(site, other, other, domain))
        .with("needsAny", !used.isEmpty() || !reliance.isEmpty())
        .withEach("needs", used, other -> neighbour(site, other, domain, other))
        .with("reliance", reliance)
        .withFirst("flows", guide.flowsOf(domain), MOST_FLOWS, site::flow)
        .withFirst(
            "tables", guide.entitiesOf(domain), MOST_ROWS, entity -> DataPage.row(site, entity))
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
            errorsOf(site, domain),
            MOST_ROWS,
            failure ->
                site.mention(failure.exception())
                    .with("status", failure.status() == 0 ? "" : "" + failure.status()))
        .withFirst(
            "settings",
            behaviour.settings().stream()
                .filter(setting -> isUsedIn(site, domain, setting.readAt()))
                .toList(),
            MOST_ROWS,
            setting -> TemplateData.link(setting.key(), OutputPaths.SETTINGS))
        .with("missing", IncompleteLists.flags(site))
        .with("readsUnlistedSettings", readsUnlistedSettings(site, domain))
        .with(
            "onlyPackage",
            isOnePackageOfItsName(domain, section.types)
                ? index.typePages().linkToPackage(section.types.get(0).packageName())
                : "")
        .with("hasBodies", EndpointsPage.haveBodies(endpoints))
        .withAnyOf("hasTypeSection", "keyTypes", "classes")
        .withAnyOf("hasData", "tables", "dataDiagrams")
        .withAnyOf("hasReference", "errors", "settings");
  }

  /** A list of such a domain's packages would only repeat its name and its description. */
  private static boolean isOnePackageOfItsName(Domain domain, List<CodeType> types) {
    return types.stream().map(CodeType::packageName).distinct().count() == 1
        && Words.key(types.get(0).packageName().replaceFirst(".*\\.", ""))
            .equals(Words.key(domain.name()));
  }

  /** Returns the exceptions that a domain throws, except library ones without an HTTP status. */
  private static List<ThrownException> errorsOf(PageContext site, Domain domain) {
    return site.behaviour().errors().stream()
        .filter(
            failure ->
                failure.status() > 0 || site.index().declared(failure.exception()).isPresent())
        .filter(failure -> isUsedIn(site, domain, failure.thrownAt()))
        .toList();
  }

  private static boolean readsUnlistedSettings(PageContext site, Domain domain) {
    Set<String> files =
        site.index().typesOf(domain).stream().map(CodeType::file).collect(Collectors.toSet());
    return site.guide().onboarding.unlistedSettings().stream()
        .anyMatch(gap -> files.contains(gap.file()));
  }

  private static boolean isUsedIn(PageContext site, Domain domain, List<Evidence> places) {
    return places.stream().anyMatch(place -> site.guide().isIn(domain, place.member()));
  }

  /** Returns the row of a neighbouring domain, with the methods and types that are used most. */
  private static TemplateData neighbour(PageContext site, Domain other, Domain from, Domain to) {
    List<String> methods = site.guide().calls.methods(from, to);
    List<String> named = methods.stream().limit(MOST_EXAMPLES).toList();
    List<CodeType> types = site.guide().calls.types(from, to, named);
    return TemplateData.of(other)
        .with("evidence", OutputPaths.evidence(from, to))
        .with("user", from.name())
        .withFirst("methods", methods, MOST_EXAMPLES, site::named)
        .withFirst("examples", types, MOST_EXAMPLES, type -> site.named(type.id()))
        .with("purpose", TemplateData.prose(purpose(site.guide(), named, types)));
  }

  /** Returns what the authors say of the first of these methods or types that they explain. */
  private static String purpose(OnboardingGuide guide, List<String> methods, List<CodeType> types) {
    for (String method : methods) {
      String summary = FlowNarration.tellingSummary(guide.index, method);
      if (!summary.isEmpty()) {
        return TypeDescriptions.withSubject(guide.names.of(method), summary);
      }
    }
    return types.stream()
        .limit(MOST_EXAMPLES)
        .filter(type -> !guide.descriptions.quote(type).text().isEmpty())
        .map(
            type ->
                TypeDescriptions.withSubject(
                    guide.names.of(type), guide.descriptions.quote(type).text()))
        .findFirst()
        .orElse("");
  }

  private static TemplateData part(PageContext site, DomainSection section) {
    List<DomainSection> trail = new ArrayList<>();
    for (DomainSection above = section.parent; above != null; above = above.parent) {
      trail.add(0, above);
    }
    return inside(site, section, new TemplateData())
        .withEach("trail", trail, above -> TemplateData.link(above.title, above.page()))
        .withEach("keyTypes", section.keyTypes(MOST_KEY_TYPES), site::keyType);
  }

  private static TemplateData inside(PageContext site, DomainSection section, TemplateData page) {
    return page.with("size", FactPhrases.size(section.types))
        .with("diagram", site.gallery().named(section.name, "../"))
        .withEach("inner", section.inner(), inner -> TemplateData.link(inner.title, inner.page()))
        .with("outline", new PackageOutline(site).of(section.types));
  }
}
