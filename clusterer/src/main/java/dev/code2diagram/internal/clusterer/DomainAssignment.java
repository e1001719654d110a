package dev.code2diagram.internal.clusterer;

import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.DomainColour;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles each item's domain: what the user pinned, else what an earlier run chose, else the fresh
 * grouping. Settling a result against itself changes nothing.
 */
final class DomainAssignment {
  /**
   * An earlier result that shares less than this with the code is of another repository or scope.
   */
  private static final double SAME_CODE = 0.5;

  /** Pins that take this much of the code, or of a domain, leave no room for our own guess. */
  private static final double NEARLY_ALL = 0.8;

  final SelectorMatcher selection;
  final boolean keepsPrevious;

  /** Names and colours by id, of all domains that may come to have members. */
  final Map<String, Domain> known = new LinkedHashMap<>();

  private final TypeGraph graph;
  private final @Nullable String[] domainOf;

  /** {@code named} has one domain for each of the fresh groups. */
  DomainAssignment(
      TypeGraph graph,
      List<DomainCandidate> fresh,
      List<Domain> named,
      ClusteringOptions guidance) {
    this.graph = graph;
    this.selection = new SelectorMatcher(guidance.pins(), graph.items);
    this.domainOf = new String[graph.items.size()];
    Map<String, String> earlier = guidance.previous().domainByTopLevelType();
    long shared =
        graph.items.stream().filter(item -> earlier.containsKey(item.type().id())).count();
    keepsPrevious =
        guidance.previous().grouping().equals(guidance.grouping())
            && shared >= SAME_CODE * Math.max(earlier.size(), graph.items.size());
    (keepsPrevious ? guidance.previous().domains() : named)
        .forEach(domain -> known.put(domain.id(), domain));
    for (int at = 0; at < fresh.size(); at++) {
      for (TypeNode item : fresh.get(at).items()) {
        domainOf[item.index()] = keepsPrevious ? earlier.get(item.type().id()) : named.get(at).id();
      }
    }
    if (keepsPrevious) {
      admitNewModules(fresh, named);
    }
    if (!guidance.pins().isEmpty()) {
      pin(guidance.pins());
    }
    NewTypeAssigner.place(graph, domainOf, fresh);
  }

  String domainOf(TypeNode item) {
    return Objects.requireNonNull(domainOf[item.index()]);
  }

  /** The items of each domain that has any, the largest first. */
  List<Map.Entry<String, List<TypeNode>>> members() {
    return byDomain().entrySet().stream()
        .sorted(Comparator.comparingDouble(domain -> -TypeNode.weight(domain.getValue())))
        .toList();
  }

  /** While there is room, new modules that a fresh grouping would make a domain become one. */
  private void admitNewModules(List<DomainCandidate> fresh, List<Domain> named) {
    Set<String> oldModules =
        graph.items.stream()
            .filter(item -> domainOf[item.index()] != null)
            .map(item -> item.type().module())
            .collect(Collectors.toSet());
    for (int at = 0; at < fresh.size(); at++) {
      List<TypeNode> arrived =
          fresh.get(at).items().stream()
              .filter(item -> !oldModules.contains(item.type().module()))
              .toList();
      List<Domain> living = byDomain().keySet().stream().map(known::get).toList();
      Domain wanted = named.get(at);
      if (arrived.size() >= Math.max(1, NEARLY_ALL * fresh.get(at).items().size())
          && living.size() < graph.most
          && living.stream()
              .noneMatch(
                  domain ->
                      domain.id().equals(wanted.id()) || domain.name().equals(wanted.name()))) {
        DomainColour accent =
            Stream.of(DomainColour.values())
                .filter(free -> living.stream().noneMatch(domain -> domain.accent() == free))
                .findFirst()
                .orElse(wanted.accent());
        known.put(wanted.id(), new Domain(wanted.id(), wanted.name(), accent, "", List.of()));
        arrived.forEach(item -> domainOf[item.index()] = wanted.id());
      }
    }
  }

  private void pin(List<PinnedDomain> pins) {
    Map<String, List<TypeNode>> before = byDomain();
    Predicate<TypeNode> isPinned = item -> selection.pinned[item.index()] != null;
    graph.items.stream()
        .filter(isPinned)
        .forEach(item -> domainOf[item.index()] = selection.pinned[item.index()]);
    boolean complete =
        graph.items.stream().filter(isPinned).count() >= NEARLY_ALL * graph.items.size();
    Set<String> configured = pins.stream().map(PinnedDomain::id).collect(Collectors.toSet());
    List<Map.Entry<String, List<TypeNode>>> smallestFirst = new ArrayList<>(members());
    Collections.reverse(smallestFirst);
    int count = smallestFirst.size();
    for (var domain : smallestFirst) {
      boolean isRemnant =
          domain.getValue().size()
              < (1 - NEARLY_ALL) * before.getOrDefault(domain.getKey(), List.of()).size();
      if (!configured.contains(domain.getKey())
          && count > 1
          && (complete || isRemnant || count > graph.most)) {
        domain.getValue().forEach(item -> domainOf[item.index()] = null);
        count--;
      }
    }
  }

  private Map<String, List<TypeNode>> byDomain() {
    return graph.items.stream()
        .filter(item -> domainOf[item.index()] != null)
        .collect(Collectors.groupingBy(this::domainOf, TreeMap::new, Collectors.toList()));
  }
}
