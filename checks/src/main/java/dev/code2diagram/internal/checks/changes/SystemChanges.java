package dev.code2diagram.internal.checks.changes;

import dev.code2diagram.internal.model.Behaviour;
import dev.code2diagram.internal.model.Change;
import dev.code2diagram.internal.model.Change.Kind;
import dev.code2diagram.internal.model.Change.Verb;
import dev.code2diagram.internal.model.Service;
import dev.code2diagram.internal.model.ServiceLink;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the services, outside systems and links that differ between two versions of a codebase. */
final class SystemChanges {
  private final List<Change> changes = new ArrayList<>();

  /** The id that each service of the older version has in the newer one. */
  private final Map<String, String> newIds = new HashMap<>();

  private final Map<String, String> names = new HashMap<>();

  /** All the links of one kind from one service to another. */
  private record Connection(
      String from, String to, ServiceLink.Kind kind, List<ServiceLink> links) {
    Object key() {
      return List.of(from, to, kind);
    }

    boolean isLikely() {
      return links.stream().allMatch(ServiceLink::likely);
    }

    List<String> labels() {
      return links.stream()
          .map(ServiceLink::label)
          .filter(label -> !label.isEmpty())
          .distinct()
          .sorted()
          .toList();
    }
  }

  private SystemChanges() {}

  static List<Change> of(Behaviour before, Behaviour after) {
    var found = new SystemChanges();
    Stream.concat(before.services().stream(), after.services().stream())
        .forEach(service -> found.names.put(service.id(), service.name()));
    found.services(before.services(), after.services());
    found.links(before.links(), after.links());
    return found.changes;
  }

  private void services(List<Service> before, List<Service> after) {
    ListDifference<Service> difference =
        ListDifference.of(before, after, service -> List.of(service.id(), service.isOwn()))
            .thenWhere((old, now) -> old.isOwn() && old.path().equals(now.path()))
            .thenWhere(SystemChanges::isSameProduct);
    difference.added().forEach(service -> add(Verb.ADDED, service, description(service)));
    difference.removed().forEach(service -> add(Verb.REMOVED, service, description(service)));
    difference.forBoth(
        (old, now) -> {
          newIds.put(old.id(), now.id());
          List<String> details = differences(old, now);
          if (!details.isEmpty()) {
            add(Verb.CHANGED, now, String.join("; ", details));
          }
        });
  }

  /** A store gets another id when its container is renamed, or when it gets one. */
  private static boolean isSameProduct(Service old, Service now) {
    return !old.isOwn()
        && !now.isOwn()
        && old.kind() != Service.Kind.EXTERNAL
        && !old.technology().isEmpty()
        && old.technology().equals(now.technology());
  }

  private static List<String> differences(Service old, Service now) {
    List<String> details = new ArrayList<>();
    // A program in the top folder may be named after a README or a git remote, which a copy of the
    // repository may lack.
    if (!old.name().equals(now.name()) && !now.path().equals(".")) {
      details.add("was called " + old.name());
    }
    if (!old.path().equals(now.path())) {
      details.add("moved from " + old.path() + " to " + now.path());
    }
    if (!old.technology().equals(now.technology())
        && !old.technology().isEmpty()
        && !now.technology().isEmpty()) {
      details.add("from " + old.technology() + " to " + now.technology());
    }
    if (old.optional() != now.optional()) {
      details.add(now.optional() ? "now optional" : "no longer optional");
    }
    return details;
  }

  private static String description(Service service) {
    return Stream.of(
            service.technology().equalsIgnoreCase(service.name()) ? "" : service.technology(),
            service.kind().noun().equals("service") ? "" : service.kind().noun(),
            service.optional() ? "optional" : "")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private void add(Verb verb, Service service, String detail) {
    Kind kind = service.isOwn() ? Kind.SERVICE : Kind.SYSTEM;
    changes.add(
        Change.of(kind, verb, service.name(), detail, "", service.file(), service.line())
            .between(service.id(), ""));
  }

  private void links(List<ServiceLink> before, List<ServiceLink> after) {
    ListDifference<Connection> difference =
        ListDifference.of(
            connections(before, id -> newIds.getOrDefault(id, id)),
            connections(after, id -> id),
            Connection::key);
    difference.added().forEach(link -> add(Verb.ADDED, link, description(link)));
    difference.removed().forEach(link -> add(Verb.REMOVED, link, description(link)));
    difference.forBoth(
        (old, now) -> {
          if (!old.labels().equals(now.labels())) {
            add(Verb.CHANGED, now, "now " + description(now) + "; was " + description(old));
          } else if (old.isLikely() != now.isLikely()) {
            add(Verb.CHANGED, now, now.isLikely() ? "now only likely" : "no longer only likely");
          }
        });
  }

  private static List<Connection> connections(List<ServiceLink> links, UnaryOperator<String> id) {
    Map<Object, Connection> byKey = new LinkedHashMap<>();
    for (ServiceLink link : links) {
      var connection =
          new Connection(
              id.apply(link.from()), id.apply(link.to()), link.kind(), new ArrayList<>());
      byKey.computeIfAbsent(connection.key(), key -> connection).links().add(link);
    }
    return List.copyOf(byKey.values());
  }

  private static String description(Connection link) {
    String what = link.labels().isEmpty() ? purpose(link.kind()) : String.join(", ", link.labels());
    return link.isLikely() ? what + " (likely)" : what;
  }

  private static String purpose(ServiceLink.Kind kind) {
    return switch (kind) {
      case CALL -> "calls";
      case ROUTE -> "passes requests on";
      case STORE -> "stores data";
      case PUBLISH -> "publishes";
      case CONSUME -> "consumes";
      case CONFIG -> "settings";
      case REGISTER -> "discovery";
      case AUTH -> "authentication";
      case TELEMETRY -> "telemetry";
    };
  }

  private void add(Verb verb, Connection link, String detail) {
    String name =
        names.getOrDefault(link.from(), link.from())
            + " → "
            + names.getOrDefault(link.to(), link.to());
    ServiceLink first = link.links().get(0);
    changes.add(
        Change.of(Kind.LINK, verb, name, detail, "", first.file(), first.line())
            .between(link.from(), link.to()));
  }
}
