package dev.code2diagram.internal.clusterer.stability;

import dev.code2diagram.internal.clusterer.graph.TypeGraph;
import dev.code2diagram.internal.clusterer.graph.TypeNode;
import dev.code2diagram.internal.clusterer.grouping.DomainCandidate;
import dev.code2diagram.internal.model.Diagnostic;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.model.PreviousDomains;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides the final domain of each type. The user's pins come first, then the previous run's
 * domains, then the grouping computed from scratch. A run that starts from its own result changes
 * nothing.
 */
public final class DomainAssignment {
  /**
   * A previous result must share at least this fraction of its types with the code. Otherwise it
   * belongs to another repository or scope, and is ignored.
   */
  private static final double MIN_OVERLAP_WITH_PREVIOUS = 0.5;

  /**
   * When pins take this fraction of the code or of a domain, the computed domains that are left
   * over are dissolved. New code must also make up this fraction of a candidate to become a domain.
   */
  private static final double NEARLY_ALL = 0.8;

  final SelectorMatcher selectors;
  public final boolean keepsPrevious;

  /** The name and colour of every domain that may receive types, by id. */
  public final Map<String, Domain> knownDomains = new LinkedHashMap<>();

  /** The ids of the types that a configuration which pins nearly all code says nothing about. */
  public final Set<String> guessed = new TreeSet<>();

  private final TypeGraph graph;
  private final int mostDomains;
  private final @Nullable String[] domainOf;

  /**
   * Assigns every type to a domain.
   *
   * @param fresh the candidates that were computed from scratch
   * @param previous the domains of an earlier run with the same grouping options
   * @param named one named domain for each of those candidates, in the same order
   */
  public DomainAssignment(
      TypeGraph graph,
      List<DomainCandidate> fresh,
      List<Domain> named,
      List<PinnedDomain> pins,
      PreviousDomains previous,
      int mostDomains) {
    this.graph = graph;
    this.mostDomains = mostDomains;
    this.selectors = new SelectorMatcher(pins, graph.nodes);
    this.domainOf = new String[graph.nodes.size()];
    Map<String, String> earlier = previous.domainByTopLevelType();
    long shared =
        graph.nodes.stream().filter(node -> earlier.containsKey(node.type().id())).count();
    keepsPrevious =
        shared > 0
            && shared >= MIN_OVERLAP_WITH_PREVIOUS * Math.max(earlier.size(), graph.nodes.size());
    (keepsPrevious ? previous.domains() : named)
        .forEach(domain -> knownDomains.put(domain.id(), domain));
    for (int at = 0; at < fresh.size(); at++) {
      for (TypeNode node : fresh.get(at).nodes()) {
        domainOf[node.index()] = keepsPrevious ? earlier.get(node.type().id()) : named.get(at).id();
      }
    }
    if (keepsPrevious) {
      admitNewParts(fresh, named);
    }
    if (!pins.isEmpty()) {
      applyPins(pins);
    }
    NewTypeAssigner.place(graph, domainOf, fresh);
  }

  /** Returns a warning for each of the user's selectors that matches no type. */
  public List<Diagnostic> warnings() {
    return selectors.warnings;
  }

  public boolean isPinned(TypeNode node) {
    return selectors.pinned[node.index()] != null;
  }

  public String domainOf(TypeNode node) {
    return Objects.requireNonNull(domainOf[node.index()]);
  }

  /** Returns the id and the types of each non-empty domain, largest first. */
  public List<Map.Entry<String, List<TypeNode>>> members() {
    return byDomain().entrySet().stream()
        .sorted(Comparator.comparingDouble(domain -> -TypeNode.share(domain.getValue())))
        .toList();
  }

  /**
   * Makes a domain of each candidate that consists of modules or packages added since the previous
   * run, as long as the limit on domains allows.
   */
  private void admitNewParts(List<DomainCandidate> fresh, List<Domain> named) {
    Set<List<String>> oldPackages =
        graph.nodes.stream()
            .filter(node -> domainOf[node.index()] != null)
            .map(DomainAssignment::packageOf)
            .collect(Collectors.toSet());
    for (int at = 0; at < fresh.size(); at++) {
      List<TypeNode> newNodes =
          fresh.get(at).nodes().stream()
              .filter(node -> !oldPackages.contains(packageOf(node)))
              .toList();
      List<Domain> existing = byDomain().keySet().stream().map(knownDomains::get).toList();
      Domain wanted = named.get(at);
      if (newNodes.size() >= Math.max(1, NEARLY_ALL * fresh.get(at).nodes().size())
          && existing.size() < mostDomains
          && existing.stream()
              .noneMatch(
                  domain ->
                      domain.id().equals(wanted.id()) || domain.name().equals(wanted.name()))) {
        DomainColour accent =
            Stream.of(DomainColour.values())
                .filter(free -> existing.stream().noneMatch(domain -> domain.accent() == free))
                .findFirst()
                .orElse(wanted.accent());
        knownDomains.put(
            wanted.id(), new Domain(wanted.id(), wanted.name(), accent, "", List.of()));
        newNodes.forEach(node -> domainOf[node.index()] = wanted.id());
      }
    }
  }

  private static List<String> packageOf(TypeNode node) {
    return List.of(node.type().module(), node.type().packageName());
  }

  private void applyPins(List<PinnedDomain> pins) {
    Map<String, List<TypeNode>> before = byDomain();

    graph.nodes.stream()
        .filter(this::isPinned)
        .forEach(node -> domainOf[node.index()] = selectors.pinned[node.index()]);
    boolean isMostlyPinned =
        graph.nodes.stream().filter(this::isPinned).count() >= NEARLY_ALL * graph.nodes.size();
    Set<List<String>> pinnedPackages =
        graph.nodes.stream()
            .filter(this::isPinned)
            .map(DomainAssignment::packageOf)
            .collect(Collectors.toSet());
    graph.nodes.stream()
        .filter(node -> isMostlyPinned && !pinnedPackages.contains(packageOf(node)))
        .forEach(node -> guessed.add(node.type().id()));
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
          && (isMostlyPinned || isRemnant || count > mostDomains)) {
        domain.getValue().forEach(node -> domainOf[node.index()] = null);
        count--;
      }
    }
  }

  private Map<String, List<TypeNode>> byDomain() {
    return graph.nodes.stream()
        .filter(node -> domainOf[node.index()] != null)
        .collect(Collectors.groupingBy(this::domainOf, TreeMap::new, Collectors.toList()));
  }
}
