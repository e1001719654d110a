package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.FlowNarration;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The ways into the code, each linked to its flow. */
final class EndpointsPage {
  private static final int MOST = 1000;

  private EndpointsPage() {}

  static List<SitePage> pages(PageContext site) {
    Behaviour behaviour = site.behaviour();
    return behaviour.endpoints().isEmpty() && behaviour.entryPoints().isEmpty()
        ? List.of()
        : List.of(
            SitePage.listed(
                "Reference",
                behaviour.endpoints().isEmpty() ? "Entry points" : "Endpoints",
                OutputPaths.ENDPOINTS,
                "endpoints",
                () -> data(site)));
  }

  static TemplateData row(PageContext site, Endpoint endpoint) {
    return new TemplateData()
        .with("method", endpoint.method())
        .with(
            "route",
            TemplateData.link(
                endpoint.path(), site.guide().walkthroughOf(endpoint.handler(), endpoint.route())))
        .with("summary", FlowNarration.summary(site.atlas(), endpoint.handler()))
        .with("handler", site.mention(endpoint.handler()))
        .with("request", PayloadsPage.mention(site, endpoint.request()))
        .with("response", PayloadsPage.mention(site, endpoint.response()))
        .with("at", site.place(endpoint.file(), endpoint.line()));
  }

  static boolean haveBodies(List<Endpoint> endpoints) {
    return endpoints.stream()
        .anyMatch(endpoint -> !(endpoint.request() + endpoint.response()).isEmpty());
  }

  private static TemplateData data(PageContext site) {
    List<Endpoint> all = site.behaviour().endpoints();
    Map<Optional<Domain>, List<Endpoint>> byDomain =
        all.stream()
            .limit(MOST)
            .collect(
                Collectors.groupingBy(endpoint -> site.atlas().domainOfId(endpoint.handler())));
    return new TemplateData()
        .with("count", all.isEmpty() ? "" : English.count(all.size(), "HTTP endpoint"))
        .with("hasFlows", !site.behaviour().flows().isEmpty())
        .with("beyond", all.size() > MOST ? English.number((long) all.size() - MOST) : "")
        .withEach(
            "groups",
            site.inOrder(byDomain.keySet()),
            domain ->
                new TemplateData()
                    .with("heading", domain.map(Domain::name).orElse("Other code"))
                    .with("anchor", "in-" + domain.map(Domain::id).orElse(""))
                    .with("hasBodies", haveBodies(byDomain.getOrDefault(domain, List.of())))
                    .withEach(
                        "endpoints",
                        byDomain.getOrDefault(domain, List.of()),
                        endpoint -> row(site, endpoint)))
        .withFirst(
            "entries",
            site.behaviour().entryPoints(),
            MOST / 4,
            entry ->
                new TemplateData()
                    .with(
                        "kind",
                        entry.kind() == EntryPoint.Kind.API ? "API" : English.word(entry.kind()))
                    .with(
                        "route",
                        TemplateData.link(
                            entry.trigger().isEmpty()
                                ? Ids.brief(entry.handler())
                                : entry.trigger(),
                            site.guide().walkthroughOf(entry.handler(), "")))
                    .with("summary", FlowNarration.summary(site.atlas(), entry.handler()))
                    .with("handler", site.mention(entry.handler()))
                    .with("at", site.place(entry.file(), entry.line())));
  }
}
