package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.analyzer.deployment.Deployment;
import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The services and the links between them, while they are being found. */
final class SystemGraph {
  private static final int MOST_DETAILS = 2;

  /** All that is known of one kind of connection from one service to another. */
  private static final class Link {
    final Set<String> details = new TreeSet<>();
    String verb = "";
    Evidence place;
    boolean likely = true;

    Link(Evidence place) {
      this.place = place;
    }
  }

  private record Ends(ServiceNode from, ServiceNode to, ServiceLink.Kind kind) {}

  final List<ServiceNode> nodes = new ArrayList<>();
  private final Map<Ends, Link> links = new LinkedHashMap<>();

  ServiceNode add(ServiceNode node) {
    nodes.add(node);
    return node;
  }

  List<ServiceNode> programs() {
    return nodes.stream().filter(ServiceNode::isOwn).toList();
  }

  /** Returns the programs that a type's code is part of. A shared library's type is in several. */
  List<ServiceNode> programsWith(CodeType type) {
    return nodes.stream().filter(node -> node.contains(type)).toList();
  }

  /**
   * Finds the service at an address: by its name, or on this machine as the only one with that
   * port.
   */
  Optional<ServiceNode> at(Address address) {
    if (!address.isLocal()) {
      return nodes.stream()
          .filter(node -> node.names.contains(address.host()))
          .findFirst()
          .or(() -> nodes.stream().filter(node -> node.isCalled(address.host())).findFirst());
    }
    List<ServiceNode> onPort =
        nodes.stream().filter(node -> node.ports.contains(address.port())).toList();
    return onPort.size() == 1 ? Optional.of(onPort.get(0)) : Optional.empty();
  }

  /** Finds the service at an address in a file. A Compose file's own containers come first. */
  Optional<ServiceNode> at(Address address, String file) {
    Predicate<Deployment.Workload> isMeant =
        workload ->
            workload.file().equals(file) && workload.name().equalsIgnoreCase(address.host());
    return nodes.stream()
        .filter(node -> node.workloads.stream().anyMatch(isMeant))
        .findFirst()
        .or(() -> at(address));
  }

  /** Returns the innermost program whose folder holds a path. */
  Optional<ServiceNode> programAround(String path) {
    return programs().stream()
        .filter(program -> RepoPaths.within(Objects.requireNonNull(program.folder), path))
        .max(Comparator.comparingInt(program -> Objects.requireNonNull(program.folder).length()));
  }

  /** Adds a link whose kind follows from what its two ends are. */
  void link(ServiceNode from, ServiceNode to, Evidence place, boolean likely) {
    link(from, to, kindBetween(from, to), "", "", place, likely);
  }

  /**
   * Adds a link, or more detail to one that is known.
   *
   * @param verb the start of its label, such as "HTTP" or "publishes"
   * @param detail a route or a topic
   */
  void link(
      ServiceNode from,
      ServiceNode to,
      ServiceLink.Kind kind,
      String verb,
      String detail,
      Evidence place,
      boolean likely) {
    if (from.equals(to)) {
      return;
    }
    boolean isToStore = verb.isEmpty() && kindBetween(from, to) == ServiceLink.Kind.STORE;
    var ends = new Ends(from, to, isToStore ? ServiceLink.Kind.STORE : kind);
    Link link = links.computeIfAbsent(ends, key -> new Link(place));
    if ((link.likely && !likely) || (link.verb.isEmpty() && !verb.isEmpty())) {
      link.place = place;
    }
    link.likely &= likely;
    link.verb = link.verb.isEmpty() ? verb : link.verb;
    if (!detail.isEmpty() && link.verb.equals(verb)) {
      link.details.add(detail);
    }
  }

  boolean areLinked(ServiceNode from, ServiceNode to) {
    return Stream.of(ServiceLink.Kind.values())
        .anyMatch(kind -> links.containsKey(new Ends(from, to, kind)));
  }

  boolean provesLink(ServiceNode from, ServiceNode to) {
    return Stream.of(ServiceLink.Kind.values())
        .map(kind -> links.get(new Ends(from, to, kind)))
        .anyMatch(link -> link != null && !link.likely);
  }

  /** What a visitor is told of a link. */
  record LinkSummary(ServiceLink.Kind kind, String protocol, Evidence place) {}

  /** Is given each link with its two ends. */
  interface LinkVisitor {
    void visit(ServiceNode from, ServiceNode to, LinkSummary link);
  }

  void forEachProvenLink(LinkVisitor visitor) {
    links.forEach(
        (ends, link) -> {
          if (!link.likely) {
            visitor.visit(
                ends.from(),
                ends.to(),
                new LinkSummary(
                    ends.kind(), link.verb.equals("gRPC") ? "gRPC" : "HTTP", link.place));
          }
        });
  }

