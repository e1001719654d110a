package dev.code2diagram.internal.analyzer.topology;

import dev.code2diagram.internal.model.Evidence;
import dev.code2diagram.internal.model.ModuleConnection;
import dev.code2diagram.internal.model.OutsideSystem;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Technologies;
import dev.code2diagram.internal.support.Technology;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Builds the model's {@code systems} and {@code connections}, which say the same as the services
 * and links from the side of the code: which member of which module talks to which kind of system.
 */
final class OutsideSystems {
  /**
   * What has been seen of one system. All relational databases count as one, with several names.
   */
  private record Sighting(
      OutsideSystem.Kind kind, Set<String> names, Set<String> topics, Set<Evidence> evidence) {}

  private final Map<String, Sighting> sightings = new TreeMap<>();
  private final Set<ModuleConnection> connections = new LinkedHashSet<>();

  /**
   * Tells whether a product is one that the code's own work involves, and no mere infrastructure.
   */
  static boolean lists(Technology.Product product) {
    return !List.of("config", "discovery", "gateway", "monitoring").contains(product.kind());
  }

  /** Records a product, and returns the id of its system. */
  String add(Technology.Product product, Evidence place) {
    OutsideSystem.Kind kind =
        switch (ServiceNode.kindOf(product)) {
          case DATABASE, STORAGE -> OutsideSystem.Kind.DATABASE;
          case CACHE -> OutsideSystem.Kind.CACHE;
          case BROKER -> OutsideSystem.Kind.BROKER;
          default -> OutsideSystem.Kind.SERVICE;
        };
    Sighting seen = sight(product.id(), kind, place);
    if (!product.isGeneric()) {
      seen.names().add(product.name());
    }
    return ModuleConnection.SYSTEM_PREFIX + product.id();
  }

  /** Records a service that is known only by its host, and returns the id of its system. */
  String addHost(String host, Evidence place) {
    sight(host, OutsideSystem.Kind.SERVICE, place);
    return ModuleConnection.SYSTEM_PREFIX + host;
  }

  /**
   * Records a service that is known only by the class that calls it, and returns its system's id.
   */
  String addServiceBehind(String client, Evidence place) {
    String id = Words.slug(client);
    sight(id, OutsideSystem.Kind.SERVICE, place)
        .names()
        .add(OutsideSystem.SERVICE_BEHIND_PREFIX + client);
    return ModuleConnection.SYSTEM_PREFIX + id;
  }

  /**
   * Records the store or broker that a recognised call names by its id, and returns the id of its
   * system.
   */
  String addCalled(String id, List<String> topics, Evidence place) {
    String system = add(Technologies.withId(actual(id)).orElseThrow(), place);
    Objects.requireNonNull(sightings.get(actual(id))).topics().addAll(topics);
    return system;
  }

  void connect(String from, String to, String via, String detail, Evidence place) {
    if (!from.equals(to) && !from.isEmpty()) {
      connections.add(
          new ModuleConnection(
              from, to, via, detail, place.member(), place.file(), Math.max(1, place.line())));
    }
  }

  boolean connects(String module, String system) {
    return connections.stream()
        .anyMatch(known -> known.from().equals(module) && known.to().equals(system));
  }

  /** Code that does not say which broker it uses means the only one that there is. */
  String actual(String id) {
    if (!id.equals(Technologies.ANY_BROKER)) {
      return id;
    }
    List<String> brokers =
        sightings.keySet().stream()
            .filter(
                other ->
                    !other.equals(id)
                        && Objects.requireNonNull(sightings.get(other)).kind()
                            == OutsideSystem.Kind.BROKER)
            .toList();
    return brokers.size() == 1 ? brokers.get(0) : id;
  }

  /** Returns a system's name. Several relational databases are alternatives, joined by "or". */
  String nameOf(String id) {
    Sighting seen = sightings.get(actual(id));
    return seen != null && !seen.names().isEmpty()
        ? English.listWithOr(List.copyOf(seen.names()))
        : Technologies.withId(actual(id)).map(Technology.Product::name).orElse(id);
  }

  List<OutsideSystem> systems() {
    List<OutsideSystem> systems = new ArrayList<>();
    sightings.forEach(
        (id, seen) -> {
          List<Evidence> evidence =
              seen.evidence().stream().limit(OutsideSystem.MAX_EVIDENCE).toList();
          systems.add(
              new OutsideSystem(
                  ModuleConnection.SYSTEM_PREFIX + id,
                  nameOf(id),
                  seen.kind(),
                  List.copyOf(seen.topics()),
                  evidence));
        });
    return systems;
  }

  List<ModuleConnection> connections() {
    return connections.stream()
        .sorted(
            Comparator.comparing(ModuleConnection::from)
                .thenComparing(ModuleConnection::to)
                .thenComparing(ModuleConnection::file)
                .thenComparingInt(ModuleConnection::line))
        .toList();
  }

  private Sighting sight(String id, OutsideSystem.Kind kind, Evidence place) {
    Sighting seen =
        sightings.computeIfAbsent(
            id, key -> new Sighting(kind, new TreeSet<>(), new TreeSet<>(), new LinkedHashSet<>()));
    seen.evidence().add(place);
    return seen;
  }
}
