package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.FlowNarration;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.EntryPoint;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.support.English;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Builds the page that lists the HTTP endpoints and other entry points, each linked to its
 * walkthrough.
 */
final class EndpointsPage {
  private static final int MOST_ENDPOINTS = 1000;
  private static final int MOST_ENTRY_POINTS = 250;

  private static final Map<String, String> PROTOCOL_NAMES =
      Map.of(Endpoint.WEBSOCKET, "WebSocket", Endpoint.SERVER_SENT_EVENTS, "server-sent events");

  private EndpointsPage() {}

  static List<SitePage> pages(PageContext site) {
    Behaviour behaviour = site.behaviour();
    List<TemplateData> notice = IncompleteLists.notice(site, Diagnostic.Subject.ROUTES);
    return behaviour.endpoints().isEmpty() && behaviour.entryPoints().isEmpty() && notice.isEmpty()
        ? List.of()
        : List.of(
            SitePage.inMenu(
                "Reference",
                behaviour.endpoints().isEmpty() ? "Entry points" : "Endpoints",
                OutputPaths.ENDPOINTS,
                "endpoints",
                () -> data(site).withList("incomplete", notice)));
  }

  static TemplateData row(PageContext site, Endpoint endpoint) {
    return new TemplateData()
        .with("method", endpoint.method())
        .with(
            "route",
            TemplateData.link(
                endpoint.path(), site.guide().walkthroughOf(endpoint.handler(), endpoint.route())))
        .with("protocol", PROTOCOL_NAMES.getOrDefault(endpoint.protocol(), ""))
        .with("doubt", endpoint.doubt())
        .with("summary", FlowNarration.tellingSummary(site.index(), endpoint.handler()))
        .with("effects", TemplateData.prose(site.guide().effectsOf(endpoint)))
        .with("handler", handlerOf(site, endpoint))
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
            .limit(MOST_ENDPOINTS)
            .collect(
                Collectors.groupingBy(endpoint -> site.index().domainOfId(endpoint.handler())));
    return new TemplateData()
        .with("count", all.isEmpty() ? "" : English.count(all.size(), "HTTP endpoint"))
        .with(
            "beyond",
            all.size() > MOST_ENDPOINTS ? English.number((long) all.size() - MOST_ENDPOINTS) : "")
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
            MOST_ENTRY_POINTS,
            entry -> entryPointRow(site, entry));
  }

  static TemplateData entryPointRow(PageContext site, EntryPoint entry) {
    String trigger = entry.trigger().isEmpty() ? Ids.shortName(entry.handler()) : entry.trigger();
    return new TemplateData()
        .with(
            "kind",
            switch (entry.kind()) {
              case API -> "API";
              case PROCEDURE -> "tRPC";
              case GRAPHQL -> "GraphQL";
              default -> English.word(entry.kind());
            })
        .with("route", TemplateData.link(trigger, site.guide().walkthroughOf(entry.handler(), "")))
        .with("summary", FlowNarration.tellingSummary(site.index(), entry.handler()))
        .with("handler", site.mention(entry.handler()))
        .with("at", site.place(entry.file(), entry.line()));
  }

  /** A handler without a name is shown by its file or class. */
  private static TemplateData handlerOf(PageContext site, Endpoint endpoint) {
    TemplateData mention = site.mention(endpoint.handler());
    return site.index().isUnnamed(endpoint.handler())
        ? mention.with("name", "in " + site.index().ownerName(endpoint.handler()))
        : mention;
  }
}
