package dev.code2diagram.internal.emitters.site;

import dev.code2diagram.internal.emitters.site.guide.RunningSystem;
import dev.code2diagram.internal.emitters.site.guide.ServicePhrases;
import dev.code2diagram.internal.emitters.view.FactPhrases;
import dev.code2diagram.internal.emitters.view.OutputPaths;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Ids;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds the page that lists everything that runs: the repository's services, their stores, and
 * what others run. A library has no services, so its page lists only the outside systems.
 */
final class ServiceIndexPage {
  private static final int MOST_CALLS = 600;
  private static final int MOST_LISTED = 8;
  private static final int MOST_NEIGHBOURS = 20;

  /** The sections for what is not built from the repository, in their order on the page. */
  private enum Section {
    STORES("Stores and brokers"),
    READY_MADE("Ready-made services"),
    OUTSIDE("Outside services");

    final String heading;

    Section(String heading) {
      this.heading = heading;
    }
  }

  private final PageContext site;
  private final RunningSystem system;

  private ServiceIndexPage(PageContext site) {
    this.site = site;
    this.system = site.guide().system;
  }

  static List<SitePage> pages(PageContext site) {
    Behaviour behaviour = site.behaviour();
    if (behaviour.services().isEmpty()
        && behaviour.systems().isEmpty()
        && behaviour.connections().isEmpty()) {
      return List.of();
    }
    var page = new ServiceIndexPage(site);
    String group = page.system.leads() ? ServicePages.MENU_GROUP : "Reference";
    return List.of(
        SitePage.inMenu(
            group,
            page.title(),
            OutputPaths.SYSTEMS,
            "systems",
            () -> page.data().with("group", group)));
  }

  private String title() {
    if (!system.own().isEmpty()) {
      return system.leads() ? "All services" : "What runs";
    }
    return system.others().isEmpty() && site.behaviour().systems().isEmpty()
        ? "Calls between services"
        : "Outside systems";
  }

  private TemplateData data() {
    List<ModuleConnection> calls =
        site.behaviour().connections().stream()
            .filter(call -> !call.to().startsWith(ModuleConnection.SYSTEM_PREFIX))
            .filter(this::agreesWithLinks)
            .toList();
    return new TemplateData()
        .with("diagram", site.gallery().named(OutputPaths.SYSTEM, "../"))
        .with("anyLikely", system.links().stream().anyMatch(ServiceLink::likely))
        .with(
            "anyOwnLinks", system.own().stream().anyMatch(own -> !system.linksFrom(own).isEmpty()))
        .withEach("own", system.own(), this::ownRow)
        .withEach(
            "sections",
            otherRows().entrySet(),
            section ->
                new TemplateData()
                    .with("anchor", English.word(section.getKey()))
                    .with("heading", section.getKey().heading)
                    .with("rows", section.getValue()))
        .withAnyOf("hasServices", "own", "sections")
        .withFirst("links", calls, MOST_CALLS, this::callRow);
  }

  private TemplateData ownRow(Service service) {
    return row(service)
        .withFirst(
            "neighbours",
            neighbours(system.linksFrom(service), ServiceLink::to),
            MOST_NEIGHBOURS,
            data -> data);
  }

  private TemplateData row(Service service) {
    return ServicePages.mention(service)
        .with("anchor", "service-" + service.id())
        .with("purpose", ServicePhrases.description(site.guide(), service))
        .with("evidence", site.places(List.of(new Evidence("", service.file(), service.line()))));
  }

  /** Returns a row for each service of others, and for each outside system that is none of them. */
  private Map<Section, List<TemplateData>> otherRows() {
    Map<Section, List<TemplateData>> rows = new EnumMap<>(Section.class);
    List<OutsideSystem> unlisted = new ArrayList<>(site.behaviour().systems());
    for (Service service : system.others()) {
      List<OutsideSystem> same =
          site.behaviour().systems().stream().filter(outside -> isSame(outside, service)).toList();
      unlisted.removeAll(same);
      rows.computeIfAbsent(sectionOf(service), key -> new ArrayList<>())
          .add(otherRow(service, same));
    }
    for (OutsideSystem outside : unlisted) {
      Section section =
          outside.kind() == OutsideSystem.Kind.SERVICE ? Section.OUTSIDE : Section.STORES;
      rows.computeIfAbsent(section, key -> new ArrayList<>()).add(outsideSystemRow(outside));
    }
    return rows;
  }