  /**
   * Tells whether a chain of links, in either direction, leads from a service to one of the
   * programs.
   */
  boolean reachesProgram(ServiceNode start) {
    List<ServiceNode> reached = new ArrayList<>(List.of(start));
    for (int at = 0; at < reached.size(); at++) {
      ServiceNode node = reached.get(at);
      if (node.isOwn()) {
        return true;
      }
      for (Ends ends : links.keySet()) {
        // An unknown container that merely uses the system's stores is a tool, such as an admin
        // page.
        boolean isToolsLink =
            !ends.from().isOwn() && ends.from().product == null && !ends.to().isOwn();
        ServiceNode next = ends.from().equals(node) ? ends.to() : ends.from();
        if (!isToolsLink
            && (ends.from().equals(node) || ends.to().equals(node))
            && !reached.contains(next)) {
          reached.add(next);
        }
      }
    }
    return false;
  }

  List<ServiceNode> targetsOf(ServiceNode from) {
    return links.keySet().stream()
        .filter(ends -> ends.from().equals(from))
        .map(Ends::to)
        .distinct()
        .toList();
  }

  boolean hasLinks(ServiceNode node) {
    return links.keySet().stream()
        .anyMatch(ends -> ends.from().equals(node) || ends.to().equals(node));
  }

  /** Removes the services that fail a test, with their links. */
  void keepOnly(Predicate<ServiceNode> isWanted) {
    List<ServiceNode> unwanted = nodes.stream().filter(isWanted.negate()).toList();
    nodes.removeAll(unwanted);
    links.keySet().removeIf(ends -> unwanted.contains(ends.from()) || unwanted.contains(ends.to()));
  }

  static ServiceLink.Kind kindBetween(ServiceNode from, ServiceNode to) {
    if (from.is(Service.Kind.GATEWAY)
        && to.is(Service.Kind.APPLICATION, Service.Kind.FRONTEND, Service.Kind.GATEWAY)) {
      return ServiceLink.Kind.ROUTE;
    }
    return switch (to.kind) {
      case DATABASE, CACHE, STORAGE -> ServiceLink.Kind.STORE;
      case CONFIG -> ServiceLink.Kind.CONFIG;
      case DISCOVERY -> ServiceLink.Kind.REGISTER;
      case AUTH -> ServiceLink.Kind.AUTH;
      case MONITORING -> ServiceLink.Kind.TELEMETRY;
      default ->
          from.is(Service.Kind.MONITORING) ? ServiceLink.Kind.TELEMETRY : ServiceLink.Kind.CALL;
    };
  }

  /** The services and links as the model stores them. */
  record Model(List<Service> services, List<ServiceLink> links) {}

  Model toModel() {
    Map<ServiceNode, String> ids = new HashMap<>();
    Set<String> taken = new HashSet<>();
    List<Service> services = new ArrayList<>();
    for (ServiceNode node : nodes) {
      ids.put(node, Words.unique(Words.slug(node.name).replaceFirst("^$", "service"), taken));
      services.add(describe(node, Objects.requireNonNull(ids.get(node))));
    }
    List<ServiceLink> described = new ArrayList<>();
    links.forEach(
        (ends, link) -> {
          if (!isSuperseded(ends, link)) {
            described.add(
                new ServiceLink(
                    Objects.requireNonNull(ids.get(ends.from())),
                    Objects.requireNonNull(ids.get(ends.to())),
                    ends.kind(),
                    label(ends, link),
                    link.place.file(),
                    Math.max(1, link.place.line()),
                    link.likely));
          }
        });
    services.sort(Comparator.comparing(Service::id));
    described.sort(
        Comparator.comparing(ServiceLink::from)
            .thenComparing(ServiceLink::to)
            .thenComparing(ServiceLink::kind));
    return new Model(services, described);
  }

  /**
   * A link that only says "talks to the broker" adds nothing to one that says what is published or
   * consumed.
   */
  private boolean isSuperseded(Ends ends, Link link) {
    return ends.kind() == ServiceLink.Kind.CALL
        && link.verb.isEmpty()
        && Stream.of(ServiceLink.Kind.PUBLISH, ServiceLink.Kind.CONSUME)
            .anyMatch(kind -> links.containsKey(new Ends(ends.from(), ends.to(), kind)));
  }

  private static String label(Ends ends, Link link) {
    if (!link.verb.isEmpty()) {
      String details = link.details.stream().limit(MOST_DETAILS).collect(Collectors.joining(", "));
      return (link.verb + " " + details + (link.details.size() > MOST_DETAILS ? ", …" : ""))
          .strip();
    }
    return switch (ends.to().kind) {
      case DATABASE, CACHE, STORAGE -> "reads, writes";
      case BROKER -> "messages";
      case MAIL -> "sends mail";
      case CONFIG -> "settings";
      case DISCOVERY -> "discovery";
      case AUTH -> "authentication";
      default -> ends.kind() == ServiceLink.Kind.TELEMETRY ? "telemetry" : "";
    };
  }

  private static Service describe(ServiceNode node, String id) {
    String container =
        node.workloads.stream()
            .filter(workload -> workload.source() == Deployment.Source.COMPOSE)
            .map(Deployment.Workload::name)
            .findFirst()
            .orElse("");
    return new Service(
        id,
        node.name,
        node.kind,
        List.copyOf(node.names),
        node.place.file(),
        Math.max(1, node.place.line()),
        node.folder == null ? "" : RepoPaths.display(node.folder),
        List.copyOf(node.modules),
        node.technology,
        node.optional,
        node.embedded,
        node.description,
        container);
  }
}
