package dev.code2diagram.internal.emitters;

import dev.code2diagram.internal.emitters.view.CodebaseIndex;
import dev.code2diagram.internal.emitters.view.Views;
import dev.code2diagram.internal.emitters.view.diagram.Diagram;
import dev.code2diagram.internal.emitters.view.diagram.DiagramNode;
import dev.code2diagram.internal.emitters.view.diagram.Zone;
import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.model.Endpoint;
import dev.code2diagram.internal.model.Flow;
import dev.code2diagram.internal.model.GroupingOptions;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.model.SourceRole;
import dev.code2diagram.internal.model.Stereotype;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds a codebase from a few words about its services, stores and flows. */
final class SampleSystem {
  final List<Service> services = new ArrayList<>();
  final List<ServiceLink> links = new ArrayList<>();
  final List<Endpoint> endpoints = new ArrayList<>();
  final List<Flow> flows = new ArrayList<>();
  final List<OutsideSystem> systems = new ArrayList<>();
  final List<ModuleConnection> connections = new ArrayList<>();
  private final List<CodeType> types = new ArrayList<>();
  private final Map<String, Domain> domains = new LinkedHashMap<>();

  /** Adds one of the repository's services, with a module and a class {@code ID.Api} of its own. */
  SampleSystem own(String id, Service.Kind kind, String domain) {
    return own(id, id, kind, domain);
  }

  SampleSystem own(String id, String name, Service.Kind kind, String domain) {
    services.add(
        new Service(
            id,
            name,
            kind,
            List.of(),
            "",
            1,
            id,
            List.of(id),
            "Spring Boot",
            false,
            false,
            "",
            ""));
    return type(id, "Api", domain);
  }

  /** Adds applications, each with a domain of its own. */
  SampleSystem applications(String... ids) {
    List.of(ids).forEach(id -> own(id, Service.Kind.APPLICATION, id));
    return this;
  }

  SampleSystem type(String module, String name, String domain) {
    List<DomainColour> colours = List.of(DomainColour.values());
    DomainColour colour = colours.get(domains.size() % colours.size());
    domains.putIfAbsent(domain, new Domain(domain, domain, colour, "", List.of()));
    types.add(
        new CodeType(
            module + "." + name,
            name,
            module,
            module,
            TypeKind.CLASS,
            module + "/" + name + ".java",
            1,
            50,
            domain,
            "",
            SourceRole.PRODUCTION,
            false,
            Stereotype.NONE,
            "",
            List.of("public"),
            List.of(),
            List.of(),
            List.of(),
            List.of()));
    return this;
  }

  /** Adds a service whose code is not in the repository. */
  SampleSystem other(String id, Service.Kind kind) {
    return other(id, id, kind, false);
  }

  SampleSystem other(String id, String name, Service.Kind kind, boolean optional) {
    services.add(
        new Service(id, name, kind, List.of(), "", 1, "", List.of(), "", optional, false, "", ""));
    return this;
  }

  SampleSystem link(String from, String to, ServiceLink.Kind kind, String label) {
    links.add(new ServiceLink(from, to, kind, label, "", 1, false));
    return this;
  }

  /** Adds an endpoint whose handler is {@code MODULE.Api#handle()}. */
  SampleSystem endpoint(String module, String path) {
    endpoints.add(
        new Endpoint("GET", path, module + ".Api#handle()", "", "", module + "/Api.java", 1));
    return this;
  }

  /** Adds an outside system, which the class {@code Api} of each of the given modules uses. */
  SampleSystem system(String name, OutsideSystem.Kind kind, String... modules) {
    String id = ModuleConnection.SYSTEM_PREFIX + name;
    systems.add(new OutsideSystem(id, name, kind, List.of(), List.of()));
    for (String module : modules) {
      connections.add(new ModuleConnection(module, id, "SQL", "", module + ".Api#handle()", "", 1));
    }
    return this;
  }

  Codebase codebase() {
    List<BuildModule> modules =
        types.stream()
            .map(CodeType::module)
            .distinct()
            .map(
                id ->
                    new BuildModule(
                        id, id, "", "", "", SourceRole.PRODUCTION, List.of(), List.of(), List.of()))
            .toList();
    var behaviour =
        new Behaviour(
            List.of(),
            endpoints,
            List.of(),
            flows,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            systems,
            connections,
            services,
            links,
            List.of());
    return new Codebase(
        "shop",
        "",
        Codebase.EMPTY.coverage(),
        modules,
        GroupingOptions.AUTO,
        List.copyOf(domains.values()),
        List.of(),
        List.of(),
        List.of(),
        types,
        List.of(),
        behaviour,
        List.of());
  }

  List<Diagram> diagrams() {
    return Views.all(new CodebaseIndex(codebase())).stream()
        .flatMap(view -> view.get().stream())
        .toList();
  }

  Diagram diagram(String name) {
    return diagrams().stream()
        .filter(diagram -> diagram.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns each arrow as "FROM > TO: LABEL", with the titles of the nodes at its ends. */
  static List<String> arrowsOf(Diagram diagram) {
    Map<String, String> titles = new HashMap<>();
    Zone.flattened(diagram.nodes()).forEach(node -> titles.put(node.id(), node.title()));
    return diagram.arrows().stream()
        .map(
            arrow ->
                titles.get(arrow.from())
                    + " > "
                    + titles.get(arrow.to())
                    + (arrow.label().isEmpty() ? "" : ": " + arrow.label()))
        .toList();
  }

  static DiagramNode node(Diagram diagram, String title) {
    return Zone.flattened(diagram.nodes())
        .filter(node -> node.title().equals(title))
        .findFirst()
        .orElseThrow();
  }
}