  private static boolean isSame(OutsideSystem outside, Service service) {
    // The system of the relational databases is named after all that a setting may choose.
    List<String> products = List.of(outside.name().split(", | or ", -1));
    return Stream.concat(Stream.of(service.name(), service.technology()), service.names().stream())
        .anyMatch(
            name ->
                name.equalsIgnoreCase(outside.name())
                    || products.stream().anyMatch(name::equalsIgnoreCase));
  }

  private static Section sectionOf(Service service) {
    if (RunningSystem.isStore(service)) {
      return Section.STORES;
    }
    boolean isRunByOthers =
        service.kind() == Service.Kind.EXTERNAL
            || (service.kind() == Service.Kind.MAIL && service.container().isEmpty());
    return isRunByOthers ? Section.OUTSIDE : Section.READY_MADE;
  }

  private TemplateData otherRow(Service service, List<OutsideSystem> same) {
    List<ServiceLink> incoming = system.linksTo(service);
    // One outside system may stand for several instances, so only the code of this one's users
    // counts.
    Set<String> modules = new HashSet<>();
    incoming.forEach(link -> modules.addAll(system.service(link.from()).modules()));
    List<String> topics =
        same.stream().flatMap(outside -> outside.topics().stream()).distinct().toList();
    return row(service)
        .with("href", "")
        .with("topics", String.join(", ", topics))
        .withFirst(
            "neighbours", neighbours(incoming, ServiceLink::from), MOST_NEIGHBOURS, data -> data)
        .withFirst(
            "reached",
            neighbours(system.linksFrom(service), ServiceLink::to),
            MOST_NEIGHBOURS,
            data -> data)
        .withFirst(
            "users",
            typesThatUse(same, module -> system.own().isEmpty() || modules.contains(module)),
            MOST_LISTED,
            site::named);
  }

  private TemplateData outsideSystemRow(OutsideSystem outside) {
    return TemplateData.link(outside.name(), "")
        .with("anchor", "")
        .with("kind", FactPhrases.kind(outside))
        .with("topics", String.join(", ", outside.topics()))
        .with("evidence", site.places(outside.evidence()))
        .withFirst(
            "users", typesThatUse(List.of(outside), module -> true), MOST_LISTED, site::named);
  }

  /**
   * Returns the services at the far end of some links. One is likely if none of its links is
   * certain.
   */
  private List<TemplateData> neighbours(
      List<ServiceLink> links, Function<ServiceLink, String> farEnd) {
    Map<String, Boolean> isLikely = new LinkedHashMap<>();
    links.forEach(link -> isLikely.merge(farEnd.apply(link), link.likely(), Boolean::logicalAnd));
    List<TemplateData> neighbours = new ArrayList<>();
    isLikely.forEach(
        (id, likely) ->
            neighbours.add(ServicePages.mention(system.service(id)).with("likely", likely)));
    return neighbours;
  }

  private List<String> typesThatUse(List<OutsideSystem> systems, Predicate<String> isInModule) {
    Set<String> ids = systems.stream().map(OutsideSystem::id).collect(Collectors.toSet());
    return site.behaviour().connections().stream()
        .filter(
            call ->
                ids.contains(call.to()) && !call.member().isEmpty() && isInModule.test(call.from()))
        .map(call -> Ids.owner(call.member()))
        .distinct()
        .toList();
  }

  /** A call is left out when the configuration has hidden its link, or a service at either end. */
  private boolean agreesWithLinks(ModuleConnection call) {
    for (Service from : builtFrom(call.from())) {
      for (Service to : builtFrom(call.to())) {
        if (from.equals(to) || system.reaches(from, to)) {
          return true;
        }
      }
    }
    return system.own().isEmpty();
  }

  private List<Service> builtFrom(String module) {
    return system.own().stream().filter(service -> service.modules().contains(module)).toList();
  }

  private TemplateData callRow(ModuleConnection call) {
    return new TemplateData()
        .with("from", serviceOrModule(call.from()))
        .with("to", serviceOrModule(call.to()))
        .with("via", call.via())
        .with("detail", call.detail())
        .with("at", site.place(call.file(), call.line()));
  }

  private TemplateData serviceOrModule(String module) {
    List<Service> services = builtFrom(module);
    return services.size() == 1
        ? ServicePages.mention(services.get(0))
        : TemplateData.link(module, "");
  }
}
